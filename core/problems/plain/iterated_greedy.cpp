#include "core/problems/plain/iterated_greedy.h"

#include "core/generation/job_sequence.h"
#include "core/kernels/passing_sequence.h"
#include "core/model/averages.h"
#include "core/search/annealing.h"

#include <algorithm>
#include <cassert>

namespace cdads {
namespace {

/// A JobSequence with the calls of a PassingSequence.
class StraightSequence {
public:
    StraightSequence(const Instance& instance, const PriorityList& jobs) : sequence_(instance) {
        assign(jobs);
    }

    const PriorityList& runs() const { return sequence_.jobs(); }
    void assign(const PriorityList& jobs) { sequence_.assign(jobs); }
    void remove(JobId job) {
        sequence_.remove(static_cast<int>(std::ranges::find(runs(), job) - runs().begin()));
    }
    Timetable timetable() const { return sequence_.timetable(); }

    Time insertAtBest(JobId job, int firstToTry) {
        const JobSequence::Insertion best = sequence_.bestInsertion(job, firstToTry);
        sequence_.insert(job, best.position);
        return best.makespan;
    }

private:
    JobSequence sequence_;
};

JobId jobOfRun(JobId job) {
    return job;
}

JobId jobOfRun(const PassingSequence::Run& run) {
    return run.job;
}

template <typename Sequence>
class IteratedGreedy final : public Neighbourhood {
public:
    IteratedGreedy(const Instance& instance, const PriorityList& start, Stint& stint)
        : jobCount_(instance.jobCount()), sequence_(instance, start), random_(stint.random()),
          stint_(stint), best_{start, Direction::Forward, sequence_.timetable()},
          makespan_(best_.makespan()) {
        descend();
    }

    const ListedTimetable& best() const { return best_; }

    void step(Stint& /*stint*/, double temperature) override {
        const auto before = sequence_.runs();
        const Time makespanBefore = makespan_;
        rebuildPartly();
        descend();
        if (static_cast<double>(makespan_ - makespanBefore) > drawTolerance(random_, temperature)) {
            sequence_.assign(before);
            makespan_ = makespanBefore;
        }
    }

private:
    int length() const { return static_cast<int>(sequence_.runs().size()); }

    void insertAtBest(JobId job) {
        makespan_ = sequence_.insertAtBest(job, random_.between(0, length()));
        stint_.countEvaluations(stint_.allowed(length()));
    }

    void rebuildPartly() {
        // Ruiz and Stützle's choice.
        constexpr int jobsTakenOut = 4;
        std::vector<JobId> out(std::min(jobsTakenOut, jobCount_));
        for (JobId& job : out) {
            job = jobOfRun(sequence_.runs()[random_.between(0, length() - 1)]);
            sequence_.remove(job);
        }
        for (const JobId job : out) {
            insertAtBest(job);
        }
    }

    /// Neighbouring positions share most of their heads and tails, so they are taken in turn.
    void descend() {
        int position = random_.between(0, length() - 1);
        auto before = sequence_.runs();
        for (int withoutGain = 0; withoutGain < jobCount_ && makespan_ > stint_.bound() && !stint_.over();
             ++withoutGain) {
            const Time makespanBefore = makespan_;
            before = sequence_.runs();
            const JobId job = jobOfRun(before[position++ % length()]);
            sequence_.remove(job);
            insertAtBest(job);
            // One insertion cannot give back a job that passed several others.
            if (makespan_ > makespanBefore) {
                sequence_.assign(before);
                makespan_ = makespanBefore;
            }
            withoutGain = makespan_ < makespanBefore ? 0 : withoutGain;
        }
        assert(sequence_.timetable().makespan == makespan_);
        if (makespan_ < best_.makespan()) {
            best_.timetable = sequence_.timetable();
            if constexpr (std::is_same_v<Sequence, StraightSequence>) {
                best_.list = sequence_.runs();
            }
            stint_.report(*best_.timetable);
        }
    }

    int jobCount_;
    Sequence sequence_;
    Random& random_;
    Stint& stint_;
    ListedTimetable best_;
    Time makespan_;
};

/// The temperatures are in mean durations.
template <typename Sequence>
ListedTimetable iterate(const Instance& instance, const PriorityList& start, Cooling cooling, Stint& stint) {
    IteratedGreedy<Sequence> greedy(instance, start, stint);
    anneal(greedy, cooling.scaled(meanDuration(instance)), stint);
    return greedy.best();
}

} // namespace

ListedTimetable iterateGreedily(const Instance& instance, const PriorityList& start, Stint& stint) {
    // Ruiz and Stützle's constant temperature.
    return iterate<StraightSequence>(instance, start, {0.04, 0.04}, stint);
}

ListedTimetable iterateWithPassing(const Instance& instance, const PriorityList& start, Stint& stint) {
    // With few jobs there is time to leave a valley and to find another.
    constexpr double heatOfAllJobs = 3;
    const double hot = std::clamp(heatOfAllJobs / instance.jobCount(), 0.04, 0.3);
    return iterate<PassingSequence>(instance, start, {hot, hot / 3}, stint);
}

} // namespace cdads
