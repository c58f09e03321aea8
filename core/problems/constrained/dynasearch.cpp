#include "core/problems/constrained/dynasearch.h"

#include "core/generation/job_sequence.h"
#include "core/problems/constrained/insertion_phase.h"

#include <algorithm>
#include <cassert>

namespace cdads {
namespace {

class Dynasearch final : public Member {
public:
    Dynasearch(const OpenWork& work, const PriorityList& start) : work_(work) {
        for (const JobId piece : start) {
            jobs_.push_back({work.pieces().length(piece),
                             work.dates(piece).due - work.surroundings().releases[piece],
                             work.dates(piece).weight, piece});
        }
    }

    std::unique_ptr<Member> clone() const override { return std::make_unique<Dynasearch>(*this); }
    double energy() const override { return static_cast<double>(cost_); }

    void step(Stint& stint, double temperature) override {
        const std::vector<Job> before = jobs_;
        const Time costBefore = cost_;
        // The descent undoes fewer at once, and takes long to mend more.
        constexpr int kicks = 6;
        const int last = static_cast<int>(jobs_.size()) - 1;
        for (int kick = 0; kick < kicks && cost_ != never; ++kick) {
            const int one = stint.random().between(0, last);
            std::swap(
                jobs_[one],
                jobs_[stint.random().between(std::max(0, one - farthest), std::min(last, one + farthest))]);
        }
        while (improve(stint) && !stint.over()) {
        }
        if (cost_ + work_.fixedScore().tardiness < stint.score().tardiness) {
            PriorityList order;
            std::ranges::transform(jobs_, std::back_inserter(order), &Job::piece);
            const Timetable timetable = timetableInOrder(work_, order);
            const Score score = work_.scoreOf(work_.endsOf(timetable));
            assert(score.tardiness == cost_ + work_.fixedScore().tardiness);
            stint.report(timetable, score);
        }
        if (static_cast<double>(cost_ - costBefore) > drawTolerance(stint.random(), temperature)) {
            jobs_ = before;
            cost_ = costBefore;
        }
    }

private:
    /// No move spans more positions, which keeps a pass over thousands of jobs short.
    static constexpr int farthest = 128;

    struct Job {
        Time duration;
        Time due;
        Time weight;
        JobId piece;

        Time costAt(Time end) const { return weight * std::max<Time>(0, end - due); }
    };
    enum class Kind { Stay, Swap, Postpone, Advance };
    /// The best way to arrange the first so many jobs ends with this move, which begins at `first`.
    struct Choice {
        Time cost = 0;
        int first = 0;
        Kind kind = Kind::Stay;
    };

    /// One pass of the dynamic program. Tells whether it gained anything.
    bool improve(Stint& stint) {
        const auto count = static_cast<int>(jobs_.size());
        ends_.assign(1, 0);
        costs_.assign(1, 0);
        lateWeights_.assign(1, 0);
        for (const Job& job : jobs_) {
            ends_.push_back(ends_.back() + job.duration);
            costs_.push_back(costs_.back() + job.costAt(ends_.back()));
            lateWeights_.push_back(lateWeights_.back() + (ends_.back() > job.due ? job.weight : 0));
        }
        choices_.assign(count + 1, {});
        postponed_.assign(count, 0);
        for (int last = 0; last < count; ++last) {
            choices_[last + 1] = bestEndingAt(last);
        }
        for (int end = count; end > 0; end = choices_[end].first) {
            apply(choices_[end], end);
        }
        // About sixteen pairs take as long as the quickest evaluation.
        stint.countEvaluations(stint.allowed(1 + count * std::min(count / 2, farthest) / 16));
        cost_ = choices_.back().cost;
        return cost_ < costs_.back();
    }

    Choice bestEndingAt(int last) {
        const Job& late = jobs_[last];
        const Time end = ends_[last + 1];
        Choice best{choices_[last].cost + late.costAt(end), last};
        const auto consider = [&best](Time cost, int first, Kind kind) {
            if (cost < best.cost) {
                best = {cost, first, kind};
            }
        };
        Time pushedBack = 0;
        for (int first = last - 1; first >= std::max(0, last - farthest); --first) {
            const Job& early = jobs_[first];
            const Time before = choices_[first].cost;
            const Time lateFirst = late.costAt(ends_[first] + late.duration);
            const Time earlyLast = early.costAt(end);
            postponed_[first] += late.costAt(end - early.duration);
            pushedBack += early.costAt(ends_[first + 1] + late.duration);
            consider(before + postponed_[first] + earlyLast, first, Kind::Postpone);
            consider(before + lateFirst + pushedBack, first, Kind::Advance);
            // Tardiness is convex, so the jobs between cost at least what their present slope says.
            const Time shift = late.duration - early.duration;
            const Time between =
                costs_[last] - costs_[first + 1] + shift * (lateWeights_[last] - lateWeights_[first + 1]);
            if (before + lateFirst + earlyLast + std::max<Time>(0, between) < best.cost) {
                consider(before + lateFirst + earlyLast + costOfShifted(first + 1, last, shift), first,
                         Kind::Swap);
            }
        }
        return best;
    }

    Time costOfShifted(int begin, int end, Time shift) const {
        Time cost = 0;
        for (int position = begin; position < end; ++position) {
            cost += jobs_[position].costAt(ends_[position + 1] + shift);
        }
        return cost;
    }

    void apply(const Choice& choice, int end) {
        const auto first = jobs_.begin() + choice.first;
        const auto last = jobs_.begin() + end - 1;
        if (choice.kind == Kind::Swap) {
            std::iter_swap(first, last);
        } else if (choice.kind != Kind::Stay) {
            std::rotate(first, choice.kind == Kind::Postpone ? first + 1 : last, last + 1);
        }
    }

    const OpenWork& work_;
    std::vector<Job> jobs_;
    Time cost_ = never;
    // Of the first so many jobs.
    std::vector<Time> ends_;
    std::vector<Time> costs_;
    std::vector<Time> lateWeights_;
    std::vector<Choice> choices_;
    /// By position: the cost of the jobs that this one would pass, if it moved behind the last that was
    /// looked at.
    std::vector<Time> postponed_;
};

} // namespace

bool isOneMachine(const OpenWork& work) {
    const std::vector<Time>& releases = work.surroundings().releases;
    const std::span<const BusyPeriod> busy = work.surroundings().busyAt(0);
    return work.pieces().stageCount() == 1 && runsOneTaskAtATime(work.pieces()) &&
           std::ranges::min(releases) == std::ranges::max(releases) &&
           (busy.empty() || busy.back().to <= releases.front());
}

std::unique_ptr<Member> openDynasearch(const OpenWork& work, const PriorityList& start) {
    return std::make_unique<Dynasearch>(work, start);
}

} // namespace cdads
