#pragma once

#include "core/deprecated.h"
#include "core/search/stint.h"

CDADS_DEPRECATED_HEADER("include core/search/stint.h")
