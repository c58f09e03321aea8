#pragma once

#include "core/model/problem_statement.h"
#include "core/search/problem.h"

#include <array>

namespace cdads {

/// The paper's problem. It only counts processors, and has a mirror, vector kernels and windows.
class PlainShop final : public Problem {
public:
    /// Release dates and waits reach it as waiting stages: see Instance::withWaitingStage().
    static constexpr Features supported{};

    /// The instance must outlive it.
    PlainShop(const Instance& instance, SearchSettings settings);

    Objective objective() const override { return Objective::Makespan; }
    bool hasMirror() const override { return true; }
    const Instance& instance(Direction direction) override;
    LowerBound quickBound() const override { return bestQuickBound(instance_); }

    Score evaluate(const PriorityList& list, Direction direction, const Score& toBeat,
                   const Interruption& interruption) override;
    bool wasPruned(Direction direction) override;
    std::unique_ptr<LeafFilter> makeLeafFilter(Direction direction) override;

    std::optional<Schedule> publishList(Direction direction, const Score& score,
                                        const Interruption& interruption) override;
    std::optional<Schedule> publish(const Timetable& timetable, const Interruption& interruption) override;
    Schedule lastResort(Search& search) override;

    std::unique_ptr<Phases> makePhases(Search& search, Crew& crew) override;

private:
    Scheme& scheme(Direction direction);

    const Instance& instance_;
    SearchSettings settings_;
    /// Made on demand, so that an early stop does not wait for them.
    std::optional<Instance> mirror_;
    std::array<std::unique_ptr<Scheme>, 2> schemes_;
};

} // namespace cdads
