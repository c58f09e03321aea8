#include "core/lesson/inner_nodes.h"

#include "core/bounds/node_bound.h"
#include "core/lesson/placements.h"

#include <algorithm>

namespace cdads {
namespace {

/// The largest LB(i) after stage `done`, given when the jobs are through with that.
StageBound largestLaterStage(const Instance& instance, StageId done, const std::vector<Time>& completions) {
    StageBound largest;
    for (StageId stage = done + 1; stage < instance.stageCount(); ++stage) {
        StageBound bound = stageBound(instance, stage, HeadsAndTails::OfVisitingJobs);
        bound.head = never;
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            if (const Task& task = instance.task(job, stage); !task.skipped()) {
                const Time between = task.head - instance.task(job, done + 1).head;
                bound.head = std::min(bound.head, completions[job] + between);
            }
        }
        if (bound.head != never && bound.value() > largest.value()) {
            largest = bound;
        }
    }
    return largest;
}

} // namespace

std::vector<InnerNode> innerNodesOf(const Instance& instance, const PriorityList& list, Time known,
                                    Time toBeat) {
    std::vector<ScheduledTask> tasks = Schedule(*scheduleOfList(instance, list)).takeTasks();
    std::ranges::sort(tasks, {}, [&](const ScheduledTask& task) {
        return std::tuple(task.stage, task.start, std::ranges::find(list, task.job));
    });
    std::vector<InnerNode> nodes;
    std::vector<Time> completions(instance.jobCount());
    for (auto task = tasks.begin(); task != tasks.end() && known < toBeat; ++task) {
        completions[task->job] = task->end;
        InnerNode node{*task, known};
        if (const Time ofJob = NodeBound::ofJob(instance.task(task->job, task->stage), task->start);
            ofJob > node.bound) {
            node = {*task, ofJob, NodeReason::Job};
        }
        if (task + 1 != tasks.end() && (task + 1)->stage != task->stage && node.bound < toBeat) {
            if (const StageBound later = largestLaterStage(instance, task->stage, completions);
                later.value() > node.bound) {
                node = {*task, later.value(), NodeReason::Stage, later};
            }
        }
        known = node.bound;
        nodes.push_back(std::move(node));
    }
    return nodes;
}

} // namespace cdads
