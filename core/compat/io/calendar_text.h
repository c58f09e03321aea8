#pragma once

#include "core/deprecated.h"
#include "core/io/base/calendar_text.h"

CDADS_DEPRECATED_HEADER("include core/io/base/calendar_text.h")
