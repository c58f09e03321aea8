#pragma once

#include "core/model/problem_statement.h"
#include "core/problems/detailed/dispatch.h"
#include "core/search/problem.h"

namespace cdads {

/// A shop with shop rules. It names the processors of each task as it places it, and goes forward in time.
class DetailedShop final : public Problem {
public:
    static constexpr Features supported{Feature::ReleaseDates, Feature::Pins,
                                        Feature::Downtime,     Feature::DueDates,
                                        Feature::Changeovers,  Feature::UnequalProcessors,
                                        Feature::Waits,        Feature::WaitsOnTheClock,
                                        Feature::StageShifts};

    /// Throws NoSchedule for pins that plainly conflict. Pins that leave their processors open take those
    /// that they have in `like`, which may be null. The instance must outlive it.
    DetailedShop(const Instance& instance, Objective objective, const Schedule* like);

    Objective objective() const override { return objective_; }
    bool hasMirror() const override { return false; }
    const Instance& instance(Direction /*direction*/) override { return fixed_.instance(); }
    LowerBound quickBound() const override;
    Time quickTardinessBound() const override;

    std::vector<PriorityList> ownStartLists() const override;
    bool climbsFromASchedule() const override { return true; }
    /// The tasks before pins stay where they are, since they are known to meet the pins.
    void keepPartOf(const Schedule& schedule) override;

    Score evaluate(const PriorityList& list, Direction direction, const Score& toBeat,
                   const Interruption& interruption) override;
    std::optional<Schedule> publishList(Direction direction, const Score& score,
                                        const Interruption& interruption) override;
    /// Its phases name the processors themselves, so this is never asked.
    std::optional<Schedule> publish(const Timetable& timetable, const Interruption& interruption) override;

    void findAnySchedule(Search& search) override;
    Schedule lastResort(Search& search) override;

    std::unique_ptr<Phases> makePhases(Search& search, Crew& crew) override;

    const FixedWork& fixed() const { return fixed_; }
    /// With the downtime and the pins that name their processors.
    const std::vector<FixedStage>& namedStages() const { return named_; }
    /// With all pins, on the processors that the schedule gives them. Empty if no processors are found.
    FixedStages stagesLike(const Schedule* like) const;
    /// For the evaluations from now on.
    void setDispatch(const Dispatch& dispatch) { dispatch_ = dispatch; }

private:
    /// Throws NoSchedule.
    Schedule settleClosest() const;

    FixedWork fixed_;
    Objective objective_;
    std::vector<FixedStage> named_;
    FixedStages stages_;
    Dispatch dispatch_;
    Dispatched last_;
    /// The attempt that came closest to meeting the pins. It may be invalid.
    std::optional<Schedule> closest_;
    Time closestMiss_ = never;
    /// The pins that settling it has missed.
    std::vector<TaskRef> missed_;
};

} // namespace cdads
