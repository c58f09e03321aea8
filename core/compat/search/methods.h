#pragma once

#include "core/deprecated.h"
#include "core/methods.h"

CDADS_DEPRECATED_HEADER("include core/methods.h")
