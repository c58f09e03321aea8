#include "core/problems/detailed/detailed_shop.h"

#include "core/constraints/conflicts.h"
#include "core/constraints/general_bounds.h"
#include "core/constraints/pinned_stage.h"
#include "core/placing/pin_placement.h"
#include "core/placing/settle.h"
#include "core/problems/constrained/due_date_rules.h"
#include "core/problems/constrained/pin_search.h"
#include "core/problems/detailed/detailed_phases.h"
#include "core/problems/detailed/family_lists.h"

namespace cdads {

DetailedShop::DetailedShop(const Instance& instance, Objective objective, const Schedule* like)
    : fixed_(instance), objective_(objective) {
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        named_.push_back(withNamedPins(instance, stage));
    }
    stages_ = stagesLike(like);
}

FixedStages DetailedShop::stagesLike(const Schedule* like) const {
    FixedStages stages;
    for (const FixedStage& named : named_) {
        std::optional<FixedStage> all = withOpenPins(
            named, like != nullptr ? tasksByJob(*like, named.stage(), fixed_.instance().jobCount())
                                   : std::vector<const ScheduledTask*>());
        if (!all) {
            return {};
        }
        stages.push_back(std::make_shared<const FixedStage>(std::move(*all)));
    }
    return stages;
}

LowerBound DetailedShop::quickBound() const {
    return quickFixedWorkBound(fixed_);
}

Time DetailedShop::quickTardinessBound() const {
    return objective_ == Objective::Tardiness ? tardinessBound(fixed_) : 0;
}

std::vector<PriorityList> DetailedShop::ownStartLists() const {
    const Instance& shop = fixed_.instance();
    if (objective_ == Objective::Tardiness) {
        return {byDueDate(shop), byModifiedDueDate(shop)};
    }
    return {inFamilyRuns(shop, priorityList(shop, rulesInRestartOrder.front()), shop.jobCount())};
}

void DetailedShop::keepPartOf(const Schedule& schedule) {
    if (fixed_.instance().pins().empty()) {
        return;
    }
    stages_.clear();
    for (const FixedStage& named : named_) {
        FixedStage kept = named;
        for (const ScheduledTask& task : schedule.tasksAt(named.stage())) {
            if (!kept.holds(task.job) &&
                (!fixed_.isFree(task.job, task.stage) || fixed_.latestEnd(task.job, task.stage) != never)) {
                kept.hold(task);
            }
        }
        stages_.push_back(std::make_shared<const FixedStage>(std::move(kept)));
    }
}

Score DetailedShop::evaluate(const PriorityList& list, Direction /*direction*/, const Score& /*toBeat*/,
                             const Interruption& interruption) {
    if (stages_.empty()) {
        return noScore;
    }
    // The first is never interrupted, because there is no quicker way to a schedule.
    last_ =
        dispatchList(fixed_, stages_, objective_, list, dispatch_, closest_ ? interruption : Interruption());
    if (last_.score.miss < closestMiss_) {
        closestMiss_ = last_.score.miss;
        closest_.emplace(last_.tasks);
    }
    return last_.score;
}

std::optional<Schedule> DetailedShop::publishList(Direction /*direction*/, const Score& /*score*/,
                                                  const Interruption& /*interruption*/) {
    return Schedule(std::move(last_.tasks));
}

std::optional<Schedule> DetailedShop::publish(const Timetable& /*timetable*/,
                                              const Interruption& /*interruption*/) {
    throw std::logic_error("under shop rules a timetable does not decide a schedule");
}

Schedule DetailedShop::settleClosest() const {
    std::vector<FixedStage> stages;
    for (const std::shared_ptr<const FixedStage>& stage : stagesLike(&closest_.value())) {
        stages.push_back(*stage);
    }
    return settleEarly(fixed_, settle(fixed_, stages, wishesOf(fixed_.instance(), closest_.value())));
}

void DetailedShop::findAnySchedule(Search& search) {
    if (search.finished()) {
        return;
    }
    try {
        if (closest_) {
            search.offer(settleClosest());
            return;
        }
    } catch (const NoSchedule& failure) {
        missed_ = failure.pins();
    }
    searchForAnySchedule(*this, search, closest_ ? &*closest_ : nullptr);
}

Schedule DetailedShop::lastResort(Search& search) {
    if (!closest_) {
        evaluate(search.startList(search.starts().front(), Direction::Forward), Direction::Forward, noScore,
                 {});
    }
    try {
        if (closest_ && missed_.empty()) {
            return closestMiss_ == 0 ? *closest_ : settleClosest();
        }
    } catch (const NoSchedule& failure) {
        missed_ = failure.pins();
    }
    throw noScheduleFound(fixed_.instance(), missed_, limitInWords(search.stopReason()));
}

std::unique_ptr<Phases> DetailedShop::makePhases(Search& search, Crew& crew) {
    return makeDetailedPhases(*this, search, crew);
}

} // namespace cdads
