#pragma once

#include "core/bounds/lower_bound.h"
#include "core/generation/priority_rule.h"

#include <span>
#include <vector>

namespace cdads {

/// The parallel scheme for many priority lists at once, one in each vector lane. It gives the same makespans
/// as ParallelScheme, but no start times: it serves to find the few lists that are worth generating.
class ListBatch {
public:
    struct Entry {
        PriorityList list{};
        /// The positions whose rivals are wanted.
        int watchedBegin = 0;
        int watchedEnd = 0;

        /// Output: the makespan, or the cutoff if it is not below that.
        Time makespan = 0;
        /// Output: the first later position whose job could have started when a watched one did; the length
        /// of the list if there is none. Only the stages that were needed to find `makespan` count.
        int firstRival = 0;
    };

    /// The jobs that visit a stage, grouped by size.
    struct SizeClass {
        int size;
        std::vector<JobId> jobs;
    };
    struct Stage {
        std::vector<SizeClass> classes;
        int visitors;
        StageBound bound;
    };

    /// The instance must outlive the batch.
    explicit ListBatch(const Instance& instance);

    /// How many lists one call takes for this cutoff. 0 where the plain scheme is faster, as with many
    /// hundreds of jobs, or where the times do not fit into a lane.
    std::size_t capacity(Time cutoff) const;

    /// Takes from 1 to capacity(cutoff) entries.
    void evaluate(std::span<Entry> entries, Time cutoff) const;

private:
    template <typename Lane>
    bool fitsInto(Time cutoff) const;

    const Instance& instance_;
    std::vector<Stage> stages_;
    Time longestJob_ = 0;
    int mostProcessors_ = 0;
};

} // namespace cdads
