#include "core/kernels/passing_sequence.h"

#include <algorithm>
#include <limits>
#include <utility>

// Highway compiles this file once for each instruction set, and picks one at run time.
// clang-format off
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/passing_sequence.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace cdads::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using PassingLane = PassingSequence::Lane;
using PassingTag = hn::CappedTag<PassingLane, 8>;
using Positions = hn::Vec<PassingTag>;

/// The new job and its neighbour on their way through the stages in one order, from either end of the shop.
template <bool NewJobFirst>
struct Pair {
    Positions job;
    Positions neighbour;
    /// The longest path that has left the pair so far.
    Positions longest;

    /// `before` and `after` are the stage's times on either side. A duration of 0 skips the stage.
    void pass(Positions before, PassingLane duration, Positions neighbours, Positions after) {
        const PassingTag tag;
        Positions free = before;
        if (NewJobFirst && duration > 0) {
            free = job = hn::Add(hn::Max(job, free), hn::Set(tag, duration));
        }
        const auto visits = hn::Gt(neighbours, hn::Zero(tag));
        free = hn::IfThenElse(visits, hn::Add(hn::Max(neighbour, free), neighbours), free);
        neighbour = hn::IfThenElse(visits, free, neighbour);
        if (!NewJobFirst && duration > 0) {
            free = job = hn::Add(hn::Max(job, free), hn::Set(tag, duration));
        }
        longest = hn::Max(longest, hn::Add(free, after));
    }
};

/// The pair keeps its order up to some stage, and has the other order from there on. Seen from the end of the
/// shop, that is the same order again.
template <bool NewJobFirst>
void tryPassing(PassingSequence::Tables& tables, std::span<const PassingLane> job, int position,
                int tailOffset) {
    const PassingTag tag;
    const auto lanes = static_cast<int>(hn::Lanes(tag));
    const auto stages = static_cast<int>(job.size());
    const int stride = tables.stride;
    const PassingLane* heads = &tables.heads[position];
    const PassingLane* durations = &tables.durations[position];
    const PassingLane* tails = &tables.tails[position + tailOffset + 1];
    const auto load = [](const PassingLane* lane) HWY_ATTR { return hn::LoadU(PassingTag(), lane); };
    PassingLane* kept = tables.scratch.data();
    Pair<NewJobFirst> front{hn::Zero(tag), load(&tables.jobHeads[position]), hn::Zero(tag)};
    for (int stage = 0; stage + 1 < stages; ++stage, kept += 3 * lanes) {
        front.pass(load(heads + stage * stride), job[stage], load(durations + stage * stride),
                   load(tails + stage * stride));
        hn::StoreU(front.job, tag, kept);
        hn::StoreU(front.neighbour, tag, kept + lanes);
        hn::StoreU(front.longest, tag, kept + 2 * lanes);
    }
    Pair<NewJobFirst> back{hn::Zero(tag), load(&tables.jobTails[position + tailOffset]), hn::Zero(tag)};
    const Positions first = load(&tables.firstStages[position]);
    const Positions last = load(&tables.lastStages[position]);
    Positions best = hn::Set(tag, std::numeric_limits<PassingLane>::max());
    Positions bestStage = hn::Zero(tag);
    for (int stage = stages - 1; stage > 0; --stage) {
        kept -= 3 * lanes;
        back.pass(load(tails + stage * stride), job[stage], load(durations + stage * stride),
                  load(heads + stage * stride));
        const Positions makespan =
            hn::Max(hn::Max(load(kept + 2 * lanes), back.longest),
                    hn::Max(hn::Add(load(kept), back.job), hn::Add(load(kept + lanes), back.neighbour)));
        const Positions here = hn::Set(tag, stage);
        const auto gains =
            hn::AndNot(hn::Gt(here, last), hn::And(hn::Lt(first, here), hn::Lt(makespan, best)));
        best = hn::IfThenElse(gains, makespan, best);
        bestStage = hn::IfThenElse(gains, here, bestStage);
    }
    const int row =
        static_cast<int>(NewJobFirst ? PassingSequence::Way::Passed : PassingSequence::Way::Passing) * stride;
    hn::StoreU(best, tag, &tables.makespans[row + position]);
    hn::StoreU(bestStage, tag, &tables.passingStages[row + position]);
}

