#pragma once

#include "core/deprecated.h"
#include "core/search/cdads_plus.h"

CDADS_DEPRECATED_HEADER("include core/search/cdads_plus.h")
