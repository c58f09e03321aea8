#pragma once

#include "core/bounds/lower_bound.h"
#include "core/constraints/score.h"
#include "core/generation/timetable.h"
#include "core/model/random.h"
#include "core/search/budget.h"

#include <atomic>
#include <mutex>

namespace cdads {

/// What the threads of one round share.
struct RoundState {
    /// The best of all threads. In a repeatable round they stay as they were at its start.
    std::atomic<Time> makespan;
    std::atomic<Time> bound;
    /// No stint goes on past so much work: one has closed the gap with that much.
    std::atomic<std::int64_t> closedAt = never;
    bool repeatable = false;
    /// As they were at its start. `makespan` is that of a schedule with this miss and tardiness.
    Time miss = 0;
    Time tardiness = 0;
    Time tardinessBound = 0;
};

/// One thread's part of a round: how long it may work, and where it leaves what it finds.
/// It fills its own cache lines, because its thread writes to it all the time.
class alignas(64) Stint {
public:
    struct Limits {
        /// On the budget's clock.
        std::optional<double> untilSeconds;
        std::optional<std::int64_t> work;
    };
    struct Findings {
        std::optional<Timetable> timetable;
        std::optional<LowerBound> bound;
        /// Instead of the timetable, where the thread has named the processors itself.
        std::optional<Schedule> schedule{};
        /// Of either.
        Score score = noScore;
        Time tardinessBound = 0;
        /// A score that some thread has reached, and that no schedule beats.
        std::optional<Score> unbeatable{};
    };

    Stint(const Budget& budget, Limits limits, RoundState& round, std::uint64_t seed);

    Random& random() { return random_; }

    /// The best that this thread may know of.
    Score score() const { return std::min(score_, Score{round_.miss, round_.tardiness, round_.makespan}); }
    Time makespan() const { return score().makespan; }
    /// A schedule with this score is optimal.
    Score scoreBound() const { return {0, std::max(tardinessBound_, round_.tardinessBound), bound()}; }
    Time bound() const { return std::max(bound_, round_.bound.load()); }

    bool over() const { return progress() >= 1; }
    /// From 0 to 1.
    double progress() const;
    /// Work that the stint still has room for, at most `wanted`.
    std::int64_t allowed(std::int64_t wanted) const;

    void countEvaluations(std::int64_t count);
    /// Work that tries no schedule, in about the time of so many evaluations.
    void countWork(std::int64_t count) { work_ += count; }
    std::int64_t evaluations() const { return evaluations_; }
    std::int64_t work() const { return work_; }

    /// Each is kept if it is better than all before.
    void report(const Timetable& timetable);
    void report(const Timetable& timetable, const Score& score);
    void report(Schedule schedule, const Score& score);
    void report(const LowerBound& bound);
    void reportTardinessBound(Time bound);
    /// No schedule beats this score, which a known schedule has.
    void reportProof(const Score& unbeatable);
    /// The work that it had done when it closed the gap; `never` if it has not.
    std::int64_t closedAt() const { return closedAt_; }

    /// What is new since the last call. It alone may be called from another thread.
    Findings takeFindings();

private:
    bool isClosed() const { return isProven_ || !(scoreBound() < score()); }
    void noteScore(const Score& score);
    void noteIfClosed();

    const Budget& budget_;
    Limits limits_;
    RoundState& round_;
    Random random_;
    double startSeconds_;
    std::int64_t evaluations_ = 0;
    std::int64_t work_ = 0;
    Score score_ = noScore;
    Time tardinessBound_ = 0;
    bool isProven_ = false;
    Time bound_ = 0;
    std::int64_t closedAt_ = never;
    std::mutex mutex_;
    Findings findings_;
};

} // namespace cdads
