#pragma once

#include "core/deprecated.h"
#include "core/search/crew.h"

CDADS_DEPRECATED_HEADER("include core/search/crew.h")
