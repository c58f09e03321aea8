#pragma once

#include "core/deprecated.h"
#include "core/io/base/unicode.h"

CDADS_DEPRECATED_HEADER("include core/io/base/unicode.h")
