#pragma once

#include "core/deprecated.h"
#include "core/search/general/slice.h"

CDADS_DEPRECATED_HEADER("use searchForPins and ExactProver")

namespace cdads {

void meetPins(GeneralSearch& search);
bool closeGapExactly(GeneralSearch& search, const Slice& slice);

} // namespace cdads
