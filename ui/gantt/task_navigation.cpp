#include "ui/gantt/task_navigation.h"

#include <algorithm>
#include <cstdlib>
#include <tuple>

namespace cdads::ui {

const ScheduledTask& neighbourOf(const Schedule& schedule, const ScheduledTask& task, Heading heading) {
    const std::span<const ScheduledTask> stage = schedule.tasksAt(task.stage);
    if (heading == Heading::Earlier) {
        return &task == &stage.front() ? task : *(&task - 1);
    }
    if (heading == Heading::Later) {
        return &task == &stage.back() ? task : *(&task + 1);
    }
    const std::span<const ScheduledTask> all = schedule.tasks();
    const std::span<const ScheduledTask> ahead = heading == Heading::NextStage
                                                     ? all.subspan(stage.data() + stage.size() - all.data())
                                                     : all.first(stage.data() - all.data());
    const auto nearest = std::ranges::min_element(ahead, {}, [&](const ScheduledTask& other) {
        return std::tuple(other.job != task.job, std::abs(other.stage - task.stage),
                          std::abs(other.start - task.start));
    });
    return nearest == ahead.end() ? task : *nearest;
}

} // namespace cdads::ui
