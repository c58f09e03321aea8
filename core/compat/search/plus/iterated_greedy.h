#pragma once

#include "core/deprecated.h"
#include "core/problems/plain/iterated_greedy.h"

CDADS_DEPRECATED_HEADER("include core/problems/plain/iterated_greedy.h")
