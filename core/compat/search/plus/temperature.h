#pragma once

#include "core/deprecated.h"
#include "core/search/temperature.h"

CDADS_DEPRECATED_HEADER("include core/search/temperature.h")
