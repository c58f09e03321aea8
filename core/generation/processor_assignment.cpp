#include "core/generation/processor_assignment.h"

#include <algorithm>
#include <queue>
#include <stdexcept>
#include <tuple>

namespace cdads {
namespace {

/// The processors of one stage while a clock moves forward.
class ProcessorPool {
public:
    explicit ProcessorPool(int processors) : gaps_{{0, processors}}, busyUntil_(processors + 2, never) {}

    /// Tasks must come by ascending start, and stay at their address.
    void assign(ScheduledTask& task, int size) {
        for (; !running_.empty() && running_.top().first <= task.start; running_.pop()) {
            std::ranges::for_each(running_.top().second->processors,
                                  [this](ProcessorRange range) { release(range); });
        }
        for (int missing = size; missing > 0; missing -= task.processors.back().count) {
            task.processors.push_back(take(missing, task.end));
        }
        std::ranges::sort(task.processors, {}, &ProcessorRange::first);
        running_.emplace(task.end, &task);
    }

private:
    /// Takes from the tightest gap that holds all that is wanted, or else the whole of the widest.
    ProcessorRange take(int wanted, Time until) {
        const auto gap = std::ranges::min_element(gaps_, {}, [wanted](ProcessorRange candidate) {
            return std::pair(candidate.count < wanted, std::abs(candidate.count - wanted));
        });
        if (gap == gaps_.end()) {
            throw std::logic_error("the start times overload a stage");
        }
        ProcessorRange taken{gap->first, std::min(wanted, gap->count)};
        // Beside the neighbour that stays longer, the rest of the gap can soon merge with the other one's.
        if (busyUntil(gap->end()) > busyUntil(gap->first - 1)) {
            taken.first = gap->end() - taken.count;
        } else {
            gap->first = taken.end();
        }
        gap->count -= taken.count;
        if (gap->count == 0) {
            gaps_.erase(gap);
        }
        busyUntil(taken.first) = busyUntil(taken.end() - 1) = until;
        return taken;
    }

    void release(ProcessorRange range) {
        auto gap =
            gaps_.insert(std::ranges::lower_bound(gaps_, range.first, {}, &ProcessorRange::first), range);
        if (gap + 1 != gaps_.end() && gap->end() == (gap + 1)->first) {
            gap->count += (gap + 1)->count;
            gaps_.erase(gap + 1);
        }
        if (gap != gaps_.begin() && (gap - 1)->end() == gap->first) {
            (gap - 1)->count += gap->count;
            gaps_.erase(gap);
        }
    }

    /// Kept only for the two ends of a busy range. The stage's edges, -1 and m_i, stay for ever.
    Time& busyUntil(int processor) { return busyUntil_[processor + 1]; }

    using Running = std::pair<Time, const ScheduledTask*>;

    /// The free processors: ascending, and no two touch.
    std::vector<ProcessorRange> gaps_;
    std::vector<Time> busyUntil_;
    std::priority_queue<Running, std::vector<Running>, std::greater<>> running_;
};

void assignStage(const Instance& instance, std::span<ScheduledTask> tasks) {
    // Waits that shared a processor would hold each other up when the schedule is shifted left.
    if (instance.isWaitingStage(tasks.front().stage)) {
        for (int processor = 0; processor < std::ssize(tasks); ++processor) {
            tasks[processor].processors = {{processor, 1}};
        }
        return;
    }
    ProcessorPool pool(instance.processors(tasks.front().stage));
    std::vector<ScheduledTask*> together;
    for (auto next = tasks.begin(); next != tasks.end();) {
        together.clear();
        for (const Time start = next->start; next != tasks.end() && next->start == start; ++next) {
            together.push_back(&*next);
        }
        // The longest goes to the edge first, so that the others leave one gap behind.
        std::ranges::sort(together, {},
                          [](const ScheduledTask* task) { return std::pair(-task->end, task->job); });
        for (ScheduledTask* task : together) {
            pool.assign(*task, instance.task(task->job, task->stage).size);
        }
    }
}

} // namespace

std::optional<Schedule> assignProcessors(const Instance& instance, const StartTimes& starts,
                                         const Interruption& interruption) {
    std::vector<ScheduledTask> tasks;
    tasks.reserve(instance.taskCount());
    std::vector<std::pair<Time, JobId>> order;
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        if (interrupts(interruption)) {
            return std::nullopt;
        }
        order.clear();
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            if (!instance.task(job, stage).skipped()) {
                order.emplace_back(starts.at(stage)[job], job);
            }
        }
        std::ranges::sort(order);
        for (const auto& [start, job] : order) {
            tasks.push_back({job, stage, start, start + instance.task(job, stage).duration});
        }
        if (!order.empty()) {
            assignStage(instance, std::span(tasks).last(order.size()));
        }
    }
    return Schedule(std::move(tasks));
}

} // namespace cdads
