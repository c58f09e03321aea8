#include "core/problems/detailed/setup_greedy.h"

#include "core/model/averages.h"
#include "core/problems/detailed/setup_sequence.h"
#include "core/search/annealing.h"

#include <cassert>

namespace cdads {
namespace {

class SetupGreedy final : public Neighbourhood {
public:
    SetupGreedy(const Instance& instance, const PriorityList& start, Stint& stint)
        : instance_(instance), sequence_(instance), random_(stint.random()), stint_(stint) {
        sequence_.assign(start);
        makespan_ = sequence_.makespan();
        descend();
    }

    void step(Stint& /*stint*/, double temperature) override {
        const PriorityList before = sequence_.jobs();
        const Time makespanBefore = makespan_;
        rebuildPartly();
        descend();
        if (static_cast<double>(makespan_ - makespanBefore) > drawTolerance(random_, temperature)) {
            sequence_.assign(before);
            makespan_ = makespanBefore;
        }
    }

private:
    int length() const { return static_cast<int>(sequence_.jobs().size()); }

    void takeOut(int position, int count, PriorityList& out) {
        out.insert(out.end(), sequence_.jobs().begin() + position,
                   sequence_.jobs().begin() + position + count);
        sequence_.remove(position, count);
    }

    void insertAtBest(std::span<const JobId> block, Time toBeat) {
        const SetupSequence::Insertion best =
            sequence_.bestInsertion(block, random_.between(0, length()), toBeat);
        sequence_.insert(block, best.position);
        makespan_ = best.makespan;
        stint_.countEvaluations(stint_.allowed(length()));
    }

    void rebuildPartly() {
        constexpr int fewestOut = 4;
        constexpr int mostOut = 8;
        const int count = std::min(random_.between(fewestOut, mostOut), length());
        PriorityList out;
        // Half of the time they are neighbours, since changeovers tie a job to those.
        if (random_.between(0, 1) == 0) {
            takeOut(random_.between(0, length() - count), count, out);
            for (int left = count; left > 1; --left) {
                std::swap(out[left - 1], out[random_.between(0, left - 1)]);
            }
        }
        while (std::ssize(out) < count) {
            takeOut(random_.between(0, length() - 1), 1, out);
        }
        for (const JobId& job : out) {
            insertAtBest({&job, 1}, never);
        }
    }

    /// The jobs from that position on that follow each other without a changeover, or else a few.
    int blockAt(int position) {
        const PriorityList& jobs = sequence_.jobs();
        const auto sharesFamilies = [&](JobId other) {
            for (StageId stage = 0; stage < instance_.stageCount(); ++stage) {
                if (instance_.rules(stage).family(other) != instance_.rules(stage).family(jobs[position])) {
                    return false;
                }
            }
            return true;
        };
        const auto run =
            std::find_if_not(jobs.begin() + position, jobs.end(), sharesFamilies) - jobs.begin() - position;
        return run > 1 ? static_cast<int>(run) : std::min(random_.between(2, 4), length() - position);
    }

    /// Neighbouring positions share most of their heads and tails, so they are taken in turn.
    void descend() {
        constexpr int percentBlocks = 20;
        const int jobs = length();
        int position = random_.between(0, jobs - 1);
        PriorityList block;
        for (int withoutGain = 0; withoutGain < jobs && makespan_ > stint_.bound() && !stint_.over();
             ++withoutGain) {
            const Time before = makespan_;
            position = (position + 1) % jobs;
            block.clear();
            takeOut(position, random_.between(0, 99) < percentBlocks ? blockAt(position) : 1, block);
            insertAtBest(block, before + 1);
            withoutGain = makespan_ < before ? 0 : withoutGain;
        }
        assert(sequence_.makespan() == makespan_);
        if (makespan_ < stint_.makespan()) {
            stint_.report(sequence_.schedule(), {0, 0, makespan_});
        }
    }

    const Instance& instance_;
    SetupSequence sequence_;
    Random& random_;
    Stint& stint_;
    Time makespan_ = 0;
};

} // namespace

void iterateWithSetups(const Instance& instance, const PriorityList& start, Stint& stint) {
    // In mean durations.
    constexpr Cooling cooling{0.2, 0.04};
    SetupGreedy greedy(instance, start, stint);
    anneal(greedy, cooling.scaled(meanDuration(instance)), stint);
}

} // namespace cdads
