#include "core/problems/plain/iterated_greedy.h"

#include "core/generation/job_sequence.h"
#include "core/model/averages.h"
#include "core/search/annealing.h"

#include <algorithm>
#include <cassert>

namespace cdads {
namespace {

class IteratedGreedy final : public Neighbourhood {
public:
    IteratedGreedy(const Instance& instance, const PriorityList& start, Stint& stint)
        : sequence_(instance), random_(stint.random()), stint_(stint), best_{start} {
        sequence_.assign(start);
        best_.timetable = sequence_.timetable();
        makespan_ = best_.makespan();
        descend();
    }

    const ListedTimetable& best() const { return best_; }

    void step(Stint& /*stint*/, double temperature) override {
        const PriorityList before = sequence_.jobs();
        const Time makespanBefore = makespan_;
        rebuildPartly();
        descend();
        assert(sequence_.timetable().makespan == makespan_);
        if (static_cast<double>(makespan_ - makespanBefore) > drawTolerance(random_, temperature)) {
            sequence_.assign(before);
            makespan_ = makespanBefore;
        }
    }

private:
    int length() const { return static_cast<int>(sequence_.jobs().size()); }

    void insertAtBest(JobId job) {
        const JobSequence::Insertion best = sequence_.bestInsertion(job, random_.between(0, length()));
        sequence_.insert(job, best.position);
        makespan_ = best.makespan;
        stint_.countEvaluations(stint_.allowed(length()));
    }

    void rebuildPartly() {
        constexpr int jobsTakenOut = 4;
        std::vector<JobId> out(std::min(jobsTakenOut, length()));
        std::ranges::generate(out, [this] { return sequence_.remove(random_.between(0, length() - 1)); });
        for (const JobId job : out) {
            insertAtBest(job);
        }
    }

    /// Neighbouring positions share most of their heads and tails, so they are taken in turn.
    void descend() {
        int position = random_.between(0, length() - 1);
        for (int withoutGain = 0; withoutGain < length() && makespan_ > stint_.bound() && !stint_.over();
             ++withoutGain) {
            const Time before = makespan_;
            insertAtBest(sequence_.remove(position));
            position = (position + 1) % length();
            withoutGain = makespan_ < before ? 0 : withoutGain;
        }
        if (makespan_ < best_.makespan()) {
            best_ = {sequence_.jobs(), Direction::Forward, sequence_.timetable()};
            stint_.report(*best_.timetable);
        }
    }

    JobSequence sequence_;
    Random& random_;
    Stint& stint_;
    ListedTimetable best_;
    Time makespan_ = never;
};

} // namespace

ListedTimetable iterateGreedily(const Instance& instance, const PriorityList& start, Stint& stint) {
    // Ruiz and Stützle's constant temperature, in mean durations.
    constexpr Cooling constant{0.04, 0.04};
    IteratedGreedy greedy(instance, start, stint);
    anneal(greedy, constant.scaled(meanDuration(instance)), stint);
    return greedy.best();
}

} // namespace cdads
