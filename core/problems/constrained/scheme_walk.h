#pragma once

#include "core/constraints/general_scheme.h"
#include "core/problems/constrained/energy.h"
#include "core/search/annealing.h"

namespace cdads {

/// Moves in the orders of a GeneralScheme. It is slow, but honours every feature, since it names the
/// processors as it goes. It has its own random numbers, so that it can go on from one round to the next.
class SchemeWalk final : public Neighbourhood {
public:
    /// It is done once its best score reaches `goal`.
    SchemeWalk(const FixedWork& fixed, GeneralScheme scheme, TaskOrders start, const EnergyWeights& weights,
               const Score& goal, std::uint64_t seed);

    void step(Stint& stint, double temperature) override;
    bool isDone(const Stint& /*stint*/) const override { return !(goal_ < bestScore_); }
    /// A step that counts nothing.
    void advance(double temperature, const Interruption& interruption);
    /// Hands its best schedule to the stint, if that is the best so far.
    void report(Stint& stint);

    const TaskOrders& bestOrders() const { return bestOrders_; }
    const Score& bestScore() const { return bestScore_; }

private:
    struct Move {
        JobId job;
        JobId other;
        StageId firstStage;
        StageId lastStage;
        bool swaps = false;
        bool goesBefore = false;
    };

    void tryMove(double temperature, const Interruption& interruption);
    std::optional<Move> drawMove();
    std::optional<Move> drawMoveForAMissedPin();
    /// Returns the first stage that changed.
    std::optional<StageId> apply(const Move& move);
    void sortByStart(const Interruption& interruption);
    void adopt(const Score& score);

    const FixedWork& fixed_;
    GeneralScheme scheme_;
    EnergyWeights weights_;
    Score goal_;
    Random random_;
    std::vector<StageId> movableStages_;
    TaskOrders orders_;
    /// Differs from orders_ only during a step.
    TaskOrders trial_;
    Score score_ = noScore;
    double energy_ = 0;
    std::vector<TaskRef> missed_;
    int stepsSinceSorting_ = 0;
    TaskOrders bestOrders_;
    Score bestScore_ = noScore;
};

} // namespace cdads
