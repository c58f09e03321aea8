#include "core/problems/plain/ends_prover.h"

#include "core/bounds/work_bound.h"
#include "core/model/averages.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace cdads {
namespace {

constexpr std::array bothDirections{Direction::Forward, Direction::Backward};

StageId stageFacing(Direction direction, StageId stage, const Instance& instance) {
    return direction == Direction::Forward ? stage : instance.stageCount() - 1 - stage;
}

/// Such a stage, like the one that stands for release dates, is never the bottleneck.
bool hasRoomForAll(const Instance& instance, StageId stage) {
    int free = instance.processors(stage);
    return std::ranges::all_of(instance.tasksAt(stage),
                               [&free](const Task& task) { return (free -= task.size) >= 0; });
}

Time leastHead(const Instance& instance, StageId stage, const SizeWeights& weights) {
    Time head = never;
    for (const Task& task : instance.tasksAt(stage)) {
        head = weights.ofSize[task.size] > 0 ? std::min(head, task.head) : head;
    }
    return head;
}

} // namespace

Time EndsProver::Load::value() const {
    return divideRoundingUp(work + ends[0].least.idle + ends[1].least.idle, weights.capacity);
}

/// At first each end idles only until the first task can arrive.
EndsProver::Load EndsProver::loadOf(StageId stage, SizeWeights weights) const {
    Load load{stage, std::move(weights)};
    for (const Task& task : shop_.forward.tasksAt(stage)) {
        load.work += task.duration * load.weights.ofSize[task.size];
        load.jobs += load.weights.ofSize[task.size] > 0 ? 1 : 0;
    }
    for (const Direction direction : bothDirections) {
        const Time head = load.jobs > 0
                              ? leastHead(shop_.facing(direction),
                                          stageFacing(direction, stage, shop_.forward), load.weights)
                              : 0;
        load.ends[static_cast<std::size_t>(direction)] = {head, {head * load.weights.capacity}, head};
    }
    return load;
}

EndsProver::EndsProver(const TwoWayShop& shop, Time bound)
    : shop_(shop), meanDuration_(meanDuration(shop.forward)) {
    constexpr std::size_t mostLoads = 16;
    const Instance& instance = shop.forward;
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        if (hasRoomForAll(instance, stage)) {
            continue;
        }
        for (SizeWeights& weights : promisingWeights(instance, stage)) {
            Load load = loadOf(stage, std::move(weights));
            // The two ends seldom add more than three mean durations.
            if (load.jobs > 0 && static_cast<double>(bound - load.value()) < 3 * meanDuration_) {
                loads_.push_back(std::move(load));
            }
        }
    }
    std::ranges::stable_sort(loads_, std::greater(), &Load::value);
    loads_.resize(std::min(loads_.size(), mostLoads));
    hasWorkLeft_ = !loads_.empty();
}

/// The two horizons must not overlap in any schedule, or they could count the same idle time.
IdleQuestion EndsProver::nextQuestion(const Load& load, Direction direction, Time bound) const {
    // In mean durations. Each step makes a question a few times harder.
    constexpr double step = 0.4;
    const End& end = load.ends[static_cast<std::size_t>(direction)];
    const End& other = load.ends[static_cast<std::size_t>(opposite(direction))];
    return {stageFacing(direction, load.stage, shop_.forward), load.weights,
            std::min(end.horizon + 1 + static_cast<Time>(step * meanDuration_), bound - other.neededHorizon),
            end.least.idle};
}

/// The further a load lies below the bound, the less likely it is to lift it.
double EndsProver::costOfAsking(const Load& load, Direction direction, Time bound) const {
    constexpr double nodesOfAnyQuestion = 50;
    constexpr double stepsInAMeanDuration = 5;
    const End& end = load.ends[static_cast<std::size_t>(direction)];
    if (nextQuestion(load, direction, bound).horizon <= end.horizon) {
        return HUGE_VAL;
    }
    const double distance =
        1 + stepsInAMeanDuration * static_cast<double>(bound - load.value()) / meanDuration_;
    // Among easy questions, a short horizon is the likelier to gain.
    return (nodesOfAnyQuestion + static_cast<double>(end.nodes)) * distance * distance *
           (1 + static_cast<double>(end.horizon) / meanDuration_);
}

