#include "core/study/limit_evidence.h"

#include "core/model/input_error.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace cdads {
namespace {

/// Of one contender on one case, by seed.
using SeededRuns = std::vector<const StudyRun*>;

double bestBoundOf(const SeededRuns& ones, const SeededRuns& others) {
    double bound = 0;
    for (const SeededRuns* runs : {&ones, &others}) {
        for (const StudyRun* run : *runs) {
            bound = std::max({bound, run->lowerBound.toDouble(), run->yardstick().toDouble()});
        }
    }
    return bound;
}

bool wasCutOff(const StudyRun& run) {
    return run.result.stoppedBy == StopReason::TimeLimit ||
           run.result.stoppedBy == StopReason::EvaluationLimit;
}

/// Since the first part of the run, or since its first schedule if that came later.
double lateGainOf(const StudyRun& run) {
    if (!wasCutOff(run) || run.steps.empty()) {
        return 0;
    }
    const auto isEarly = [&run](const StudyStep& step) {
        return run.result.stoppedBy == StopReason::EvaluationLimit
                   ? step.evaluations * LimitEvidence::horizon <= run.result.evaluations
                   : step.seconds * LimitEvidence::horizon <= run.result.seconds;
    };
    const auto firstLate = std::find_if_not(run.steps.begin() + 1, run.steps.end(), isEarly);
    return std::prev(firstLate)->makespan.toDouble() - run.makespan.toDouble();
}

struct CaseOutlook {
    double reached = 0;
    double projected = 0;
};

CaseOutlook outlookOf(const SeededRuns& runs, double bound) {
    CaseOutlook sums;
    for (const StudyRun* run : runs) {
        sums.reached += run->makespan.toDouble();
        sums.projected += std::max(bound, run->makespan.toDouble() - lateGainOf(*run));
    }
    const auto count = static_cast<double>(runs.size());
    return {sums.reached / count, sums.projected / count};
}

bool areNotYetApart(const StudyRun* one, const StudyRun* other) {
    return (wasCutOff(*one) || wasCutOff(*other)) && one->makespan == other->makespan &&
           std::ranges::equal(one->steps, other->steps, {}, &StudyStep::makespan, &StudyStep::makespan);
}

bool isCatchingUp(const CaseOutlook& one, const CaseOutlook& other) {
    return one.projected < one.reached && one.projected <= other.reached && other.reached <= one.reached;
}

void addLead(HeadToHead& score, double lead) {
    score.shorter += lead > 0 ? 1 : 0;
    score.longer += lead < 0 ? 1 : 0;
    score.equal += lead == 0 ? 1 : 0;
}

/// 1 if the first is better, -1 if the second is, and 0 without a verdict.
int winnerOf(const HeadToHead& score) {
    const int leader = score.shorter > score.longer ? 1 : -1;
    return score.isDecisive() ? leader : 0;
}

std::string projectionWarning(const LimitEvidence& evidence, const std::string& first,
                              const std::string& second) {
    const int now = winnerOf(evidence.score);
    const int later = winnerOf(evidence.projected);
    const std::string& gaining = later > now ? first : second;
    const std::string& other = later > now ? second : first;
    return fmt::format(
        "The limit cut {} off while it was gaining on {}. At that pace, {} times the limit would {}.",
        gaining, other, LimitEvidence::horizon,
        later == 0 ? "leave them too close to call" : "make it the better one");
}

} // namespace

bool LimitEvidence::leavesManyOpen(int of) const {
    return of > 0 && 3 * (notYetApart + unsettled) >= of;
}

bool LimitEvidence::isTooShort() const {
    return !score.isDecisive() && leavesManyOpen(cases());
}

bool LimitEvidence::mayChange() const {
    return winnerOf(projected) != winnerOf(score);
}

std::string openCasesInWords(const LimitEvidence& evidence, int of, const std::string& subject) {
    std::string when = evidence.unsettled > 0 ? "while one was still catching up" : "before they differed";
    if (evidence.unsettled > 0 && evidence.notYetApart > 0) {
        when += fmt::format(" ({}), or before they differed ({})", evidence.unsettled, evidence.notYetApart);
    }
    return fmt::format("On {} of {}, the limit cut off {} {}.", evidence.notYetApart + evidence.unsettled,
                       counted(of, "instance"), subject, when);
}

LimitEvidence limitEvidence(std::span<const StudyRun> runs, std::size_t one, std::size_t other) {
    std::map<std::size_t, std::pair<SeededRuns, SeededRuns>> byCase;
    for (const StudyRun& run : runs) {
        if (!run.failed() && (run.contender == one || run.contender == other)) {
            auto& [ones, others] = byCase[run.studied];
            (run.contender == one ? ones : others).push_back(&run);
        }
    }
    LimitEvidence evidence;
    for (const auto& [studied, both] : byCase) {
        const auto& [ones, others] = both;
        if (ones.empty() || others.empty()) {
            continue;
        }
        const double bound = bestBoundOf(ones, others);
        const CaseOutlook first = outlookOf(ones, bound);
        const CaseOutlook second = outlookOf(others, bound);
        addLead(evidence.score, second.reached - first.reached);
        addLead(evidence.projected, second.projected - first.projected);
        if (ones.front()->makespan.toDouble() > bound && std::ranges::equal(ones, others, areNotYetApart)) {
            ++evidence.notYetApart;
        } else if (isCatchingUp(first, second) || isCatchingUp(second, first)) {
            ++evidence.unsettled;
        }
    }
    return evidence;
}

std::vector<std::string> limitWarningsOf(const Study& study, std::span<const StudyRun> runs) {
    std::vector<std::string> warnings;
    for (std::size_t other = 1; other < study.contenders.size(); ++other) {
        const std::string& first = study.contenders.front().label;
        const std::string& second = study.contenders[other].label;
        const LimitEvidence evidence = limitEvidence(runs, 0, other);
        if (evidence.isTooShort()) {
            warnings.push_back(
                openCasesInWords(evidence, evidence.cases(), fmt::format("{} or {}", first, second)));
        } else if (evidence.mayChange()) {
            warnings.push_back(projectionWarning(evidence, first, second));
        }
    }
    return warnings;
}

std::optional<std::string> warningOnFewCases(const Study& study) {
    int needed = 1;
    while (!HeadToHead{needed}.isDecisive()) {
        ++needed;
    }
    if (study.contenders.size() < 2 || std::ssize(study.cases) >= needed) {
        return std::nullopt;
    }
    return fmt::format("It takes at least {} to call one method better, whatever the limit.",
                       counted(needed, "instance"));
}

} // namespace cdads
