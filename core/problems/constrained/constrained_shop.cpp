#include "core/problems/constrained/constrained_shop.h"

#include "core/constraints/conflicts.h"
#include "core/constraints/general_bounds.h"
#include "core/constraints/open_work.h"
#include "core/problems/constrained/constrained_phases.h"
#include "core/problems/constrained/due_date_rules.h"
#include "core/problems/constrained/pin_search.h"

#include <algorithm>

namespace cdads {

ConstrainedShop::ConstrainedShop(const Instance& instance, Objective objective, const Schedule* like)
    : fixed_(instance), objective_(objective), pinned_(placeAllPins(fixed_, like)) {}

LowerBound ConstrainedShop::quickBound() const {
    return quickFixedWorkBound(fixed_);
}

Time ConstrainedShop::quickTardinessBound() const {
    return objective_ == Objective::Tardiness ? tardinessBound(fixed_) : 0;
}

std::vector<PriorityList> ConstrainedShop::ownStartLists() const {
    if (objective_ == Objective::Makespan) {
        return {};
    }
    return {byDueDate(fixed_.instance()), byModifiedDueDate(fixed_.instance())};
}

void ConstrainedShop::keepPartOf(const Schedule& schedule) {
    beforePins_ = ordersOf(fixed_, schedule);
    for (StageId stage = 0; stage < std::ssize(beforePins_); ++stage) {
        std::erase_if(beforePins_[stage], [&](JobId job) { return fixed_.latestEnd(job, stage) == never; });
    }
}

Score ConstrainedShop::evaluate(const PriorityList& list, Direction /*direction*/, const Score& toBeat,
                                const Interruption& interruption) {
    TaskOrders orders = beforePins_.empty() ? ordersOf(fixed_, list) : beforePins_;
    for (StageId stage = 0; stage < std::ssize(beforePins_); ++stage) {
        std::ranges::copy_if(list, std::back_inserter(orders[stage]), [&](JobId job) {
            return fixed_.isFree(job, stage) && fixed_.latestEnd(job, stage) == never;
        });
    }
    const bool onlyMakespanCanGain = toBeat.miss == 0 && toBeat.tardiness == 0;
    return generate(std::move(orders), onlyMakespanCanGain ? toBeat.makespan : never, interruption);
}

Score ConstrainedShop::generate(TaskOrders orders, Time cutoff, const Interruption& interruption) {
    if (!pinned_) {
        return noScore;
    }
    if (!scheme_) {
        scheme_.emplace(fixed_, pinned_, objective_);
    }
    lastOrders_ = std::move(orders);
    // The first is never interrupted, because there is no quicker way to a schedule.
    const Score score =
        scheme_->generate(lastOrders_, 0, cutoff, closest_.empty() ? Interruption() : interruption);
    noteAttempt(lastOrders_, score);
    return score;
}

void ConstrainedShop::noteAttempt(const TaskOrders& orders, const Score& score) {
    if (score.miss < closestMiss_) {
        closestMiss_ = score.miss;
        closest_ = orders;
    }
}

Score ConstrainedShop::tryOrders(Search& search, TaskOrders orders) {
    const Score score =
        generate(std::move(orders), never, [&search] { return search.budget().spent().has_value(); });
    search.countEvaluations(1);
    if (score.miss == 0 && score < search.score()) {
        search.offer(scheme_->schedule(lastOrders_));
    }
    return score;
}

std::optional<Schedule> ConstrainedShop::publishList(Direction /*direction*/, const Score& /*score*/,
                                                     const Interruption& /*interruption*/) {
    return scheme_->schedule(lastOrders_);
}

std::optional<Schedule> ConstrainedShop::publish(const Timetable& timetable,
                                                 const Interruption& interruption) {
    return interrupts(interruption) ? std::nullopt : std::optional(openWork()->publish(timetable));
}

const OpenWork* ConstrainedShop::openWork() {
    if (!openWork_) {
        const bool isSupported = OpenWork::supported.cover(featuresOf(fixed_.instance(), objective_));
        openWork_ = isSupported ? OpenWork::of(fixed_, objective_) : nullptr;
    }
    return openWork_->get();
}

std::optional<GeneralScheme> ConstrainedShop::makeScheme() const {
    return pinned_ ? std::optional(GeneralScheme(fixed_, pinned_, objective_)) : std::nullopt;
}

void ConstrainedShop::follow(const Schedule& schedule) {
    pinned_ = placeAllPins(fixed_, &schedule);
    scheme_.reset();
}

void ConstrainedShop::findAnySchedule(Search& search) {
    searchForPins(*this, search);
}

Schedule ConstrainedShop::lastResort(Search& search) {
    if (closest_.empty()) {
        evaluate(search.startList(search.starts().front(), Direction::Forward), Direction::Forward, noScore,
                 {});
    }
    std::vector<TaskRef> missed;
    if (std::optional<GeneralScheme> scheme = makeScheme(); scheme && !closest_.empty()) {
        if (scheme->generate(closest_).miss == 0) {
            return scheme->schedule(closest_);
        }
        scheme->accept();
        missed = scheme->missedPins();
    }
    throw noScheduleFound(fixed_.instance(), missed, limitInWords(search.stopReason()));
}

std::unique_ptr<Phases> ConstrainedShop::makePhases(Search& search, Crew& crew) {
    return makeConstrainedPhases(*this, search, crew);
}

} // namespace cdads
