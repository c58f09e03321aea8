#pragma once

#include "core/deprecated.h"
#include "core/io/base/joined.h"

CDADS_DEPRECATED_HEADER("include core/io/base/joined.h")
