#pragma once

#include "core/problems/constrained/energy.h"
#include "core/problems/detailed/sequence_scheme.h"
#include "core/search/annealing.h"

#include <cmath>

namespace cdads {

/// Annealing on the orders and the processors of a shop with shop rules.
class SequenceWalk final : public Member {
public:
    struct Settings {
        EnergyWeights weights;
        /// For each unit of SequenceScheme::Outcome::meanUse.
        double weightOfUse = 0;
        /// The placer chooses all processors anew in each trial. That suits far moves, but it misses the
        /// choices that pay only later.
        bool leavesProcessorsOpen = false;
        /// It is done with the first schedule that meets the pins.
        bool seeksAnySchedule = false;
    };

    /// `start` has a trial, with which the walk begins. `named` must outlive the walk.
    SequenceWalk(SequenceScheme start, std::span<const FixedStage> named, const Settings& settings);

    Visit open(Stint& stint, double temperature) override;
    void step(Stint& stint, double temperature) override;
    bool isDone(const Stint& stint) const override;
    void close(Stint& stint) override;
    std::unique_ptr<Member> clone() const override { return std::make_unique<SequenceWalk>(*this); }
    double energy() const override { return energy_; }

private:
    double energyOf(const SequenceScheme::Outcome& outcome) const;
    bool drawMove(Random& random);
    void sortByStart(Stint& stint);
    /// Takes the trial if its energy is at most `most`, or if it is the best so far.
    void decide(Stint& stint, double most, Time cutoff);

    SequenceScheme scheme_;
    std::span<const FixedStage> named_;
    Settings settings_;
    double energy_ = HUGE_VAL;
    /// The accepted solution is the best so far, and has not been reported.
    bool holdsNews_ = false;
};

} // namespace cdads
