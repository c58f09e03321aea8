#include "core/problems/detailed/dispatch.h"

#include "core/model/averages.h"

#include <cmath>
#include <numeric>
#include <set>

namespace cdads {
namespace {

class Dispatcher {
public:
    /// `ranked` holds the stage's free jobs by priority, and `arrivals` their times in that order.
    Dispatcher(const FixedStage& stage, std::vector<JobId> ranked, std::vector<Time> arrivals,
               const Dispatch& dispatch, double meanTime)
        : stage_(stage), rules_(stage.instance().rules(stage.stage())), placer_(stage),
          ranked_(std::move(ranked)), arrivals_(std::move(arrivals)), dispatch_(dispatch),
          priceOfAPlace_(dispatch.priceOfAPlace * meanTime), coming_(ranked_.size()) {
        std::iota(coming_.rbegin(), coming_.rend(), 0);
        std::ranges::stable_sort(coming_, std::greater(), [this](int rank) { return arrivals_[rank]; });
    }

    bool isDone() const { return coming_.empty() && waiting_.empty(); }

    /// Of the tasks that are placed. Only once it is done.
    Time finish() {
        placer_.finish();
        return placer_.miss();
    }

    ScheduledTask placeNext() {
        const Time now = admitArrivals();
        auto best = waiting_.begin();
        double leastWaste = HUGE_VAL;
        int place = 0;
        for (auto rank = best; rank != waiting_.end() && place < dispatch_.lookAhead; ++rank, ++place) {
            const double penalty = priceOfAPlace_ * place;
            if (penalty >= leastWaste || isUrgent(*waiting_.begin()) != isUrgent(*rank)) {
                break;
            }
            if (const double waste = penalty + wasteOf(*rank, now); waste < leastWaste) {
                leastWaste = waste;
                best = rank;
            }
        }
        const JobId job = ranked_[*best];
        const Slot slot = slotOf(*best);
        waiting_.erase(best);
        placer_.occupy(job, slot, held_);
        return scheduledTask(stage_, job, slot, held_);
    }

    void setUrgentCount(int count) { urgentCount_ = count; }

private:
    bool isUrgent(int rank) const { return rank < urgentCount_; }

    /// Returns the time of the turn.
    Time admitArrivals() {
        Time now = never;
        Time last = 0;
        const int processors = stage_.instance().processors(stage_.stage());
        for (Processor processor = 0; processor < processors; ++processor) {
            now = std::min(now, placer_.freeFrom(processor));
            last = std::max(last, placer_.freeFrom(processor));
        }
        // A processor that few tasks can use must not hold the clock back.
        now = std::max({now, lastTurn_, last - 2 * longestStay_});
        if (waiting_.empty()) {
            now = std::max(now, arrivals_[coming_.back()]);
        }
        // A changeover can run while its job is on the way.
        const Time horizon = now + rules_.longestChangeover() / 2;
        for (; !coming_.empty() && arrivals_[coming_.back()] <= horizon; coming_.pop_back()) {
            waiting_.insert(coming_.back());
            longestStay_ = std::max(longestStay_, rules_.leastDuration(ranked_[coming_.back()]) +
                                                      rules_.longestChangeover());
        }
        return lastTurn_ = now;
    }

    Slot slotOf(int rank) {
        const JobId job = ranked_[rank];
        held_.resize(stage_.instance().task(job, stage_.stage()).size);
        placer_.choose(job, arrivals_[rank], dispatch_.thrift, held_);
        return placer_.earliest(job, arrivals_[rank], held_);
    }

    /// The processor time that goes to idling, to the changeover and to a slow processor.
    double wasteOf(int rank, Time now) {
        const Slot slot = slotOf(rank);
        double waste = 0;
        for (const Processor processor : held_) {
            waste += static_cast<double>(slot.end - std::max(now, placer_.freeFrom(processor)) -
                                         rules_.leastDuration(ranked_[rank]));
        }
        return waste / static_cast<double>(held_.size());
    }

    const FixedStage& stage_;
    const StageRules& rules_;
    StagePlacer placer_;
    std::vector<JobId> ranked_;
    std::vector<Time> arrivals_;
    const Dispatch& dispatch_;
    double priceOfAPlace_;
    int urgentCount_ = 0;
    /// Ranks. The next to arrive is last.
    std::vector<int> coming_;
    std::set<int> waiting_;
    Time lastTurn_ = 0;
    Time longestStay_ = 0;
    std::vector<Processor> held_;
};

Dispatcher makeDispatcher(const FixedWork& fixed, const FixedStage& stage, const PriorityList& list,
                          std::span<const Time> ready, const Dispatch& dispatch, double meanTime) {
    const Instance& instance = fixed.instance();
    const StageId id = stage.stage();
    std::vector<JobId> ranked;
    std::ranges::copy_if(list, std::back_inserter(ranked),
                         [&](JobId job) { return !instance.task(job, id).skipped() && !stage.holds(job); });
    const auto deadlineOf = [&](JobId job) { return fixed.latestEnd(job, id); };
    if (!instance.pins().empty()) {
        std::ranges::stable_sort(ranked, {}, deadlineOf);
    }
    const auto urgent =
        static_cast<int>(std::ranges::lower_bound(ranked, never, {}, deadlineOf) - ranked.begin());
    std::vector<Time> arrivals;
    std::ranges::transform(ranked, std::back_inserter(arrivals),
                           [&](JobId job) { return instance.rules(id).hours().workedBy(ready[job]); });
    Dispatcher dispatcher(stage, std::move(ranked), std::move(arrivals), dispatch, meanTime);
    dispatcher.setUrgentCount(urgent);
    return dispatcher;
}

} // namespace

Dispatched dispatchList(const FixedWork& fixed, const FixedStages& stages, Objective objective,
                        const PriorityList& list, const Dispatch& dispatch,
                        const Interruption& interruption) {
    constexpr std::size_t tasksBetweenChecks = 256;
    const Instance& instance = fixed.instance();
    const double meanTime = meanDuration(instance);
    Dispatched result{Score()};
    result.tasks.reserve(instance.taskCount());
    std::vector<Time> ready;
    ready.reserve(instance.jobCount());
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        ready.push_back(instance.length(job) > 0 ? instance.release(job) : 0);
    }
    for (const std::shared_ptr<const FixedStage>& stage : stages) {
        const std::size_t first = result.tasks.size();
        Dispatcher dispatcher = makeDispatcher(fixed, *stage, list, ready, dispatch, meanTime);
        while (!dispatcher.isDone()) {
            result.tasks.push_back(dispatcher.placeNext());
            if (result.tasks.size() % tasksBetweenChecks == 0 && interrupts(interruption)) {
                return {};
            }
        }
        Time miss = dispatcher.finish();
        result.tasks.insert(result.tasks.end(), stage->tasks().begin(), stage->tasks().end());
        for (const ScheduledTask& task : std::span(result.tasks).subspan(first)) {
            miss += std::max<Time>(0, ready[task.job] - task.start);
            ready[task.job] = instance.readyAfter(task.job, task.stage, task.end);
        }
        result.score.miss = std::min(never - 1, result.score.miss + miss);
    }
    result.score.makespan = std::ranges::max(ready);
    result.score.tardiness = objective == Objective::Tardiness ? weightedTardiness(instance, ready) : 0;
    return result;
}

} // namespace cdads
