#pragma once

#include "core/model/random.h"
#include "core/problems/detailed/sequence_scheme.h"

namespace cdads {

/// Draws changes of a scheme's accepted solution, and makes them in its trial.
class SequenceMoves {
public:
    /// A task that moves gets `choice`, unless the move itself gives it processors.
    SequenceMoves(SequenceScheme& scheme, Random& random, Choice choice)
        : scheme_(scheme), instance_(scheme.instance()), random_(random), choice_(choice) {}

    // Each returns false if the draw changed nothing. The first three work on a range of stages.

    /// Puts a job next to another, often one of its family.
    bool moveJob();
    bool swapJobs();
    /// Moves the jobs that follow each other in one family on one processor, as a block.
    bool moveFamilyRun();

    /// Gives a task another processor in place of one of its own.
    bool changeProcessor();
    /// Two processors trade their tasks for a stretch of the order.
    bool tradeProcessors();
    /// Changes whether a task may end close before a pin.
    bool changeFit();
    /// Gives other processors to a pin that leaves them open. `named` are the stages without such pins.
    bool reassignPin(std::span<const FixedStage> named);

private:
    struct Pair {
        StageId stage;
        JobId job;
        JobId other;
    };
    struct Stages {
        StageId first;
        StageId last;
    };

    bool chance(int percent) { return random_.between(0, 99) < percent; }
    std::optional<TaskRef> drawTask();
    std::optional<Pair> drawPair(bool prefersOwnFamily);
    Stages drawStages(StageId stage);
    /// In the accepted order. For a job that is not in it: where its time would put it.
    int placeOf(JobId job, StageId stage) const;
    bool isMovable(JobId job, StageId stage) const;
    /// Puts the jobs, in their order at the stage, before that place of the accepted order.
    bool relocate(std::span<const JobId> jobs, StageId stage, int place);
    /// Gives the job the processors that `model` has in the accepted solution, if they suit it.
    void takeProcessors(JobId job, JobId model, StageId stage);
    std::vector<JobId> familyRunAround(JobId job, StageId stage) const;

    SequenceScheme& scheme_;
    const Instance& instance_;
    Random& random_;
    Choice choice_;
};

} // namespace cdads
