#pragma once

#include "core/constraints/fixed_work.h"
#include "core/constraints/score.h"
#include "core/model/interruption.h"
#include "core/placing/stage_placer.h"

#include <memory>

namespace cdads {

/// The stages with their pins in place. Copies of a solution share them.
using FixedStages = std::vector<std::shared_ptr<const FixedStage>>;

/// Who decides on a task's processors.
enum class Choice : std::uint8_t {
    /// The placer, each time.
    Open,
    /// The placer, the next time. They are kept from then on.
    OpenOnce,
    Kept,
};

/// What a solution decides at one stage: the order of the free tasks, and their processors.
struct StageSequence {
    struct Decision {
        Choice choice = Choice::Open;
        Fit fit = Fit::Safe;
    };

    std::shared_ptr<const FixedStage> fixed;
    std::vector<JobId> order;
    /// By job.
    std::vector<Decision> decisions;
    /// Job by job, as many as each holds. See SequenceScheme::processorsOfJob().
    std::vector<Processor> processors;
};

/// Times sequences stage by stage with a StagePlacer. It keeps an accepted solution, and times a change of it
/// from the first task that differs. A pin that its job reaches too late counts in the score.
class SequenceScheme {
public:
    struct Outcome {
        Score score = noScore;
        /// These two tell solutions of one score apart: the mean end of the jobs, and the mean time that the
        /// processors spend on tasks and changeovers.
        double meanEnd = 0;
        double meanUse = 0;
    };

    /// Every stage begins with its free tasks in the order of their jobs. `fixed` must outlive it.
    SequenceScheme(const FixedWork& fixed, const FixedStages& stages, Objective objective);

    const FixedWork& fixed() const { return *fixed_; }
    const Instance& instance() const { return fixed_->instance(); }
    void setThrift(const Thrift& thrift) { thrift_ = thrift; }
    /// Lets the stages count in `meanUse` by how busy they are in the accepted solution. Times it anew.
    void stressBusyStages();

    // These are about the accepted solution.
    const StageSequence& sequence(StageId stage) const { return accepted_[stage].sequence; }
    /// In the time that the stage works.
    Slot slot(JobId job, StageId stage) const { return accepted_[stage].slots[job]; }
    /// When the job arrives at the stage.
    Time arrival(JobId job, StageId stage) const { return readyBefore(stage, false)[job]; }
    /// About how much later the task could end; 0 before the first refreshTails().
    Time slack(JobId job, StageId stage) const;
    const Outcome& outcome() const { return outcome_; }
    /// It is valid if no pin is missed.
    Schedule schedule() const;
    /// For assertions: whether timing it from scratch gives the same.
    bool isTimedRightly() const;

    template <typename Sequence>
    auto processorsOfJob(Sequence& sequence, JobId job) const {
        const std::vector<int>& offsets = (*offsets_)[sequence.fixed->stage()];
        return std::span(sequence.processors).subspan(offsets[job], offsets[job + 1] - offsets[job]);
    }

    /// The stage's sequence in the trial, to be changed from one position of its order to another.
    StageSequence& change(StageId stage, int first = 0, int last = std::numeric_limits<int>::max());
    /// Makes the trial the schedule's orders and processors. The fixed tasks must be where it has them.
    void follow(const Schedule& schedule);
    /// Times the trial. Gives up, with noScore, once the makespan is known to exceed `cutoff`.
    const Outcome& tryChanges(Time cutoff = never, const Interruption& interruption = {});
    /// Works out how long the accepted orders need after each task, unless it did so a few accept() ago. From
    /// the first call on, a trial is also given up once such a tail takes a delayed task behind the change
    /// past the cutoff. That is a good guess while the processors are kept.
    void refreshTails();
    /// Only after a tryChanges() that was not given up.
    void accept();
    void discard();

private:
    struct Totals {
        Time miss = 0;
        Time used = 0;
    };
    struct Timed {
        StageSequence sequence;
        /// By job. `ready` is for the next stage, and the job's end if this is its last.
        std::vector<Slot> slots;
        std::vector<Time> ready;
        /// Before each position of the order, then behind the last, and then with the remaining pins.
        std::vector<Totals> totals;
        Time lateForPins = 0;
    };
    static constexpr int unchanged = std::numeric_limits<int>::max();

    const Timed& current(StageId stage) const {
        return firstChanged_[stage] == unchanged ? accepted_[stage] : trial_[stage];
    }
    const std::vector<Time>& readyBefore(StageId stage, bool ofTrial) const;
    void noteArrivals(StageId stage);
    void resumePlacer(const Timed& timed, int position);
    bool timeStage(StageId stage, Time cutoff);
    void sumUp();

    const FixedWork* fixed_;
    Objective objective_;
    Thrift thrift_;
    std::shared_ptr<const std::vector<std::vector<int>>> offsets_;
    /// By stage: the jobs that skip it.
    std::shared_ptr<const std::vector<std::vector<JobId>>> skippers_;
    std::vector<Time> releases_;
    /// By job; `never` without one.
    std::vector<Time> dueDates_;
    std::vector<Timed> accepted_;
    std::vector<Timed> trial_;
    std::vector<int> firstChanged_;
    std::vector<int> lastChanged_;
    /// By stage, and then by job: how much earlier than the makespan the task must end.
    std::vector<std::vector<Time>> tails_;
    int acceptedSinceTails_ = 0;
    /// By stage, for Outcome::meanUse.
    std::vector<double> weightsOfUse_;
    std::vector<StagePlacer> placers_;
    Outcome outcome_;
    Outcome tried_;
    std::vector<char> isResumed_;
    std::vector<Time> neededAt_;
    std::vector<std::pair<Time, FamilyId>> nextOnProcessor_;
};

} // namespace cdads