void tryEveryWay(PassingSequence::Tables& tables, std::span<const PassingLane> job, int runs,
                 int tailOffset) {
    const PassingTag tag;
    for (int position = 0; position <= runs; position += static_cast<int>(hn::Lanes(tag))) {
        Pair<true> alone{hn::Zero(tag), hn::Zero(tag), hn::Zero(tag)};
        for (int entry = position; const PassingLane duration : job) {
            alone.pass(hn::LoadU(tag, &tables.heads[entry]), duration, hn::Zero(tag),
                       hn::LoadU(tag, &tables.tails[entry + tailOffset]));
            entry += tables.stride;
        }
        hn::StoreU(alone.longest, tag, &tables.makespans[position]);
        tryPassing<true>(tables, job, position, tailOffset);
        tryPassing<false>(tables, job, position, tailOffset);
    }
}

} // namespace cdads::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace cdads {
namespace {

/// Room for a whole vector after the last position.
constexpr int spareLanes = 10;

} // namespace

HWY_EXPORT(tryEveryWay);

bool PassingSequence::fits(const Instance& instance) {
    Time total = 0;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        total += instance.length(job);
    }
    // Spare lanes add up stale entries.
    return total < std::numeric_limits<Lane>::max() / 4;
}

PassingSequence::PassingSequence(const Instance& instance, const PriorityList& jobs)
    : instance_(&instance), stageCount_(instance.stageCount()), jobTimes_(instance.jobCount()) {
    // Good schedules have far fewer runs.
    constexpr int mostRunsOfAJob = 3;
    const int stride = tables_.stride = mostRunsOfAJob * instance.jobCount() + spareLanes;
    tables_.heads = tables_.durations = tables_.tails = std::vector<Lane>(stageCount_ * stride);
    tables_.firstStages = tables_.lastStages = tables_.jobHeads = tables_.jobTails = runEnds_ = runTails_ =
        std::vector<Lane>(stride);
    tables_.makespans = tables_.passingStages = std::vector<Lane>(3 * stride);
    tables_.scratch.resize(3 * stageCount_ * spareLanes);
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        runs_.push_back({jobs[job], 0, stageCount_ - 1});
        for (StageId stage = 0; stage < stageCount_; ++stage) {
            durations_.push_back(static_cast<Lane>(instance.task(job, stage).duration));
        }
    }
}

std::span<const PassingSequence::Lane> PassingSequence::durationsOf(JobId job) const {
    return std::span(durations_).subspan(job * stageCount_, stageCount_);
}

int PassingSequence::tailOffset() const {
    return tables_.stride - spareLanes - static_cast<int>(runs_.size());
}

void PassingSequence::invalidate(int firstChanged, int unchangedAtEnd) {
    validHeads_ = std::min(validHeads_, firstChanged);
    validTails_ = std::min(validTails_, unchangedAtEnd);
}

void PassingSequence::assign(const std::vector<Run>& runs) {
    const auto same = [](const Run& one, const Run& other) {
        return one.job == other.job && one.first == other.first && one.last == other.last;
    };
    invalidate(
        static_cast<int>(std::mismatch(runs.begin(), runs.end(), runs_.begin(), runs_.end(), same).first -
                         runs.begin()),
        static_cast<int>(std::mismatch(runs.rbegin(), runs.rend(), runs_.rbegin(), runs_.rend(), same).first -
                         runs.rbegin()));
    runs_ = runs;
}

void PassingSequence::remove(JobId job) {
    const auto count = static_cast<int>(runs_.size());
    int kept = 0;
    for (int position = 0; position < count; ++position) {
        const Run run = runs_[position];
        if (run.job == job) {
            invalidate(kept, count - 1 - position);
        } else if (kept > 0 && runs_[kept - 1].job == run.job) {
            runs_[kept - 1].last = run.last;
            invalidate(kept - 1, count - 1 - position);
        } else {
            runs_[kept++] = run;
        }
    }
    runs_.resize(kept);
}