void EndsProver::work(const Timetable& known, Stint& stint) {
    const std::array timetables{known, shop_.turnedTo(Direction::Backward, known)};
    while (hasWorkLeft_ && !stint.over()) {
        std::tuple<double, Load*, Direction> cheapest{HUGE_VAL, nullptr, Direction::Forward};
        for (Load& load : loads_) {
            for (const Direction direction : bothDirections) {
                if (const double cost = costOfAsking(load, direction, stint.bound());
                    cost < std::get<0>(cheapest)) {
                    cheapest = {cost, &load, direction};
                }
            }
        }
        const auto [cost, load, direction] = cheapest;
        hasWorkLeft_ = load != nullptr;
        if (hasWorkLeft_) {
            ask(*load, direction, timetables[static_cast<std::size_t>(direction)], stint);
        }
    }
}

void EndsProver::ask(Load& load, Direction direction, const Timetable& known, Stint& stint) {
    // A question is given up after so many times the nodes of the last, so that the others get their turn.
    constexpr std::int64_t patience = 8;
    constexpr std::int64_t leastNodes = 2000;
    constexpr std::int64_t nodesBetweenChecks = 32;
    constexpr std::int64_t workOfANode = 4;
    End& end = load.ends[static_cast<std::size_t>(direction)];
    const Instance& instance = shop_.facing(direction);
    IdleQuestion question = nextQuestion(load, direction, stint.bound());
    question.atMost = idleUntil(instance, known.starts, question);
    std::int64_t nodes = 0;
    const std::optional<LeastIdle> least = leastIdle(instance, question, [&] {
        stint.countWork(workOfANode);
        return ++nodes > leastNodes + patience * end.nodes ||
               (nodes % nodesBetweenChecks == 0 && stint.over());
    });
    stint.countWork(instance.jobCount());
    if (!least) {
        end.nodes = std::max(end.nodes, nodes);
        return;
    }
    end = {question.horizon, *least, least->idle > end.least.idle ? question.horizon : end.neededHorizon,
           std::max(end.nodes / 2, nodes)};
    stint.report(boundOf(load));
}

LowerBound EndsProver::boundOf(const Load& load) const {
    WorkBound work{.stage = load.stage,
                   .jobs = load.jobs,
                   .head = leastHead(shop_.forward, load.stage, load.weights),
                   .work = divideRoundingUp(load.work, load.weights.capacity),
                   .tail =
                       leastHead(shop_.backward, stageFacing(Direction::Backward, load.stage, shop_.forward),
                                 load.weights),
                   .weights = load.weights};
    work.idle = load.value() - work.value();
    const Time step = commonDivisorOfDurations(shop_.forward);
    return {.value = divideRoundingUp(load.value(), step) * step, .term = BoundTerm::ExactEnds, .work = work};
}

std::optional<Timetable> EndsProver::withBestEnds(const Timetable& known) const {
    if (loads_.empty()) {
        return std::nullopt;
    }
    const Load& load = *std::ranges::max_element(loads_, {}, &Load::value);
    if (load.ends[0].least.opening.jobs.empty() && load.ends[1].least.opening.jobs.empty()) {
        return std::nullopt;
    }
    // Only the order of these starts counts. A job that both ends want goes first.
    Timetable keys = known;
    for (const Direction direction : {Direction::Backward, Direction::Forward}) {
        const Opening& opening = load.ends[static_cast<std::size_t>(direction)].least.opening;
        const StageId last = stageFacing(direction, load.stage, shop_.forward);
        for (int position = 0; position < std::ssize(opening.jobs); ++position) {
            const JobId job = opening.jobs[position];
            for (StageId stage = 0; stage < shop_.forward.stageCount(); ++stage) {
                const Task& task = shop_.facing(direction).task(job, stage);
                const Time start = opening.starts[position * (last + 1) + std::min(stage, last)];
                keys.starts.at(stageFacing(direction, stage, shop_.forward))[job] =
                    direction == Direction::Forward ? start - 2 * known.makespan
                                                    : 3 * known.makespan - start - task.duration;
            }
        }
    }
    return justify(shop_.forward, std::move(keys));
}

} // namespace cdads
