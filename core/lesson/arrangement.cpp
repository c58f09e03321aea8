#include "core/lesson/arrangement.h"

#include "core/generation/free_times.h"
#include "core/generation/processor_assignment.h"
#include "core/generation/timetable.h"

#include <algorithm>
#include <numeric>

namespace cdads {

Arrangement::Arrangement(const Instance& instance) : instance_(&instance) {
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        orders_.push_back(startOrder(instance, StartTimes(instance), stage));
    }
    place();
}

Arrangement Arrangement::moved(StageId stage, int from, int to) const {
    Arrangement changed = *this;
    moveWithin(changed.orders_[stage], from, to);
    changed.place();
    return changed;
}

int Arrangement::placeToStartAt(StageId stage, int from, Time start) const {
    const auto missAt = [&](int to) {
        const Schedule changed = moved(stage, from, to).schedule();
        Time starts = 0;
        for (const ScheduledTask& task : changed.tasksAt(stage)) {
            starts += task.start;
        }
        // Of places that are as near, it keeps its own, or else takes the one that delays the others least.
        return std::tuple(std::abs(changed.find(orders_[stage][from], stage)->start - start), to != from,
                          starts);
    };
    std::vector<int> places(orders_[stage].size());
    std::iota(places.begin(), places.end(), 0);
    return std::ranges::min(places, {}, missAt);
}

std::optional<Arrangement::Move> Arrangement::bestMove() const {
    std::optional<Move> best;
    Time shortest = schedule_.makespan();
    for (StageId stage = 0; stage < instance_->stageCount(); ++stage) {
        for (int from = 0; from < std::ssize(orders_[stage]); ++from) {
            for (int to = 0; to < std::ssize(orders_[stage]); ++to) {
                if (const Time makespan = moved(stage, from, to).schedule().makespan(); makespan < shortest) {
                    shortest = makespan;
                    best = {stage, from, to};
                }
            }
        }
    }
    return best;
}

void Arrangement::place() {
    StartTimes starts(*instance_);
    std::vector<Time> ready(instance_->jobCount());
    for (StageId stage = 0; stage < instance_->stageCount(); ++stage) {
        FreeTimes processors(instance_->processors(stage));
        Time start = 0;
        for (const JobId job : orders_[stage]) {
            const Task& task = instance_->task(job, stage);
            start = processors.place(std::max({start, ready[job], task.head}), task.duration, task.size);
            starts.at(stage)[job] = start;
            ready[job] = start + task.duration;
        }
    }
    schedule_ = assignProcessors(*instance_, starts).value();
}

Result solveForClass(const Instance& instance) {
    return solve(instance, {.method = "cdads-plus", .evaluations = 1'000'000, .threads = 1});
}

void moveWithin(std::vector<JobId>& jobs, int from, int to) {
    moveInList(jobs, from, to);
}

} // namespace cdads
