#include "core/problems/detailed/sequence_walk.h"

#include "core/problems/detailed/sequence_moves.h"

#include <cassert>

namespace cdads {

SequenceWalk::SequenceWalk(SequenceScheme start, std::span<const FixedStage> named, const Settings& settings)
    : scheme_(std::move(start)), named_(named), settings_(settings) {
    for (StageId stage = 0; stage < scheme_.instance().stageCount() && settings.leavesProcessorsOpen;
         ++stage) {
        for (StageSequence::Decision& decision : scheme_.change(stage).decisions) {
            decision.choice = Choice::Open;
        }
    }
    scheme_.tryChanges();
    scheme_.accept();
    scheme_.stressBusyStages();
    energy_ = energyOf(scheme_.outcome());
}

double SequenceWalk::energyOf(const SequenceScheme::Outcome& outcome) const {
    return settings_.weights.of(outcome.score, outcome.meanEnd) + settings_.weightOfUse * outcome.meanUse;
}

Neighbourhood::Visit SequenceWalk::open(Stint& stint, double /*temperature*/) {
    constexpr std::int64_t stepsBetweenSortings = 64;
    constexpr std::int64_t tasksBetweenChecks = 8'000;
    sortByStart(stint);
    return {stepsBetweenSortings, 1 + tasksBetweenChecks / (1 + scheme_.instance().taskCount())};
}

bool SequenceWalk::isDone(const Stint& stint) const {
    return settings_.seeksAnySchedule && stint.score().miss == 0;
}

void SequenceWalk::close(Stint& stint) {
    if (const Score& score = scheme_.outcome().score; score.miss == 0 && score < stint.score()) {
        stint.report(scheme_.schedule(), score);
    }
    holdsNews_ = false;
}

/// Tasks on different processors may stand in any order, and a move between neighbours would then mean
/// little.
void SequenceWalk::sortByStart(Stint& stint) {
    for (StageId stage = 0; stage < scheme_.instance().stageCount(); ++stage) {
        const auto startOf = [&](JobId job) { return scheme_.slot(job, stage).start; };
        if (!std::ranges::is_sorted(scheme_.sequence(stage).order, {}, startOf)) {
            std::ranges::stable_sort(scheme_.change(stage).order, {}, startOf);
        }
    }
    decide(stint, energy_, never);
}

bool SequenceWalk::drawMove(Random& random) {
    SequenceMoves moves(scheme_, random, settings_.leavesProcessorsOpen ? Choice::Open : Choice::OpenOnce);
    int draw = random.between(0, 99);
    const auto takes = [&draw](int percent) { return (draw -= percent) < 0; };
    // Each move takes so many percent of the draws, and moveJob() takes the rest.
    if (!scheme_.instance().pins().empty() && takes(6)) {
        return random.between(0, 1) == 0 ? moves.changeFit() : moves.reassignPin(named_);
    }
    if (takes(10)) {
        return moves.moveFamilyRun();
    }
    if (takes(25)) {
        return moves.swapJobs();
    }
    if (takes(10)) {
        return moves.changeProcessor();
    }
    if (!settings_.leavesProcessorsOpen && takes(10)) {
        return moves.tradeProcessors();
    }
    return moves.moveJob();
}

void SequenceWalk::step(Stint& stint, double temperature) {
    constexpr int mostDraws = 8;
    stint.countEvaluations(1);
    for (int draws = 1; !drawMove(stint.random()); ++draws) {
        if (draws == mostDraws) {
            return;
        }
    }
    const double tolerance = drawTolerance(stint.random(), temperature);
    // Only where little else can make up for a longer schedule.
    const Score& score = scheme_.outcome().score;
    const bool cuts = settings_.weights.makespan >= 1 && score.miss == 0 && score.tardiness == 0;
    if (cuts && !settings_.leavesProcessorsOpen) {
        scheme_.refreshTails();
    }
    // The other parts of the energy may fall by a little.
    decide(stint, energy_ + tolerance,
           cuts ? score.makespan + static_cast<Time>(tolerance + 2 * temperature) : never);
}

void SequenceWalk::decide(Stint& stint, double most, Time cutoff) {
    // In a smaller shop, reading the clock takes longer than a stage does.
    constexpr int mostTasksWithoutChecks = 5'000;
    const bool isLarge = scheme_.instance().taskCount() > mostTasksWithoutChecks;
    const SequenceScheme::Outcome& outcome = scheme_.tryChanges(
        cutoff, isLarge ? Interruption([&stint] { return stint.over(); }) : Interruption());
    const bool isBest = outcome.score.miss == 0 && outcome.score < stint.score() &&
                        !(holdsNews_ && scheme_.outcome().score < outcome.score);
    if (outcome.score == noScore || (energyOf(outcome) > most && !isBest)) {
        scheme_.discard();
        return;
    }
    // Building a schedule takes as long as many trials, so it waits until the best is about to be left.
    if (holdsNews_ && !isBest) {
        close(stint);
    }
    energy_ = energyOf(outcome);
    holdsNews_ = isBest;
    scheme_.accept();
    assert(scheme_.isTimedRightly());
}

} // namespace cdads
