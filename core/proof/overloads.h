#pragma once

#include "core/model/instance.h"

#include <optional>

namespace cdads {

/// The sets of jobs that need more processors than the stage has, while any one fewer would fit. A schedule
/// overloads the stage exactly if the tasks of such a set all overlap each other.
/// Nothing if the sets hold more than `mostPairs` pairs in all.
std::optional<std::vector<std::vector<JobId>>> minimalOverloads(const Instance& instance, StageId stage,
                                                                std::int64_t mostPairs);

/// The clause against one overload. `before` gives the literal for "the first ends before the second starts".
template <typename Before>
std::vector<int> somePairInOrder(std::span<const JobId> overload, Before before) {
    std::vector<int> clause;
    for (const JobId first : overload) {
        for (const JobId second : overload) {
            if (first != second) {
                clause.push_back(before(first, second));
            }
        }
    }
    return clause;
}

} // namespace cdads
