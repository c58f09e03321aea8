#pragma once

#include "core/model/schedule.h"

#include <algorithm>
#include <vector>

namespace cdads {

/// One value for each processor of a stage. Neighbours that were set together are stored once, so a task
/// on 500 processors costs no more than a task on one.
template <typename Value>
class ProcessorMap {
public:
    ProcessorMap(int processors, Value initial) : runs_{{0, initial}, {processors, initial}} {}

    /// Calls visit(part, value) for each part of the range that holds one value.
    template <typename Visit>
    void forEach(ProcessorRange range, Visit visit) const {
        for (std::size_t run = runHolding(range.first); runs_[run].first < range.end(); ++run) {
            const int first = std::max(runs_[run].first, range.first);
            const int end = std::min(runs_[run + 1].first, range.end());
            visit(ProcessorRange{first, end - first}, runs_[run].value);
        }
    }

    void set(ProcessorRange range, Value value) {
        const auto first = static_cast<std::ptrdiff_t>(startRunAt(range.first));
        const auto end = static_cast<std::ptrdiff_t>(startRunAt(range.end()));
        runs_[first].value = value;
        runs_.erase(runs_.begin() + first + 1, runs_.begin() + end);
    }

private:
    struct Run {
        int first;
        Value value;
    };

    std::size_t runHolding(int processor) const {
        return std::ranges::upper_bound(runs_, processor, {}, &Run::first) - runs_.begin() - 1;
    }

    std::size_t startRunAt(int processor) {
        std::size_t run = runHolding(processor);
        if (runs_[run].first != processor) {
            const Run rest{processor, runs_[run].value};
            runs_.insert(runs_.begin() + static_cast<std::ptrdiff_t>(++run), rest);
        }
        return run;
    }

    /// Ascending; the last one only marks the end.
    std::vector<Run> runs_;
};

} // namespace cdads
