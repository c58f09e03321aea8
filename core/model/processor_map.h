#pragma once

#include "core/model/schedule.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

namespace cdads {

/// One value for each processor of a stage. Neighbours that were set together form a run and are stored
/// once, so a task on 500 processors costs little more than a task on one.
template <typename Value>
class ProcessorMap {
public:
    ProcessorMap(int processors, Value initial)
        : values_(processors + 1, initial), runStarts_(processors / wordBits + 1) {
        markRunStart(0);
        markRunStart(processors);
    }

    /// Calls visit(part, value) for each part of the range that holds one value.
    template <typename Visit>
    void forEach(ProcessorRange range, Visit visit) const {
        for (int run = runHolding(range.first); run < range.end();) {
            const int next = runAfter(run);
            const int first = std::max(run, range.first);
            visit(ProcessorRange{first, std::min(next, range.end()) - first}, values_[run]);
            run = next;
        }
    }

    void set(ProcessorRange range, Value value) {
        values_[range.end()] = values_[runHolding(range.end())];
        markRunStart(range.end());
        for (int run = runAfter(range.first); run < range.end(); run = runAfter(run)) {
            runStarts_[run / wordBits] ^= bitOf(run);
        }
        values_[range.first] = value;
        markRunStart(range.first);
    }

private:
    using Word = std::uint64_t;
    static constexpr int wordBits = 64;

    static Word bitOf(int processor) { return Word{1} << (processor % wordBits); }
    static Word bitsUpTo(int processor) { return bitOf(processor) | (bitOf(processor) - 1); }
    void markRunStart(int processor) { runStarts_[processor / wordBits] |= bitOf(processor); }

    int runHolding(int processor) const {
        int word = processor / wordBits;
        Word starts = runStarts_[word] & bitsUpTo(processor);
        while (starts == 0) {
            starts = runStarts_[--word];
        }
        return (word + 1) * wordBits - 1 - std::countl_zero(starts);
    }

    int runAfter(int processor) const {
        int word = processor / wordBits;
        Word starts = runStarts_[word] & ~bitsUpTo(processor);
        while (starts == 0) {
            starts = runStarts_[++word];
        }
        return word * wordBits + std::countr_zero(starts);
    }

    /// A run goes by its first processor, and only that one's value counts. One more run marks the end.
    std::vector<Value> values_;
    std::vector<Word> runStarts_;
};

} // namespace cdads
