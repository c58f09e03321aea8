#pragma once

#include "core/deprecated.h"
#include "core/problems/plain/list_annealing.h"

CDADS_DEPRECATED_HEADER("include core/problems/plain/list_annealing.h")
