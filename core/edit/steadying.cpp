#include "core/edit/steadying.h"

#include "core/constraints/fixed_work.h"
#include "core/constraints/score.h"
#include "core/edit/gaps.h"
#include "core/edit/repair.h"
#include "core/model/remaining_work.h"

namespace cdads {
namespace {

/// Puts groups of tasks back, from large groups to single tasks, and lets the others give way.
class Steadying {
public:
    Steadying(const Instance& instance, Schedule found, const Schedule& former, Objective objective,
              Time leastMakespan, const std::function<bool()>& mayGoOn)
        : fixed_(instance), former_(former), objective_(objective), leastMakespan_(leastMakespan),
          mayGoOn_(mayGoOn),
          formerPlaces_(static_cast<std::size_t>(instance.stageCount()) * instance.jobCount()),
          current_(std::move(found)) {
        for (const ScheduledTask& task : former.tasks()) {
            formerPlaces_[indexOf(task)] = &task;
        }
        target_ = score(current_);
        moved_ = movedIn(current_);
    }

    Schedule run() {
        if (score(former_) == target_) {
            return former_;
        }
        for (int before = moved_ + 1; moved_ < before && moved_ > 0 && !isStopped_;) {
            before = moved_;
            putBackLargeGroups();
            for (JobId job = 0; job < fixed_.instance().jobCount() && !isStopped_; ++job) {
                attempt([job](const ScheduledTask&, const ScheduledTask& old) { return old.job == job; });
            }
            for (const ScheduledTask& task : former_.tasks()) {
                attempt([&task](const ScheduledTask&, const ScheduledTask& old) { return &old == &task; });
            }
        }
        return current_;
    }

private:
    std::size_t indexOf(const ScheduledTask& task) const {
        return static_cast<std::size_t>(task.stage) * fixed_.instance().jobCount() + task.job;
    }

    Score score(const Schedule& schedule) const {
        Score own = scoreOf(fixed_.instance(), schedule, objective_);
        own.makespan = std::max(own.makespan, leastMakespan_);
        return own;
    }

    int movedIn(const Schedule& schedule) const {
        return static_cast<int>(std::ranges::count_if(schedule.tasks(), [this](const ScheduledTask& task) {
            return task != *formerPlaces_[indexOf(task)];
        }));
    }

    void putBackLargeGroups() {
        constexpr int slices = 16;
        for (StageId stage = 0; stage < fixed_.instance().stageCount(); ++stage) {
            // What is to be done soonest matters most, so the groups reach from the start to a time.
            for (int slice = slices; slice > 0; --slice) {
                const Time until = former_.makespan() / slices * slice + slices;
                attempt([&](const ScheduledTask&, const ScheduledTask& old) {
                    return old.stage <= stage && old.start < until;
                });
                attempt([&](const ScheduledTask&, const ScheduledTask& old) {
                    return old.stage == stage && old.start < until;
                });
            }
            attempt([stage](const ScheduledTask& task, const ScheduledTask& old) {
                return old.stage == stage && old.start == task.start;
            });
        }
    }

    template <typename Chooses>
    void attempt(Chooses chooses) {
        const auto goesBack = [&](const ScheduledTask& task) {
            const ScheduledTask& old = *formerPlaces_[indexOf(task)];
            return chooses(task, old) && task != old;
        };
        isStopped_ = isStopped_ || !mayGoOn_();
        if (isStopped_ || std::ranges::none_of(current_.tasks(), goesBack)) {
            return;
        }
        std::vector<ScheduledTask> wishes;
        wishes.reserve(current_.tasks().size());
        for (const ScheduledTask& task : current_.tasks()) {
            wishes.push_back(goesBack(task) ? *formerPlaces_[indexOf(task)] : task);
        }
        try {
            Schedule fitted = fitAround(fixed_, Schedule(std::move(wishes)));
            if (score(fitted) != target_) {
                fitted = closeGaps(fixed_, fitted);
            }
            if (const int moved = movedIn(fitted); moved < moved_ && score(fitted) == target_) {
                current_ = std::move(fitted);
                moved_ = moved;
            }
        } catch (const NoSchedule&) {
            // These wishes miss a pin, and the schedule so far stays.
            return;
        }
    }

    FixedWork fixed_;
    const Schedule& former_;
    Objective objective_;
    /// Recorded work lasts until then, so ending sooner gains nothing.
    Time leastMakespan_;
    const std::function<bool()>& mayGoOn_;
    /// Stage by stage, and then by job.
    std::vector<const ScheduledTask*> formerPlaces_;
    Schedule current_;
    Score target_;
    int moved_ = 0;
    bool isStopped_ = false;
};

} // namespace

Schedule steadied(const Instance& plan, const Schedule& found, const Schedule& former, Objective objective,
                  const std::function<bool()>& mayGoOn) {
    if (!plan.hasProgress()) {
        return Steadying(plan, found, former, objective, 0, mayGoOn).run();
    }
    const RemainingWork remaining(plan);
    const ScheduledTask* last = remaining.lastRecorded();
    const Schedule formerPart = remaining.partOf(former);
    return remaining.wholeOf(Steadying(remaining.instance(), remaining.partOf(found), formerPart, objective,
                                       last != nullptr ? last->end : 0, mayGoOn)
                                 .run());
}

} // namespace cdads
