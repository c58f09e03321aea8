#pragma once

#include "core/search/budget.h"
#include "core/search/incumbent.h"
#include "core/search/observer.h"
#include "core/search/settings.h"

#include <array>
#include <memory>
#include <optional>
#include <vector>

namespace cdads {

/// What every method works with: the instance and its mirror, the budget, the bound and the incumbent.
/// A method only proposes priority lists; counting, keeping the best and reporting happen here.
class Search {
public:
    /// The observer may be null.
    Search(const Instance& instance, const SearchSettings& settings, Budget budget, Observer* observer);
    Search(const Search&) = delete;
    Search& operator=(const Search&) = delete;
    ~Search() = default;

    const SearchSettings& settings() const { return settings_; }
    const Budget& budget() const { return budget_; }
    const LowerBound& bound() const { return bound_; }

    /// The instance itself, or its mirror.
    const Instance& instance(Direction direction = Direction::Forward);

    /// The rules and directions that the settings ask for.
    std::vector<PriorityRule> rules() const;
    std::vector<Direction> directions(Directions unlessSet) const;

    /// True once the bound is met or the budget is spent.
    bool finished() { return reachedBound() || budget_.spent().has_value(); }
    StopReason stopReason() const;

    /// One evaluation: generates the list's schedule, and returns its makespan if that is below `toBeat`.
    std::optional<Time> evaluate(const PriorityList& list, Direction direction, Time toBeat = never);

    /// One evaluation, for a list that is already known to be no better.
    void dismiss() { budget_.countEvaluation(); }

    void announceRestart(PriorityRule rule, Direction direction, std::int64_t leafBudget);

    /// Never null: a search that was stopped before its first schedule gets a hasty one.
    std::shared_ptr<const Schedule> bestSchedule();

private:
    bool reachedBound() const { return incumbent_.makespan() <= bound_.value; }
    Scheme& scheme(Direction direction);
    /// Names the processors. Nothing if the budget ends meanwhile.
    std::optional<Schedule> complete(const StartTimes& starts, Time makespan, Direction direction);
    void offer(Schedule schedule);

    const Instance& instance_;
    SearchSettings settings_;
    Budget budget_;
    Interruption interruption_ = [this] { return budget_.spent().has_value(); };
    Observer* observer_;
    LowerBound bound_;
    Incumbent incumbent_;
    /// Made on demand, so that an early stop does not wait for them.
    std::optional<Instance> mirror_;
    std::array<std::unique_ptr<Scheme>, 2> schemes_;
};

} // namespace cdads
