#pragma once

#include "core/deprecated.h"
#include "core/problems/plain/prover.h"

CDADS_DEPRECATED_HEADER("include core/problems/plain/prover.h")
