#pragma once

#include "core/deprecated.h"
#include "core/io/base/dates.h"

CDADS_DEPRECATED_HEADER("include core/io/base/dates.h")
