#pragma once

#include "core/model/instance.h"

namespace cdads {

/// Throws InputError if a total of some schedule could overflow, or if naming every task's processors would
/// be past the limit. It reads fixed times from the data, because deriving a pin's end could itself overflow.
void refuseOverflow(const Instance& instance);

} // namespace cdads
