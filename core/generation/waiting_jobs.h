#pragma once

#include "core/generation/priority_rule.h"

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace cdads {

/// The jobs that wait in front of one stage. A job is one bit, at its position in the priority list, so
/// "the first that fits" is the lowest bit of two sets' intersection.
class WaitingJobs {
public:
    static constexpr JobId nobody = -1;

    /// Starts empty, for a stage with these tasks.
    void reset(const PriorityList& list, std::span<const Task> tasks, int processors) {
        list_ = list;
        words_ = (list.size() + wordBits - 1) / wordBits;
        positions_.resize(list.size());
        waiting_.assign(words_, 0);
        fitting_.assign(words_ * (processors + 1), 0);
        for (std::size_t position = 0; position < list.size(); ++position) {
            positions_[list[position]] = static_cast<unsigned>(position);
            fitting_[tasks[list[position]].size * words_ + position / wordBits] |= bitOf(position);
        }
        for (std::size_t word = words_; word < fitting_.size(); ++word) {
            fitting_[word] |= fitting_[word - words_];
        }
    }

    void add(JobId job) { waiting_[positions_[job] / wordBits] |= bitOf(positions_[job]); }

    /// Removes the job that is first in the list among those that need at most `free` processors.
    JobId takeFirstFitting(int free) {
        for (std::size_t word = 0; word < words_; ++word) {
            if (const Word candidates = waiting_[word] & fitting_[free * words_ + word]; candidates != 0) {
                const int bit = std::countr_zero(candidates);
                waiting_[word] ^= bitOf(bit);
                return list_[word * wordBits + bit];
            }
        }
        return nobody;
    }

private:
    using Word = std::uint64_t;
    static constexpr std::size_t wordBits = 64;

    static Word bitOf(std::size_t position) { return Word{1} << (position % wordBits); }

    std::span<const JobId> list_;
    std::size_t words_ = 0;
    std::vector<unsigned> positions_;
    std::vector<Word> waiting_;
    /// For each number of free processors, the jobs that need no more than that.
    std::vector<Word> fitting_;
};

} // namespace cdads
