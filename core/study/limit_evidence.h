#pragma once

#include "core/study/claims.h"

namespace cdads {

/// What the runs of two contenders show about their limit. Only runs that the limit has ended are evidence,
/// and only on cases whose optimum they are not known to have reached.
struct LimitEvidence {
    /// A run's late gain is what it gained after the first of so many parts. The projection looks as far
    /// ahead.
    static constexpr int horizon = 4;

    HeadToHead score;
    /// Cases on which both have made just the same improvements, so that their tie says nothing.
    int notYetApart = 0;
    /// Other cases, on which the late gain of one that is not ahead is at least as large as the lead.
    int unsettled = 0;
    /// The score with a longer limit, if each run made its late gain once more.
    HeadToHead projected;

    int cases() const { return score.shorter + score.longer + score.equal; }
    /// Whether a third of that many cases are not yet apart or unsettled.
    bool leavesManyOpen(int of) const;
    /// There is no verdict, and many cases are open.
    bool isTooShort() const;
    /// The projection has another verdict than the runs.
    bool mayChange() const;
};

/// An English sentence on the open cases among that many. `subject` names the two.
std::string openCasesInWords(const LimitEvidence& evidence, int of, const std::string& subject);

LimitEvidence limitEvidence(std::span<const StudyRun> runs, std::size_t one, std::size_t other);

/// English sentences on the verdicts of findingsOf() that the limit has shaped. Empty if it has shaped none.
std::vector<std::string> limitWarningsOf(const Study& study, std::span<const StudyRun> runs);

/// A sentence if the sign test could call no contender better, even one that won every case.
std::optional<std::string> warningOnFewCases(const Study& study);

} // namespace cdads
