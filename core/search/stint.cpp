#include "core/search/stint.h"

#include <utility>

namespace cdads {
namespace {

template <typename Better>
void keepBest(std::atomic<std::int64_t>& best, std::int64_t value, Better better) {
    std::int64_t known = best;
    while (better(value, known) && !best.compare_exchange_weak(known, value)) {
    }
}

} // namespace

Stint::Stint(const Budget& budget, Limits limits, RoundState& round, std::uint64_t seed)
    : budget_(budget), limits_(limits), round_(round), random_(seed), startSeconds_(budget.seconds()) {}

double Stint::progress() const {
    if (budget_.stopRequested() || isClosed() || work_ > round_.closedAt) {
        return 1;
    }
    const auto share = [](double done, double all) { return done < all ? done / all : 1; };
    double progress = 0;
    if (limits_.work) {
        progress = share(static_cast<double>(work_), static_cast<double>(*limits_.work));
    }
    if (limits_.untilSeconds) {
        progress = std::max(progress,
                            share(budget_.seconds() - startSeconds_, *limits_.untilSeconds - startSeconds_));
    }
    return progress;
}

std::int64_t Stint::allowed(std::int64_t wanted) const {
    return limits_.work ? std::clamp<std::int64_t>(*limits_.work - work_, 0, wanted) : wanted;
}

void Stint::countEvaluations(std::int64_t count) {
    evaluations_ += count;
    work_ += count;
}

void Stint::report(const Timetable& timetable) {
    report(timetable, {0, 0, timetable.makespan});
}

void Stint::report(const Timetable& timetable, const Score& score) {
    if (score.miss == 0 && score < this->score()) {
        const std::scoped_lock lock(mutex_);
        findings_.timetable = timetable;
        findings_.schedule.reset();
        noteScore(score);
    }
}

void Stint::report(Schedule schedule, const Score& score) {
    if (score < this->score()) {
        const std::scoped_lock lock(mutex_);
        findings_.schedule = std::move(schedule);
        findings_.timetable.reset();
        noteScore(score);
    }
}

void Stint::noteScore(const Score& score) {
    score_ = findings_.score = score;
    if (!round_.repeatable && round_.miss == 0 && score.tardiness == round_.tardiness) {
        keepBest(round_.makespan, score.makespan, std::less());
    }
    noteIfClosed();
}

void Stint::reportTardinessBound(Time bound) {
    const std::scoped_lock lock(mutex_);
    tardinessBound_ = findings_.tardinessBound = std::max(tardinessBound_, bound);
    noteIfClosed();
}

void Stint::reportProof(const Score& unbeatable) {
    const std::scoped_lock lock(mutex_);
    isProven_ = true;
    findings_.unbeatable = unbeatable;
    noteIfClosed();
}

void Stint::report(const LowerBound& bound) {
    if (bound.value <= this->bound()) {
        return;
    }
    bound_ = bound.value;
    {
        const std::scoped_lock lock(mutex_);
        findings_.bound = bound;
    }
    if (!round_.repeatable) {
        keepBest(round_.bound, bound_, std::greater());
    }
    noteIfClosed();
}

Stint::Findings Stint::takeFindings() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(findings_, {});
}

void Stint::noteIfClosed() {
    if (isClosed()) {
        closedAt_ = std::min(closedAt_, work_);
        keepBest(round_.closedAt, round_.repeatable ? work_ : -1, std::less());
    }
}

} // namespace cdads
