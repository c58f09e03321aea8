#include "ui/gantt/stage_picture.h"

#include <array>

namespace cdads::ui {

StagePicture::StagePicture(const Instance& instance, const Schedule& schedule, StageId stage)
    : use_(useOf(instance, schedule, stage)) {
    for (const ScheduledTask& task : schedule.tasksAt(stage)) {
        longestTask_ = std::max(longestTask_, task.end - task.start);
    }
    forEachChangeover(instance, schedule, stage,
                      [this](const Changeover& changeover) { addLeadIn(changeover); });
    if (instance.rules(stage).hasWaits()) {
        addWaits(instance, schedule.tasksAt(stage), stage);
    }
}

void StagePicture::addLeadIn(const Changeover& changeover) {
    leadInReach_ = std::max(leadInReach_, changeover.task->start - changeover.start);
    if (!leadIns_.empty() && leadIns_.back().changeover.task == changeover.task &&
        leadIns_.back().changeover.previous == changeover.previous &&
        leadIns_.back().processors.end() == changeover.processor) {
        ++leadIns_.back().processors.count;
    } else {
        leadIns_.push_back({changeover, {changeover.processor, 1}});
    }
}

void StagePicture::addWaits(const Instance& instance, std::span<const ScheduledTask> tasks, StageId stage) {
    std::vector<std::array<Time, waitLanes>> takenUntil(instance.processors(stage));
    for (const ScheduledTask& task : tasks) {
        const Time until = instance.readyAfter(task.job, stage, task.end);
        if (until > task.end) {
            auto& lanes = takenUntil[task.processors.back().end() - 1];
            const auto lane = std::ranges::min_element(
                                  lanes, {}, [&](Time taken) { return std::max(taken, task.end - 1); }) -
                              lanes.begin();
            lanes.at(lane) = until;
            waits_.push_back({&task, until, static_cast<int>(lane)});
            waitReach_ = std::max(waitReach_, until - task.start);
        }
    }
}

std::span<const LeadIn> StagePicture::leadInsBetween(double first, double last) const {
    const auto startOf = [](const LeadIn& leadIn) {
        return static_cast<double>(leadIn.changeover.task->start);
    };
    return {std::ranges::lower_bound(leadIns_, first, {}, startOf),
            std::ranges::upper_bound(leadIns_, last + static_cast<double>(leadInReach_), {}, startOf)};
}

std::span<const WaitLine> StagePicture::waitsBetween(double first, double last) const {
    const auto startOf = [](const WaitLine& wait) { return static_cast<double>(wait.task->start); };
    return {std::ranges::lower_bound(waits_, first - static_cast<double>(waitReach_), {}, startOf),
            std::ranges::upper_bound(waits_, last, {}, startOf)};
}

} // namespace cdads::ui
