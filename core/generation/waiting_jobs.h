#pragma once

#include "core/generation/priority_rule.h"

#include <algorithm>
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
        firstWord_ = words_;
        endWord_ = 0;
        fitting_.assign(words_ * (processors + 1), 0);
        for (std::size_t position = 0; position < list.size(); ++position) {
            positions_[list[position]] = static_cast<unsigned>(position);
            fitting_[tasks[list[position]].size * words_ + position / wordBits] |= bitOf(position);
        }
        for (std::size_t word = words_; word < fitting_.size(); ++word) {
            fitting_[word] |= fitting_[word - words_];
        }
    }

    void add(JobId job) {
        const std::size_t word = positions_[job] / wordBits;
        waiting_[word] |= bitOf(positions_[job]);
        firstWord_ = std::min(firstWord_, word);
        endWord_ = std::max(endWord_, word + 1);
    }

    /// Removes the job that is first in the list among those that need at most `free` processors.
    JobId takeFirstFitting(int free) {
        while (firstWord_ < endWord_ && waiting_[firstWord_] == 0) {
            ++firstWord_;
        }
        while (firstWord_ < endWord_ && waiting_[endWord_ - 1] == 0) {
            --endWord_;
        }
        for (std::size_t word = firstWord_; word < endWord_; ++word) {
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
    /// Outside these words nobody waits.
    std::size_t firstWord_ = 0;
    std::size_t endWord_ = 0;
    /// For each number of free processors, the jobs that need no more than that.
    std::vector<Word> fitting_;
};

} // namespace cdads
