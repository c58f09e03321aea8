#include "core/update/saved_schedules.h"

#include "core/edit/counterparts.h"
#include "core/edit/repair.h"
#include "core/model/input_error.h"

namespace cdads {

void carrySchedulesOver(SavedWork& work, const std::shared_ptr<const Instance>& before,
                        const Instance& updated, Notes& notes) {
    if (updated.data() == before->data()) {
        return;
    }
    const bool hasShown = work.shown() != nullptr;
    for (SavedSchedule& saved : work.schedules) {
        saved.plan = saved.plan ? saved.plan : before;
    }
    if (!hasShown) {
        return;
    }
    SavedSchedule& shown = work.schedules.front();
    try {
        const auto schedule =
            std::make_shared<const Schedule>(repair(updated, *before, *shown.result.schedule));
        const auto moved = std::ssize(changedTasks(updated, *schedule, *before, *shown.result.schedule));
        shown = {shown.name, assess(updated, schedule, shown.result.objective, "edit")};
        notes.add(0, "the saved schedule was repaired, with " + counted(moved, "task") + " new or moved");
    } catch (const NoSchedule& conflict) {
        notes.add(
            0, std::string("the saved schedule could not be repaired, and stays with the plan as it was: ") +
                   conflict.what());
    }
}

} // namespace cdads
