#pragma once

#include "core/deprecated.h"
#include "core/problems/plain/two_way_shop.h"

CDADS_DEPRECATED_HEADER("include core/problems/plain/two_way_shop.h")
