#pragma once

#include "core/generation/priority_rule.h"
#include "core/generation/surroundings.h"

#include <array>
#include <cstdint>

namespace cdads {

/// One order of the jobs for all stages, timed as FreeTimes does. It tries one job at several neighbouring
/// positions at once, one in each vector lane, and starts at the first position that changes.
///
/// Its lanes have 16 bits, so it rounds longer times, and it knows only the largest busy periods. Its costs
/// then only guide a search.
class InsertionBatch {
public:
    /// The same on every processor, however many lanes it has.
    static constexpr int positionsAtOnce = 16;
    using Costs = std::array<float, positionsAtOnce>;
    using Lane = std::int16_t;

    /// A job costs `perLateTick` for each tick after `due`, and `perTick` for each tick until it ends.
    struct Price {
        Time due = never;
        double perLateTick = 0;
        double perTick = 0;
    };

    /// What the kernel reads.
    struct Tables {
        struct Step {
            /// Of its stage, in a row.
            int offset;
            int processors;
            int size;
            int firstBusy;
            int endBusy;
            Lane duration;
        };
        struct Job {
            int firstStep;
            int endStep;
            Lane release;
            Lane due;
            float perLateTick;
            float perTick;
        };
        struct Busy {
            Lane from;
            Lane to;
            int size;
        };

        std::vector<Job> jobs;
        std::vector<Step> steps;
        std::vector<Busy> busy;
        /// A row holds the free times of each stage's processors, and after them as many that are never free.
        std::size_t rowLength = 0;
        /// For each position, the row and the cost before it.
        std::vector<Lane> rows;
        std::vector<float> costs;
        int lastValidRow = 0;
    };

    /// Whether its rows fit into a few megabytes.
    static bool fits(const Instance& instance);

    /// Times after `horizon` count as that. The prices are by job.
    InsertionBatch(const Instance& instance, const Surroundings& surroundings, std::span<const Price> prices,
                   Time horizon, PriorityList order);

    const PriorityList& order() const { return order_; }

    /// The costs with the job at position `from` moved to the position `first`, and to those after it. A cost
    /// of `cutoff` or more is given as infinity, like that of a position past the end.
    Costs tryMoves(int from, int first, float cutoff);
    void move(int from, int to);

private:
    Tables tables_;
    PriorityList order_;
};

} // namespace cdads
