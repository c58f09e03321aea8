#include "core/proof/formula.h"

#include "core/bounds/lower_bound.h"
#include "core/model/averages.h"
#include "core/proof/overloads.h"
#include "core/proof/queues.h"

#include <algorithm>
#include <cmath>

namespace cdads {

std::optional<FormulaPlan> planFormula(const Instance& instance, Time ceiling, std::int64_t mostClauses) {
    constexpr double leastUnitsInATask = 10;
    // Longer ladders slow every step of the solver, and spare it few chains.
    constexpr double mostUnitsInATask = 200;
    const double jobs = instance.jobCount();
    double clausesAtOneTick = 0;
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            if (!instance.task(job, stage).skipped()) {
                clausesAtOneTick += (jobs + 1) * static_cast<double>(ceiling - instance.length(job));
            }
        }
    }
    const double room = static_cast<double>(mostClauses) - instance.stageCount() * jobs * jobs * jobs;
    if (room <= 0) {
        return std::nullopt;
    }
    const Time step = commonDivisorOfDurations(instance);
    const double unit = std::max(clausesAtOneTick / room, meanDuration(instance) / mostUnitsInATask);
    if (unit > std::max(static_cast<double>(step), meanDuration(instance) / leastUnitsInATask)) {
        return std::nullopt;
    }
    const double queueClauses = std::ldexp(jobs * instance.stageCount(), instance.jobCount());
    FormulaPlan plan{ceiling, step * (1 + static_cast<Time>(unit) / step),
                     queueClauses <= static_cast<double>(mostClauses)};
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        auto overloads = minimalOverloads(instance, stage, mostClauses / instance.stageCount());
        if (!overloads) {
            return std::nullopt;
        }
        plan.overloads.push_back(std::move(*overloads));
    }
    return plan;
}

Formula::Formula(const Instance& instance, FormulaPlan plan, CaDiCaL::Solver& solver)
    : instance_(instance), plan_(std::move(plan)), clauses_(solver), starts_(instance.stageCount()),
      lastStarts_(instance.jobCount()), before_(indexOf(instance.stageCount(), 0, 0)) {}

bool Formula::complete(const Interruption& interruption) {
    const int jobs = instance_.jobCount();
    for (; tasksAdded_ < jobs * instance_.stageCount(); ++tasksAdded_) {
        if (interrupts(interruption)) {
            return false;
        }
        const StageId stage = tasksAdded_ / jobs;
        const JobId job = tasksAdded_ % jobs;
        if (!instance_.task(job, stage).skipped()) {
            addTask(stage, job);
        }
        if (job == jobs - 1) {
            addOverloads(stage);
            addTransitivity(stage);
            if (plan_.withQueues) {
                addQueues(stage, true);
                addQueues(stage, false);
            }
        }
    }
    return true;
}

int Formula::makespanAtMost(Time makespan) {
    const int literal = clauses_.newVariables(1);
    for (const std::vector<Start>& starts : starts_) {
        for (const Start& start : starts) {
            clauses_.add({-literal, makespan < start.tail
                                        ? -truth
                                        : start.ladder.atMost((makespan - start.tail) / unit())});
        }
    }
    return literal;
}

std::size_t Formula::indexOf(StageId stage, JobId first, JobId second) const {
    const std::size_t jobs = instance_.jobCount();
    return (stage * jobs + first) * jobs + second;
}

void Formula::addTask(StageId stage, JobId job) {
    const Task& task = instance_.task(job, stage);
    const Time toEnd = task.duration + task.tail;
    const Start start{job, task.duration / unit(), toEnd,
                      clauses_.newLadder(task.head / unit(), (plan_.ceiling - 1 - toEnd) / unit())};
    if (lastStarts_[job]) {
        clauses_.addPrecedence(truth, lastStarts_[job]->ladder, lastStarts_[job]->duration, start.ladder);
    }
    for (const Start& other : starts_[stage]) {
        const bool exclusive =
            task.size + instance_.task(other.job, stage).size > instance_.processors(stage);
        const int forth = before_[indexOf(stage, job, other.job)] = clauses_.newVariables(1);
        const int back = before_[indexOf(stage, other.job, job)] =
            exclusive ? -forth : clauses_.newVariables(1);
        clauses_.addPrecedence(forth, start.ladder, start.duration, other.ladder);
        clauses_.addPrecedence(back, other.ladder, other.duration, start.ladder);
        if (!exclusive) {
            clauses_.add({-forth, -back});
        }
    }
    lastStarts_[job] = starts_[stage].emplace_back(start);
}

void Formula::addOverloads(StageId stage) {
    for (const std::vector<JobId>& jobs : plan_.overloads[stage]) {
        clauses_.add(
            somePairInOrder(jobs, [&](JobId first, JobId second) { return before(stage, first, second); }));
    }
}

void Formula::addTransitivity(StageId stage) {
    for (const Start& first : starts_[stage]) {
        for (const Start& second : starts_[stage]) {
            for (const Start& third : starts_[stage]) {
                if (first.job != second.job && second.job != third.job && first.job != third.job) {
                    clauses_.add({-before(stage, first.job, second.job),
                                  -before(stage, second.job, third.job),
                                  before(stage, first.job, third.job)});
                }
            }
        }
    }
}

/// A task keeps clear of a queue ahead of it or behind it. That follows from the other clauses, but only by
/// trying every order of the queue.
void Formula::addQueues(StageId stage, bool ahead) {
    std::vector<int> clause;
    for (const Queue& queue : tightQueues(instance_, stage, ahead ? &Task::head : &Task::tail)) {
        for (const Start& start : starts_[stage]) {
            if (std::ranges::binary_search(queue.jobs, start.job)) {
                continue;
            }
            const Time latest = plan_.ceiling - 1 - queue.time - instance_.task(start.job, stage).duration;
            clause = {ahead ? -start.ladder.atMost(queue.time / unit() - 1)
                            : start.ladder.atMost(latest / unit())};
            for (const JobId job : queue.jobs) {
                clause.push_back(ahead ? -before(stage, job, start.job) : -before(stage, start.job, job));
            }
            clauses_.add(clause);
        }
    }
}

} // namespace cdads
