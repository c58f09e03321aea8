#include "core/study/forecast.h"

#include "core/study/limit_evidence.h"
#include "core/study/optimum_proof.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace cdads {
namespace {

/// For one seed. It is infinite if a contender has no time limit.
double mostSecondsOfACase(const Study& study) {
    double seconds = 0;
    for (const Contender& contender : study.contenders) {
        seconds += effectiveTimeLimit(contender.options).value_or(HUGE_VAL);
    }
    return seconds;
}

/// With the cases in order of size, the middle one of each of a few equal parts.
std::vector<std::size_t> sampleOfCases(const Study& study, double seconds) {
    // Short limits leave time for more, and it is short limits that need the evidence.
    const auto mostTried =
        static_cast<std::size_t>(std::clamp(seconds / mostSecondsOfACase(study), 6.0, 36.0));
    std::vector<std::size_t> bySize(study.cases.size());
    std::iota(bySize.begin(), bySize.end(), 0);
    std::ranges::stable_sort(bySize, {}, [&](std::size_t index) {
        return std::pair(study.cases[index].data.jobs.size(), study.cases[index].data.stages.size());
    });
    std::vector<std::size_t> sample(std::min(mostTried, bySize.size()));
    for (std::size_t part = 0; part < sample.size(); ++part) {
        sample[part] = bySize[(2 * part + 1) * bySize.size() / (2 * sample.size())];
    }
    return sample;
}

/// Gives the runs ever more time, so that the slow ones cannot use it up before the quick ones are known.
class StudyTrial {
public:
    StudyTrial(const Study& study, double seconds, const std::stop_token& stop)
        : study_(study), sample_(sampleOfCases(study, seconds)) {
        constexpr double firstCap = 0.03;
        constexpr double growth = 4;
        for (const std::size_t studied : sample_) {
            for (std::size_t contender = 0; contender < study.contenders.size(); ++contender) {
                unfinished_.emplace_back(studied, contender);
            }
        }
        const Budget budget(seconds, std::nullopt, stop);
        for (double cap = firstCap; cap < 2 * seconds && !unfinished_.empty(); cap *= growth) {
            std::erase_if(unfinished_, [&](const Pairing& each) { return finishes(each, cap, budget); });
        }
    }

    std::optional<double> expectedSeconds() const {
        double sum = 0;
        for (const StudyRun& run : finished_) {
            sum += run.result.seconds;
        }
        for (const auto& [studied, contender] : unfinished_) {
            sum += limitOf(contender);
        }
        if (finished_.empty() || std::isinf(sum)) {
            return std::nullopt;
        }
        return sum * study_.seeds * static_cast<double>(study_.cases.size()) /
               static_cast<double>(sample_.size());
    }

    std::optional<std::string> warningOn(std::size_t other) const {
        const LimitEvidence evidence = limitEvidence(finished_, 0, other);
        const auto tried = static_cast<int>(sample_.size());
        if (!evidence.leavesManyOpen(tried)) {
            return std::nullopt;
        }
        return fmt::format("The limit may be too short to tell {} from {}. {}",
                           study_.contenders.front().label, study_.contenders[other].label,
                           openCasesInWords(evidence, tried, "trial runs"));
    }

private:
    /// A case and a contender.
    using Pairing = std::pair<std::size_t, std::size_t>;

    double limitOf(std::size_t contender) const {
        return effectiveTimeLimit(study_.contenders[contender].options).value_or(HUGE_VAL);
    }

    /// Whether the run has ended as it would in the study.
    bool finishes(const Pairing& pairing, double cap, const Budget& budget) {
        const bool hasFullLimit = limitOf(pairing.second) <= 2 * cap;
        const double seconds = hasFullLimit ? limitOf(pairing.second) : cap;
        if (budget.stopRequested() || budget.seconds() + seconds > budget.secondsLimit()) {
            return false;
        }
        Study single{{study_.cases[pairing.first]}, {study_.contenders[pairing.second]}};
        single.contenders.front().options.timeLimit = seconds;
        const std::size_t before = finished_.size();
        const auto keep = [&](StudyRun run) {
            if (hasFullLimit || run.result.stoppedBy != StopReason::TimeLimit) {
                std::tie(run.studied, run.contender) = pairing;
                finished_.push_back(std::move(run));
            }
        };
        runStudy(single, 0, keep, budget.stopToken());
        return finished_.size() > before;
    }

    const Study& study_;
    std::vector<std::size_t> sample_;
    std::vector<Pairing> unfinished_;
    std::vector<StudyRun> finished_;
};

} // namespace

StudyForecast forecastOf(const Study& study) {
    StudyForecast forecast{.runs = study.runCount()};
    if (const double ofACase = mostSecondsOfACase(study); !std::isinf(ofACase)) {
        forecast.mostSeconds = ofACase * study.seeds * static_cast<double>(study.cases.size());
    }
    for (const StudyCase& each : study.cases) {
        const bool isSmall = std::ssize(each.data.jobs) <= optimum_proof::mostJobs;
        forecast.casesToProve += study.provesSmallCases && isSmall ? 1 : 0;
    }
    forecast.mostProofSeconds = forecast.casesToProve * optimum_proof::mostSeconds;
    if (const std::optional<std::string> warning = warningOnFewCases(study)) {
        forecast.warnings.push_back(*warning);
    }
    return forecast;
}

StudyForecast forecastByTrial(const Study& study, double seconds, const std::stop_token& stop) {
    StudyForecast forecast = forecastOf(study);
    const StudyTrial trial(study, seconds, stop);
    forecast.expectedSeconds = trial.expectedSeconds();
    for (std::size_t other = 1; other < study.contenders.size(); ++other) {
        if (const std::optional<std::string> warning = trial.warningOn(other)) {
            forecast.warnings.push_back(*warning);
        }
    }
    return forecast;
}

} // namespace cdads
