#pragma once

#include "core/deprecated.h"
#include "core/search/general/general_search.h"

CDADS_DEPRECATED_HEADER("use runRuleOnly, runCdads and runCdadsPlus")

namespace cdads {

void runGeneralRule(GeneralSearch& search);
void runGeneralCdads(GeneralSearch& search);
void runGeneralCdadsPlus(GeneralSearch& search);

} // namespace cdads
