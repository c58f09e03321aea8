#pragma once

#include "core/deprecated.h"
#include "core/methods.h"
#include "core/search/general/general_search.h"

CDADS_DEPRECATED_HEADER("use runRuleOnly, runCdads and runCdadsPlus")
