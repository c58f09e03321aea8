#pragma once

#include "core/deprecated.h"
#include "core/io/base/platform.h"

CDADS_DEPRECATED_HEADER("include core/io/base/platform.h")
