#pragma once

#include "core/deprecated.h"
#include "core/model/interruption.h"

CDADS_DEPRECATED_HEADER("include core/model/interruption.h")
