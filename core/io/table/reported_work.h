#pragma once

#include "core/io/base/notes.h"
#include "core/io/table/contents.h"
#include "core/model/schedule.h"

#include <span>

namespace cdads {

/// A task whose record has changed.
struct NewProgress {
    TaskRef task{};
    std::optional<WorkRecord> before{};
    std::optional<WorkRecord> after{};
};

/// Turns the reports into records, and estimates what they leave out: from the task's record so far, from its
/// place among `planned`, which is in ticks of `scale`, or from its duration. Work that was reported earlier
/// is never taken back. Call giveWayToFacts() next.
std::vector<NewProgress> recordReports(InstanceData& data, std::span<const WorkReport> reports,
                                       const Schedule& planned, TimeScale scale, Notes& notes);

/// For a new plan. The machines that the reports name become those of a stage that has no others.
void importReports(InstanceData& data, const TableContents& contents, Notes& notes);

} // namespace cdads
