#pragma once

#include <cstdint>

namespace cdads {

/// SplitMix64. The standard distributions differ between libraries, and seeded results must not.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next() {
        std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15U;
        mixed = (mixed ^ (mixed >> 30U)) * 0xBF58476D1CE4E5B9U;
        mixed = (mixed ^ (mixed >> 27U)) * 0x94D049BB133111EBU;
        return mixed ^ (mixed >> 31U);
    }

    /// Both ends are included.
    int between(int low, int high) {
        return low + static_cast<int>(next() % (static_cast<std::uint64_t>(high - low) + 1));
    }

private:
    std::uint64_t state_;
};

} // namespace cdads
