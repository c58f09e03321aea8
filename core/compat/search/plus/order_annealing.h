#pragma once

#include "core/deprecated.h"
#include "core/problems/plain/order_annealing.h"

CDADS_DEPRECATED_HEADER("include core/problems/plain/order_annealing.h")
