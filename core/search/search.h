#pragma once

#include "core/generation/timetable.h"
#include "core/search/budget.h"
#include "core/search/incumbent.h"
#include "core/search/observer.h"
#include "core/search/problem.h"
#include "core/search/settings.h"

#include <array>
#include <memory>
#include <optional>
#include <vector>

namespace cdads {

/// What every method works with: the problem, the budget, the bounds and the incumbent. A method only
/// proposes lists, timetables and bounds; counting, keeping the best and reporting happen here.
/// It belongs to one thread.
class Search {
public:
    /// A priority list for the instance or its mirror.
    struct DirectedList {
        PriorityList list;
        Direction direction = Direction::Forward;
    };
    /// Where a run begins: at a rule, or else at a list of the problem's own.
    struct Start {
        std::optional<PriorityRule> rule;
        PriorityList list{};
    };

    /// The observer may be null. The seed and the threads are those of SolveOptions.
    Search(std::unique_ptr<Problem> problem, SearchSettings settings, Budget budget, Observer* observer,
           std::uint64_t seed = 1, int threads = 0);
    /// Deprecated: pass a PlainShop.
    Search(const Instance& instance, SearchSettings settings, Budget budget, Observer* observer,
           std::uint64_t seed = 1, int threads = 0);
    Search(const Search&) = delete;
    Search& operator=(const Search&) = delete;
    ~Search() = default;

    Problem& problem() { return *problem_; }
    /// The instance itself, or its mirror.
    const Instance& instance(Direction direction = Direction::Forward) {
        return problem_->instance(direction);
    }
    const SearchSettings& settings() const { return settings_; }
    const Budget& budget() const { return budget_; }
    Budget& budget() { return budget_; }
    std::uint64_t seed() const { return seed_; }
    int threads() const { return threads_; }

    /// Of the incumbent: null, noScore and `never` until there is one.
    const std::shared_ptr<const Schedule>& schedule() const { return incumbent_.schedule(); }
    const Score& score() const { return incumbent_.score(); }
    Time makespan() const { return incumbent_.makespan(); }
    /// The last list that improved the incumbent, if any did.
    const std::optional<DirectedList>& bestList() const { return bestList_; }

    /// On the makespan.
    const LowerBound& bound() const { return bound_; }
    /// A schedule with this score is optimal.
    Score scoreBound() const { return {0, tardinessBound_, bound_.value}; }
    /// An exact search has found nothing better than the incumbent.
    bool isProven() const { return isProven_; }

    /// The rules and directions that the settings ask for.
    std::vector<PriorityRule> rules() const;
    std::vector<Direction> directions(Directions unlessSet) const;
    /// The problem's own lists, unless the settings choose a start, and then the rules.
    std::vector<Start> starts() const;
    /// The rule's list, unless the settings give one.
    PriorityList startList(PriorityRule rule, Direction direction);
    PriorityList startList(const Start& start, Direction direction);

    /// True once the incumbent is known to be optimal, or the budget is spent.
    bool finished() { return isOptimal() || budget_.spent().has_value() || paused(); }
    /// The same for a discrepancy search, which the settings may send on past the bound.
    bool treeFinished() {
        return settings_.stopsAtBound ? finished() : budget_.spent().has_value() || paused();
    }
    /// Lets one method be a part of another: finished() also holds once there is a schedule and that share of
    /// the budget is used. A share of 1 takes the pause away.
    void pauseAt(double share) { pauseShare_ = share; }
    StopReason stopReason() const;

    /// One evaluation: generates the list's schedule, and returns its score if that is below `toBeat`.
    std::optional<Score> tryList(const PriorityList& list, Direction direction,
                                 const Score& toBeat = noScore);
    /// The same for a leaf of a tree, which an observer may trace.
    std::optional<Score> tryLeaf(const PriorityList& leaf, Direction direction, const Score& toBeat,
                                 int iteration);
    /// The same two for methods that know only the makespan.
    std::optional<Time> evaluate(const PriorityList& list, Direction direction, Time toBeat = never);
    std::optional<Time> visit(const PriorityList& leaf, Direction direction, Time toBeat, int iteration);
    bool isTraced() const { return isTraced_; }

    /// One evaluation, for a list that is already known to be no better.
    void dismiss() { budget_.countEvaluation(); }
    /// Evaluations that were made elsewhere.
    void countEvaluations(std::int64_t count) { budget_.countEvaluations(count); }

    /// Each is kept if it is better than what the search has.
    void offer(Schedule schedule);
    void offer(const Timetable& timetable);
    void raiseBound(const LowerBound& bound);
    void raiseTardinessBound(Time bound);
    /// An exact search has found nothing better than the incumbent.
    void markOptimal();

    void announceRestart(PriorityRule rule, Direction direction, std::int64_t leafBudget);
    void announceReference(const PriorityList& reference);
    void announce(Phase phase);

    /// Never null: a search that ends without a schedule asks its problem for a last resort.
    std::shared_ptr<const Schedule> bestSchedule();

private:
    bool isOptimal() const { return isProven_ || score() == scoreBound(); }
    bool paused() const { return pauseShare_ < 1 && schedule() && budget_.usedShare() >= pauseShare_; }

    std::unique_ptr<Problem> problem_;
    SearchSettings settings_;
    Budget budget_;
    Interruption interruption_ = [this] { return budget_.spent().has_value(); };
    Observer* observer_;
    bool isTraced_ = observer_ != nullptr && observer_->tracesTree();
    std::uint64_t seed_;
    int threads_;
    double pauseShare_ = 1;
    std::optional<Phase> phase_;
    std::optional<DirectedList> bestList_;
    LowerBound bound_;
    Time tardinessBound_;
    bool isProven_ = false;
    Incumbent incumbent_;
};

/// With more tasks, making one schedule takes longer than a stop may.
inline constexpr int mostTasksInHaste = 20'000;

} // namespace cdads
