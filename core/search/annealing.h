#pragma once

#include "core/search/crew.h"
#include "core/search/temperature.h"

#include <memory>

namespace cdads {

/// A solution, and the moves that lead away from it. It belongs to one thread at a time.
class Neighbourhood {
public:
    /// A run of steps at one temperature.
    struct Visit {
        std::int64_t steps = 1;
        /// Reading the clock costs more than a quick step.
        std::int64_t stepsBetweenChecks = 1;
    };

    virtual ~Neighbourhood() = default;

    /// Chooses the part of the solution that the next steps work on.
    virtual Visit open(Stint& /*stint*/, double /*temperature*/) { return {}; }
    /// Tries a move or a few, takes one with annealing's odds, and counts its evaluations.
    virtual void step(Stint& stint, double temperature) = 0;
    /// Whether it has found what it looks for.
    virtual bool isDone(const Stint& /*stint*/) const { return false; }
    /// Ends a visit that had any steps to make, and reports what they found.
    virtual void close(Stint& /*stint*/) {}
};

/// The annealing loop of every problem. It runs until the stint is over or the neighbourhood is done.
void anneal(Neighbourhood& neighbourhood, Cooling cooling, Stint& stint);

/// A neighbourhood that can be copied and ranked.
class Member : public Neighbourhood {
public:
    virtual std::unique_ptr<Member> clone() const = 0;
    /// Of its current solution. Less is better.
    virtual double energy() const = 0;
};

/// About how many moves lead away from a timetable: each task next to each other job.
inline double movesOf(const Instance& instance) {
    return static_cast<double>(instance.taskCount()) * instance.jobCount();
}

/// With too little time to recover from the heat, annealing takes only this share of it.
double affordableHeat(const Instance& instance, double seconds);

/// Anneals several copies of `start` on all threads. From time to time the better half replaces the worse.
/// The more time there is for the size of the shop, the more copies it starts with. A step takes `cost` times
/// as long as one in a window of a plain shop.
void annealPopulation(Crew& crew, const Instance& instance, const Member& start, Cooling cooling,
                      double seconds, std::int64_t cost = 1);

} // namespace cdads
