#pragma once

#include "core/constraints/general_scheme.h"
#include "core/model/problem_statement.h"
#include "core/search/problem.h"

namespace cdads {

class OpenWork;

/// A shop with fixed times, or under the tardiness objective. It names processors, and goes forward in time
/// with the general scheme, since fixed times have no mirror.
class ConstrainedShop final : public Problem {
public:
    static constexpr Features supported{Feature::ReleaseDates, Feature::Pins, Feature::Downtime,
                                        Feature::DueDates};

    /// Throws NoSchedule for pins that plainly conflict. Pins that leave their processors open take those
    /// that they have in `like`, which may be null. The instance must outlive it.
    ConstrainedShop(const Instance& instance, Objective objective, const Schedule* like);

    Objective objective() const override { return objective_; }
    bool hasMirror() const override { return false; }
    const Instance& instance(Direction /*direction*/) override { return fixed_.instance(); }
    LowerBound quickBound() const override;
    Time quickTardinessBound() const override;

    std::vector<PriorityList> ownStartLists() const override;
    bool climbsFromASchedule() const override { return true; }
    /// The order of the tasks before pins, which is known to meet the pins.
    void keepPartOf(const Schedule& schedule) override;

    Score evaluate(const PriorityList& list, Direction direction, const Score& toBeat,
                   const Interruption& interruption) override;
    std::optional<Schedule> publishList(Direction direction, const Score& score,
                                        const Interruption& interruption) override;
    std::optional<Schedule> publish(const Timetable& timetable, const Interruption& interruption) override;

    void findAnySchedule(Search& search) override;
    Schedule lastResort(Search& search) override;

    std::unique_ptr<Phases> makePhases(Search& search, Crew& crew) override;

    const FixedWork& fixed() const { return fixed_; }
    /// The shop for the fast phases, whose timetables publish() takes. Null where they do not apply.
    const OpenWork* openWork();
    /// Nothing while no processors are found for the pins.
    std::optional<GeneralScheme> makeScheme() const;
    /// Gives the pins the processors that they have in the schedule.
    void follow(const Schedule& schedule);

    /// One evaluation, whose schedule goes to the search if it is the best so far.
    Score tryOrders(Search& search, TaskOrders orders);
    /// The orders that came closest to meeting the pins.
    const TaskOrders& closest() const { return closest_; }
    void noteAttempt(const TaskOrders& orders, const Score& score);

private:
    Score generate(TaskOrders orders, Time cutoff, const Interruption& interruption);

    FixedWork fixed_;
    Objective objective_;
    std::shared_ptr<const std::vector<PinnedStage>> pinned_;
    std::optional<GeneralScheme> scheme_;
    /// Made on demand.
    std::optional<std::shared_ptr<const OpenWork>> openWork_;
    TaskOrders lastOrders_;
    /// Empty until keepPartOf().
    TaskOrders beforePins_;
    TaskOrders closest_;
    Time closestMiss_ = never;
};

} // namespace cdads
