#include "core/edit/snapping.h"

#include <algorithm>

namespace cdads {

std::vector<Time> touchingStarts(const Instance& instance, const Schedule& schedule,
                                 const ScheduledTask& task) {
    const StageRules& rules = instance.rules(task.stage);
    const OpenHours& hours = rules.hours();
    const Time duration = rules.duration(task.job, task.processors);
    const FamilyId family = rules.family(task.job);
    std::vector<Time> starts{task.start, instance.now(), instance.release(task.job)};
    for (const ScheduledTask& other : schedule.tasks()) {
        if (other.stage == task.stage && other.job != task.job) {
            const Time after = hours.workedBy(other.end) + rules.changeover(rules.family(other.job), family);
            const Time before = duration + rules.changeover(family, rules.family(other.job));
            starts.insert(starts.end(),
                          {other.start, hours.startAfter(after), hours.startOf(other.start, before)});
        } else if (other.job == task.job && other.stage < task.stage) {
            starts.push_back(instance.readyAfter(other.job, other.stage, other.end));
        } else if (other.job == task.job && other.stage > task.stage) {
            starts.push_back(hours.startOf(instance.lastEndFor(task.job, task.stage, other.start), duration));
        }
    }
    for (const Downtime& period : instance.downtimeAt(task.stage)) {
        starts.insert(starts.end(), {period.to, hours.startOf(period.from, duration)});
    }
    if (const std::optional<Time> due = instance.due(task.job)) {
        starts.push_back(hours.startOf(*due - instance.task(task.job, task.stage).tail, duration));
    }
    std::ranges::transform(starts, starts.begin(), [&hours](Time start) { return hours.nextOpen(start); });
    std::erase_if(starts, [&](Time start) { return start < instance.now(); });
    std::ranges::sort(starts);
    starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
    return starts;
}

Time snapped(Time time, std::span<const Time> times, Time reach, Time step) {
    const auto nearest =
        std::ranges::min_element(times, {}, [time](Time each) { return std::abs(each - time); });
    return nearest != times.end() && std::abs(*nearest - time) <= reach
               ? *nearest
               : (std::max<Time>(time, 0) + step / 2) / step * step;
}

std::vector<ProcessorRange> shiftedProcessors(const Instance& instance, const ScheduledTask& task,
                                              int shift) {
    const int size = instance.task(task.job, task.stage).size;
    if (shift == 0) {
        return task.processors;
    }
    return {
        {std::clamp(task.processors.front().first + shift, 0, instance.processors(task.stage) - size), size}};
}

} // namespace cdads
