#include "core/problems/constrained/insertion_phase.h"

#include "core/kernels/insertion_batch.h"

#include <algorithm>
#include <cassert>

namespace cdads {
namespace {

std::vector<InsertionBatch::Price> pricesOf(const OpenWork& work, const EnergyWeights& weights) {
    std::vector<InsertionBatch::Price> prices(work.pieces().jobCount());
    for (JobId piece = 0; piece < std::ssize(prices); ++piece) {
        const auto [due, deadline, weight] = work.dates(piece);
        prices[piece] = {std::min(due, deadline),
                         deadline != never ? weights.miss : weights.tardiness * weight,
                         weights.meanEnd / work.pieces().jobCount()};
    }
    return prices;
}

class Insertions final : public Neighbourhood {
public:
    Insertions(const OpenWork& work, const PriorityList& start, const EnergyWeights& weights, Time horizon)
        : batch_(work.pieces(), work.surroundings(), pricesOf(work, weights), horizon, start),
          count_(static_cast<int>(start.size())), cost_(batch_.tryMoves(0, 0, HUGE_VALF).front()),
          bestCost_(cost_), best_(start) {}

    float bestCost() const { return bestCost_; }
    const PriorityList& best() const { return best_; }

    void step(Stint& stint, double temperature) override {
        constexpr int width = InsertionBatch::positionsAtOnce;
        Random& random = stint.random();
        // In turn, so that the positions before it need not be timed again.
        from_ = (from_ + 1) % count_;
        // Near moves are taken more often, but far ones decide which jobs are late.
        constexpr int percentNear = 40;
        const bool staysNear = random.between(0, 99) < percentNear;
        const int centre = staysNear ? from_ : random.between(0, count_ - 1);
        const int first = std::clamp(centre - width / 2, 0, std::max(0, count_ - width));
        const float cutoff = cost_ + static_cast<float>(drawTolerance(random, temperature));
        InsertionBatch::Costs costs = batch_.tryMoves(from_, first, cutoff);
        stint.countEvaluations(stint.allowed(width));
        if (from_ >= first && from_ < first + width) {
            assert(costs[from_ - first] == cost_ || cutoff <= cost_);
            costs[from_ - first] = HUGE_VALF;
        }
        if (const float* chosen = drawAmong(costs, std::identity(), cutoff, temperature, random)) {
            batch_.move(from_, first + static_cast<int>(chosen - costs.data()));
            cost_ = *chosen;
        }
        if (cost_ < bestCost_) {
            bestCost_ = cost_;
            best_ = batch_.order();
        }
    }

private:
    InsertionBatch batch_;
    int count_;
    int from_ = 0;
    float cost_;
    float bestCost_;
    PriorityList best_;
};

} // namespace

Timetable timetableInOrder(const OpenWork& work, const PriorityList& order) {
    Timetable positions{StartTimes(work.pieces())};
    for (StageId stage = 0; stage < work.pieces().stageCount(); ++stage) {
        for (Time position = 0; const JobId piece : order) {
            positions.starts.at(stage)[piece] = position++;
        }
    }
    return justifyWithin(work.pieces(), work.surroundings(), std::move(positions)).value();
}

PriorityList annealInsertions(Crew& crew, const OpenWork& work, const PriorityList& start,
                              const EnergyWeights& weights, Cooling cooling, double seconds) {
    // The threads go on from the best order of all after each.
    constexpr int rounds = 3;
    // No order that annealing takes is a third longer.
    const Time horizon = timetableInOrder(work, start).makespan / 3 * 4 + 4;
    constexpr int tasksInAQuickEvaluation = 3000;
    const std::int64_t costOfAPosition = 1 + work.pieces().taskCount() / tasksInAQuickEvaluation;
    PriorityList best = start;
    for (int round = 0; round < rounds && !crew.finished(); ++round) {
        std::vector<std::optional<Insertions>> walks(crew.size());
        crew.run(
            seconds / rounds,
            [&](int thread, Stint& stint) {
                Insertions own(work, best, weights, horizon);
                anneal(own, cooling.part(round, rounds), stint);
                walks[thread].emplace(std::move(own));
            },
            costOfAPosition);
        if (walks.front()) {
            best = (*std::ranges::min_element(walks, {}, [](const auto& walk) {
                       return walk->bestCost();
                   }))->best();
        }
    }
    return best;
}

} // namespace cdads
