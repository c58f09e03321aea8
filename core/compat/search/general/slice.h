#pragma once

#include "core/deprecated.h"
#include "core/search/general/general_search.h"

CDADS_DEPRECATED_HEADER("use Crew and Stint")

namespace cdads {

/// A stretch of the budget, in seconds or in the evaluations that they stand for.
class Slice {
public:
    Slice(GeneralSearch& search, double seconds);

    static double secondsLeft(GeneralSearch& search);
    static double evaluationsPerSecond(const Instance& instance);
    static int threadsFor(const GeneralSearch& search);

    double seconds() const { return seconds_; }
    double progress() const;
    bool over() const { return search_.finished() || progress() >= 1; }
    std::optional<std::int64_t> evaluationsLeft() const;
    Interruption asInterruption() const;

private:
    GeneralSearch& search_;
    double seconds_;
    double startSeconds_;
    std::int64_t startEvaluations_;
    std::optional<std::int64_t> evaluations_;
};

} // namespace cdads
