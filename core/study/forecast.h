#pragma once

#include "core/study/study.h"

namespace cdads {

/// What can be said of a study before it runs.
struct StudyForecast {
    std::size_t runs = 0;
    /// If each run takes its time limit. Nothing if one has none.
    std::optional<double> mostSeconds{};
    /// The proofs of the small cases' optima come on top of the runs.
    int casesToProve = 0;
    double mostProofSeconds = 0;
    /// Of the runs, judged by a trial. One that the trial could not finish counts with its limit.
    std::optional<double> expectedSeconds{};
    /// English sentences on why the study may fail to tell its contenders apart.
    std::vector<std::string> warnings{};
};

/// By counting alone.
StudyForecast forecastOf(const Study& study);

/// Also tries each contender on a few cases, from small to large, for about so many seconds in all. It warns
/// of the limit only from trial runs that had all of it. After a stop, the result is that of the trial so
/// far.
StudyForecast forecastByTrial(const Study& study, double seconds, const std::stop_token& stop = {});

} // namespace cdads