void PassingSequence::completeHeads() {
    const int stride = tables_.stride;
    std::ranges::fill(jobTimes_, 0);
    for (int position = 0; position < std::ssize(runs_); ++position) {
        const auto [job, first, last] = runs_[position];
        if (position >= validHeads_) {
            tables_.firstStages[position] = first;
            tables_.lastStages[position] = last;
            Lane ready = tables_.jobHeads[position] = jobTimes_[job];
            const Lane* ofJob = durationsOf(job).data();
            Lane* head = &tables_.heads[position];
            Lane* duration = &tables_.durations[position];
            for (StageId stage = 0, stages = stageCount_; stage < stages;
                 ++stage, head += stride, duration += stride) {
                *duration = stage >= first && stage <= last ? ofJob[stage] : 0;
                head[1] = *duration > 0 ? (ready = std::max(ready, *head) + *duration) : *head;
            }
            runEnds_[position] = ready;
        }
        jobTimes_[job] = runEnds_[position];
    }
    validHeads_ = static_cast<int>(runs_.size());
}

void PassingSequence::completeTails() {
    const int stride = tables_.stride;
    const auto count = static_cast<int>(runs_.size());
    std::ranges::fill(jobTimes_, 0);
    for (int position = count - 1; position >= 0; --position) {
        const JobId job = runs_[position].job;
        const int entry = position + tailOffset();
        if (position < count - validTails_) {
            Lane needed = tables_.jobTails[entry] = jobTimes_[job];
            const Lane* durations = &tables_.durations[position];
            Lane* tails = &tables_.tails[entry];
            for (int row = (stageCount_ - 1) * stride; row >= 0; row -= stride) {
                tails[row] = durations[row] > 0 ? (needed = std::max(needed, tails[row + 1]) + durations[row])
                                                : tails[row + 1];
            }
            runTails_[entry] = needed;
        }
        jobTimes_[job] = runTails_[entry];
    }
    validTails_ = count;
}

Time PassingSequence::insertAtBest(JobId job, int firstToTry) {
    completeHeads();
    completeTails();
    const auto count = static_cast<int>(runs_.size());
    HWY_DYNAMIC_DISPATCH(tryEveryWay)(tables_, durationsOf(job), count, tailOffset());
    // Passing adds two runs, and every job that is out must still find room.
    const bool mayPass = tailOffset() > instance_->jobCount() + 1;
    Lane least = std::numeric_limits<Lane>::max();
    int best = 0;
    for (int way = 0; way < (mayPass ? 3 : 1); ++way) {
        const int positions = way == 0 ? count + 1 : count;
        const Lane* row = &tables_.makespans[way * tables_.stride];
        if (const Lane* lowest = std::min_element(row, row + positions); positions > 0 && *lowest < least) {
            least = *lowest;
            const Lane* preferred = std::find(row + firstToTry % positions, row + positions, least);
            best = static_cast<int>((preferred != row + positions ? preferred : lowest) -
                                    tables_.makespans.data());
        }
    }
    // A job with runs on both sides of the position may carry a longer path past it.
    for (StageId stage = 0; stage < stageCount_; ++stage) {
        least = std::max(least, tables_.heads[stage * tables_.stride + count]);
    }
    insert(job, best % tables_.stride, static_cast<Way>(best / tables_.stride), tables_.passingStages[best]);
    return least;
}

void PassingSequence::insert(JobId job, int position, Way way, StageId stage) {
    const Run whole{job, 0, stageCount_ - 1};
    invalidate(position, static_cast<int>(runs_.size()) - position - (way == Way::Straight ? 0 : 1));
    runs_.insert(runs_.begin() + position, whole);
    if (way == Way::Passing) {
        std::swap(runs_[position], runs_[position + 1]);
    }
    if (way != Way::Straight) {
        const Run rest{runs_[position].job, stage, std::exchange(runs_[position].last, stage - 1)};
        runs_.insert(runs_.begin() + position + 2, rest);
    }
}

Timetable PassingSequence::timetable() const {
    Timetable positions{StartTimes(*instance_)};
    for (Time position = 0; const auto& [job, first, last] : runs_) {
        for (StageId stage = first; stage <= last; ++stage) {
            positions.starts.at(stage)[job] = position;
        }
        ++position;
    }
    return justify(*instance_, std::move(positions)).value();
}

} // namespace cdads
#endif
