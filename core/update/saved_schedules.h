#pragma once

#include "core/io/base/notes.h"
#include "core/io/base/saved_work.h"

namespace cdads {

/// Repairs the schedule on show for the updated plan. The others are there to compare with, and so each keeps
/// the version of the plan that it was made for.
void carrySchedulesOver(SavedWork& work, const std::shared_ptr<const Instance>& before,
                        const Instance& updated, Notes& notes);

} // namespace cdads
