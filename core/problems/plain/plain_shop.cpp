#include "core/problems/plain/plain_shop.h"

#include "core/generation/parallel_scheme.h"
#include "core/generation/processor_assignment.h"
#include "core/generation/shelves.h"
#include "core/problems/plain/plain_phases.h"
#include "core/search/leaf_screen.h"

namespace cdads {

PlainShop::PlainShop(const Instance& instance, SearchSettings settings)
    : instance_(instance), settings_(std::move(settings)) {}

const Instance& PlainShop::instance(Direction direction) {
    if (direction == Direction::Forward) {
        return instance_;
    }
    if (!mirror_) {
        mirror_ = instance_.mirror();
    }
    return *mirror_;
}

Scheme& PlainShop::scheme(Direction direction) {
    std::unique_ptr<Scheme>& generator = schemes_.at(static_cast<std::size_t>(direction));
    if (!generator) {
        generator = makeScheme(settings_.scheme, instance(direction));
    }
    return *generator;
}

Score PlainShop::evaluate(const PriorityList& list, Direction direction, const Score& toBeat,
                          const Interruption& interruption) {
    Scheme& generator = scheme(direction);
    generator.setInterruption(interruption);
    const std::optional<Time> makespan = generator.generate(list, toBeat.makespan);
    return makespan ? Score{0, 0, *makespan} : noScore;
}

bool PlainShop::wasPruned(Direction direction) {
    return scheme(direction).stagesBegun() < instance_.stageCount();
}

std::unique_ptr<LeafFilter> PlainShop::makeLeafFilter(Direction direction) {
    return std::make_unique<LeafScreen>(instance(direction), settings_);
}

std::optional<Schedule> PlainShop::publishList(Direction direction, const Score& score,
                                               const Interruption& interruption) {
    const bool backward = direction == Direction::Backward;
    const StartTimes& starts = scheme(direction).startTimes();
    std::optional<Schedule> schedule = assignProcessors(
        instance_, backward ? reflect(instance_, starts, score.makespan) : starts, interruption);
    if (schedule && backward) {
        schedule = shiftLeft(instance_, std::move(*schedule));
    }
    return interrupts(interruption) ? std::nullopt : std::move(schedule);
}

std::optional<Schedule> PlainShop::publish(const Timetable& timetable, const Interruption& interruption) {
    const std::optional<Timetable> early = justify(instance_, timetable, interruption);
    std::optional<Schedule> schedule =
        early ? assignProcessors(instance_, early->starts, interruption) : std::nullopt;
    // Only then does each task wait for a job or a processor that the chart can point at.
    return schedule ? std::optional(shiftLeft(instance_, std::move(*schedule))) : std::nullopt;
}

/// Whatever the settings say, it must be quick.
Schedule PlainShop::lastResort(Search& search) {
    if (instance_.taskCount() > mostTasksInHaste) {
        return stackOnShelves(instance_);
    }
    ParallelScheme quickest(instance_);
    quickest.generate(priorityList(instance_, search.rules().front()));
    return assignProcessors(instance_, quickest.startTimes()).value();
}

std::unique_ptr<Phases> PlainShop::makePhases(Search& search, Crew& crew) {
    return makePlainPhases(search, crew);
}

} // namespace cdads
