#include "core/problems/plain/filling_phase.h"

#include "core/model/averages.h"
#include "core/search/annealing.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace cdads {
namespace {

class RuleTuning final : public Neighbourhood {
public:
    RuleTuning(const TwoWayShop& shop, const RuledTimetable& start)
        : shop_(shop), best_(start), rule_(start.rule), direction_(start.listed.direction),
          makespan_(start.listed.makespan()) {}

    const RuledTimetable& best() const { return best_; }

    void step(Stint& stint, double temperature) override {
        FillingRule rule = rule_;
        Direction direction = direction_;
        changeOneNumber(rule, direction, stint.random());
        const Instance& instance = shop_.facing(direction);
        std::optional<Timetable> timetable = fillStages(instance, rule, [&stint] { return stint.over(); });
        // A pass takes about as long as a move for each task does.
        stint.countEvaluations(stint.allowed(1 + instance.taskCount()));
        if (!timetable || static_cast<double>(timetable->makespan - makespan_) >
                              drawTolerance(stint.random(), temperature)) {
            return;
        }
        rule_ = std::move(rule);
        direction_ = direction;
        makespan_ = timetable->makespan;
        if (makespan_ < best_.listed.makespan()) {
            best_ = {
                rule_,
                {rankJobs(instance, rule_), direction, shop_.forwardFrom(direction, std::move(*timetable))}};
            stint.report(*best_.listed.timetable);
        }
    }

private:
    static void changeOneNumber(FillingRule& rule, Direction& direction, Random& random) {
        const auto stages = static_cast<int>(rule.weights.size());
        const StageId stage = random.between(0, stages - 1);
        const double sign = random.between(0, 1) == 0 ? -1 : 1;
        const double size = drawTolerance(random, 1);
        const double factor = sign > 0 ? 1 + size / 2 : 1 / (1 + size / 2);
        // The weights matter most, and so get half of the draws.
        enum class Number { Reach, StageReach, RampUp, RampDown, Outwards, Overhang, Turn, Weight, Slope };
        using enum Number;
        constexpr std::array draws{Reach,  StageReach, RampUp, RampDown, Outwards, Overhang, Turn,
                                   Weight, Weight,     Weight, Slope,    Slope,    Slope,    Slope};
        constexpr double weightStep = 0.25;
        switch (draws[random.next() % draws.size()]) {
        case Reach:
            std::ranges::for_each(rule.reach, [factor](double& reach) { reach *= factor; });
            break;
        case StageReach:
            rule.reach[stage] *= factor;
            break;
        case RampUp:
            rule.rampUp *= factor;
            break;
        case RampDown:
            rule.rampDown *= factor;
            break;
        case Outwards:
            rule.outwards += sign * size / 2;
            break;
        case Overhang:
            rule.overhang *= factor;
            break;
        case Turn:
            direction = opposite(direction);
            std::ranges::reverse(rule.weights);
            std::ranges::transform(rule.weights, rule.weights.begin(), std::negate());
            break;
        case Weight:
            rule.weights[stage] += sign * size * weightStep;
            break;
        case Slope:
            // Changes the queue in front of that stage alone.
            for (StageId other = 0; other < stages; ++other) {
                rule.weights[other] +=
                    sign * size * weightStep * ((other < stage ? stages : 0) - stage) / stages;
            }
        }
    }

    TwoWayShop shop_;
    RuledTimetable best_;
    FillingRule rule_;
    Direction direction_;
    Time makespan_;
};

} // namespace

std::optional<RuledTimetable> fillByAFewRules(Search& search, const Interruption& interruption) {
    // Times the square root of the number of jobs. A longer reach packs better, but passes the jobs on in
    // lumps.
    constexpr std::array reaches{3.0, 1.5, 5.0, 0.7, 0.01};
    // So many tasks take about a tenth of a second.
    constexpr int mostTasksInAll = 400'000;
    const Instance& forward = search.instance();
    int passes = std::max(1, mostTasksInAll / std::max(1, forward.taskCount()));
    std::optional<RuledTimetable> best;
    for (const double reach : reaches) {
        for (const Direction direction : search.directions(Directions::Both)) {
            if (passes-- <= 0 || interrupts(interruption)) {
                return best;
            }
            const Instance& instance = search.instance(direction);
            FillingRule rule = queueBuildingRule(instance, reach * std::sqrt(instance.jobCount()));
            std::optional<Timetable> timetable = fillStages(instance, rule, interruption);
            if (timetable && (!best || timetable->makespan < best->listed.makespan())) {
                ListedTimetable listed{rankJobs(instance, rule), direction,
                                       direction == Direction::Forward ? std::move(*timetable)
                                                                       : reflect(forward, *timetable)};
                best = {std::move(rule), std::move(listed)};
            }
        }
    }
    return best;
}

RuledTimetable tuneFillingRule(Crew& crew, const TwoWayShop& shop, const RuledTimetable& start,
                               double seconds) {
    // The threads go on from the best rule of all after each.
    constexpr int rounds = 4;
    // In mean durations. Neighbouring rules differ by several.
    const Cooling cooling = Cooling{1, 0.2}.scaled(meanDuration(shop.forward));
    RuledTimetable best = start;
    for (int round = 0; round < rounds && !crew.finished(); ++round) {
        std::vector<RuleTuning> tunings(crew.size(), RuleTuning(shop, best));
        crew.run(seconds / rounds, [&](int thread, Stint& stint) {
            anneal(tunings[thread], cooling.part(round, rounds), stint);
        });
        best = std::ranges::min_element(tunings, {}, [](const RuleTuning& tuning) {
                   return tuning.best().listed.makespan();
               })->best();
    }
    return best;
}

} // namespace cdads
