#include "core/search/search.h"

#include "core/generation/parallel_scheme.h"

namespace cdads {

Search::Search(const Instance& instance, const SearchSettings& settings, int threads, Budget budget,
               Observer* observer)
    : instance_(instance), settings_(settings), threads_(threads), budget_(std::move(budget)),
      observer_(observer), bound_(bestQuickBound(instance)), incumbent_(instance) {
    if (observer_ != nullptr) {
        observer_->onBound(bound_);
    }
}

const Instance& Search::instance(Direction direction) {
    if (direction == Direction::Forward) {
        return instance_;
    }
    if (!mirror_) {
        mirror_ = instance_.mirror();
    }
    return *mirror_;
}

std::vector<PriorityRule> Search::rules() const {
    if (settings_.rule) {
        return {*settings_.rule};
    }
    return {rulesInRestartOrder.begin(), rulesInRestartOrder.end()};
}

std::vector<Direction> Search::directions(Directions unlessSet) const {
    const Directions wanted = settings_.directions.value_or(unlessSet);
    if (wanted == Directions::Both) {
        return {Direction::Forward, Direction::Backward};
    }
    return {wanted == Directions::Forward ? Direction::Forward : Direction::Backward};
}

StopReason Search::stopReason() const {
    return reachedBound() ? StopReason::Bound : budget_.reason().value_or(StopReason::Exhausted);
}

std::optional<Time> Search::evaluate(const PriorityList& list, Direction direction, Time toBeat) {
    Scheme& generator = scheme(direction);
    const std::optional<Time> makespan = generator.generate(list, settings_.pruning ? toBeat : never);
    // Counted only now, or the last allowed evaluation would interrupt itself.
    budget_.countEvaluation();
    if (!makespan || *makespan >= toBeat) {
        return std::nullopt;
    }
    offer(generator.startTimes(), *makespan, direction);
    return makespan;
}

void Search::announceRestart(PriorityRule rule, Direction direction, std::int64_t leafBudget) {
    if (observer_ != nullptr) {
        observer_->onRestart({rule, direction, leafBudget, budget_.seconds()});
    }
}

std::shared_ptr<const Schedule> Search::bestSchedule() {
    if (!incumbent_.exists()) {
        // Whatever the settings say, this must be quick, and the serial scheme is quadratic in the jobs.
        ParallelScheme quick(instance_);
        const Time makespan = quick.generate(priorityList(instance_, rules().front())).value();
        budget_.countEvaluation();
        offer(quick.startTimes(), makespan, Direction::Forward);
    }
    return incumbent_.schedule();
}

Scheme& Search::scheme(Direction direction) {
    std::unique_ptr<Scheme>& generator = schemes_.at(static_cast<std::size_t>(direction));
    if (!generator) {
        generator = makeScheme(settings_.scheme, instance(direction));
        generator->setInterruption([this] { return budget_.spent().has_value(); });
    }
    return *generator;
}

void Search::offer(const StartTimes& starts, Time makespan, Direction direction) {
    if (incumbent_.offer(starts, makespan, direction) && observer_ != nullptr) {
        observer_->onImprovement({incumbent_.schedule(), budget_.seconds(), budget_.evaluations()});
    }
}

} // namespace cdads
