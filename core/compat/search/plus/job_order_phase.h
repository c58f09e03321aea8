#pragma once

#include "core/deprecated.h"
#include "core/problems/plain/job_order_phase.h"

CDADS_DEPRECATED_HEADER("include core/problems/plain/job_order_phase.h")
