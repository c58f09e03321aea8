#pragma once

#include "core/io/base/saved_work.h"
#include "ui/document/solution.h"

#include <QString>

namespace cdads::ui {

enum class ScheduleOrigin { Quick, Search, File, Edit };

/// It has its own version of the plan, so it outlasts any edit.
struct KeptSchedule {
    QString name;
    Solution solution;
};

/// What a step of undo restores besides the instance.
struct PlanSchedules {
    /// Valid for the plan; unset until one is found.
    std::optional<Result> current{};
    ScheduleOrigin origin = ScheduleOrigin::Quick;
    /// What the step has moved.
    std::vector<TaskRef> moved{};
    std::vector<KeptSchedule> kept{};

    static PlanSchedules ofFile(const std::shared_ptr<const Instance>& plan, const SavedWork& work);
    /// A quick schedule is left out, since it is made again on opening.
    std::vector<SavedSchedule> toSave(const Instance& plan) const;

    /// With the current schedule repaired for the changed plan, or unset where that fails or is no use.
    /// Throws InputError if the repair, or a short search after it, proves that the pins cannot be met.
    PlanSchedules following(const Instance& before, const Instance& changed) const;
};

} // namespace cdads::ui
