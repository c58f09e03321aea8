#pragma once

#include "core/deprecated.h"
#include "core/io/base/saved_work.h"

CDADS_DEPRECATED_HEADER("include core/io/base/saved_work.h")
