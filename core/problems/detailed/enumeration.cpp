#include "core/problems/detailed/enumeration.h"

#include "core/placing/pin_placement.h"
#include "core/placing/stage_placer.h"

namespace cdads {
namespace {

// NOLINTBEGIN(misc-no-recursion): the depth is the number of tasks, which is small here.
class Enumeration {
public:
    Enumeration(const FixedWork& fixed, std::span<const FixedStage> named, Objective objective,
                bool stopsAtTheFirst, Stint& stint)
        : fixed_(fixed), instance_(fixed.instance()), named_(named), objective_(objective),
          stopsAtTheFirst_(stopsAtTheFirst), stint_(stint), choices_(named.size()) {
        for (StageId stage = 0; stage < instance_.stageCount(); ++stage) {
            for (JobId job = 0; job < instance_.jobCount(); ++job) {
                choices_[stage].push_back(processorSetsFor(instance_, {job, stage}));
            }
        }
        for (JobId job = 0; job < instance_.jobCount(); ++job) {
            ready_.push_back(instance_.length(job) > 0 ? instance_.release(job) : 0);
        }
    }

    bool run() {
        enterStage(0);
        return !isGivenUp_;
    }

private:
    /// The tasks of a stage are placed by ascending start, so that each schedule comes up once.
    struct Node {
        const FixedStage& stage;
        StagePlacer placer;
        /// A bit for each job that is still to be placed.
        unsigned open = 0;
        std::pair<Time, JobId> last{0, -1};
    };

    void enterStage(StageId stage) {
        if (stage < instance_.stageCount()) {
            holdOpenPins(named_[stage]);
        } else if (const Score score = scoreOfEnds(ready_); score < stint_.score()) {
            stint_.report(Schedule(tasks_), score);
            isGivenUp_ = stopsAtTheFirst_;
        }
    }

    Score scoreOfEnds(std::span<const Time> ends) const {
        return {0, objective_ == Objective::Tardiness ? weightedTardiness(instance_, ends) : 0,
                std::ranges::max(ends)};
    }

    void holdOpenPins(const FixedStage& stage) {
        const std::span<const Pin> pins = instance_.pinsAt(stage.stage());
        const auto open =
            std::ranges::find_if(pins, [&](const Pin& pin) { return !stage.holds(pin.task.job); });
        if (open == pins.end()) {
            startStage(stage);
            return;
        }
        for (const std::vector<Processor>& choice : choices_[stage.stage()][open->task.job]) {
            const std::vector<int> processors(choice.begin(), choice.end());
            if (FixedStage further = stage; goesOn() && holdPinOn(further, *open, rangesOf(processors))) {
                holdOpenPins(further);
            }
        }
    }

    void startStage(const FixedStage& stage) {
        if (std::ranges::any_of(stage.tasks(),
                                [&](const ScheduledTask& task) { return ready_[task.job] > task.start; })) {
            return;
        }
        const std::vector<Time> before = ready_;
        for (const ScheduledTask& task : stage.tasks()) {
            ready_[task.job] = instance_.readyAfter(task.job, task.stage, task.end);
            tasks_.push_back(task);
        }
        Node root{stage, StagePlacer(stage)};
        for (JobId job = 0; job < instance_.jobCount(); ++job) {
            root.open |= fixed_.isFree(job, stage.stage()) ? 1U << job : 0;
        }
        branch(root);
        tasks_.resize(tasks_.size() - stage.tasks().size());
        ready_ = before;
    }

    bool goesOn() {
        constexpr std::int64_t nodesBetweenChecks = 64;
        if (++nodes_ % nodesBetweenChecks == 0) {
            stint_.countWork(nodesBetweenChecks);
            isGivenUp_ = isGivenUp_ || stint_.over();
        }
        return !isGivenUp_;
    }

    void branch(Node& node) {
        if (!goesOn() || node.placer.miss() > 0 || !(boundAt(node) < stint_.score())) {
            return;
        }
        if (node.open == 0) {
            node.placer.finish();
            if (node.placer.miss() == 0) {
                enterStage(node.stage.stage() + 1);
            }
        }
        for (JobId job = 0; job < instance_.jobCount(); ++job) {
            if ((node.open >> job & 1U) != 0) {
                for (const std::vector<Processor>& choice : choices_[node.stage.stage()][job]) {
                    tryEachGap(node, job, choice);
                }
            }
        }
    }

    /// A task may be better off behind a pin, since it changes that pin's changeover.
    void tryEachGap(const Node& node, JobId job, std::span<const Processor> processors) {
        const StageId stage = node.stage.stage();
        const Time arrival = ready_[job];
        for (Time from = instance_.rules(stage).hours().workedBy(arrival); from != never;) {
            const Slot slot = node.placer.earliest(job, from, processors, Fit::Tight);
            Node child{node.stage, node.placer, node.open & ~(1U << job), {slot.start, job}};
            child.placer.occupy(job, slot, processors);
            from = never;
            for (const Processor processor : processors) {
                from = std::min(from, child.placer.nextBlock(processor).nextStart);
            }
            tasks_.push_back(scheduledTask(node.stage, job, slot, processors));
            if (node.last < child.last && tasks_.back().end <= fixed_.latestEnd(job, stage)) {
                ready_[job] = instance_.readyAfter(job, stage, tasks_.back().end);
                branch(child);
                ready_[job] = arrival;
            }
            tasks_.pop_back();
        }
    }

    /// Each job goes on alone on its quickest processors, and the stage does its open work without a break.
    Score boundAt(const Node& node) {
        const StageId here = node.stage.stage();
        const StageRules& rules = instance_.rules(here);
        Time work = 0;
        frees_.resize(instance_.processors(here));
        for (int processor = 0; processor < instance_.processors(here); ++processor) {
            frees_[processor] =
                std::max(node.last.first, node.placer.freeFrom(static_cast<Processor>(processor)));
        }
        std::ranges::sort(frees_);
        Time leastTail = never;
        ends_ = ready_;
        for (JobId job = 0; job < instance_.jobCount(); ++job) {
            const bool isOpen = (node.open >> job & 1U) != 0;
            if (isOpen) {
                ends_[job] = std::max(ends_[job],
                                      rules.hours().startAfter(frees_[instance_.task(job, here).size - 1]));
                work += instance_.task(job, here).energy();
                leastTail = std::min(leastTail, instance_.task(job, here).tail);
            }
            for (StageId stage = isOpen ? here : here + 1; stage < instance_.stageCount(); ++stage) {
                if (const Task& task = instance_.task(job, stage); !task.skipped()) {
                    const Time start = std::max(ends_[job], fixed_.earliestStart(job, stage));
                    ends_[job] = instance_.readyAfter(
                        job, stage, instance_.rules(stage).hours().endOf(start, task.duration));
                }
            }
        }
        Score bound = scoreOfEnds(ends_);
        // The open work fills the processors up from the one that is free first.
        Time level = never;
        for (int used = 1; used <= std::ssize(frees_) && node.open != 0; ++used) {
            work += frees_[used - 1];
            level = std::min(level, divideRoundingUp(work, used));
        }
        bound.makespan =
            std::max(bound.makespan, node.open != 0 ? rules.hours().endAfter(level) + leastTail : 0);
        return bound;
    }

    const FixedWork& fixed_;
    const Instance& instance_;
    std::span<const FixedStage> named_;
    Objective objective_;
    bool stopsAtTheFirst_;
    Stint& stint_;
    /// By stage, and then by job.
    std::vector<std::vector<std::vector<std::vector<Processor>>>> choices_;
    /// By job: when it can go on after its last task that is placed.
    std::vector<Time> ready_;
    std::vector<Time> ends_;
    std::vector<Time> frees_;
    std::vector<ScheduledTask> tasks_;
    std::int64_t nodes_ = 0;
    bool isGivenUp_ = false;
};
// NOLINTEND(misc-no-recursion)

} // namespace

bool isSmallEnoughToEnumerate(const Instance& instance) {
    constexpr int mostJobs = 24;
    constexpr int mostFreeTasks = 24;
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        if (instance.processors(stage) > mostProcessorsForAllSets) {
            return false;
        }
    }
    return instance.jobCount() <= mostJobs &&
           instance.taskCount() - std::ssize(instance.pins()) <= mostFreeTasks;
}

bool enumerateSchedules(const FixedWork& fixed, std::span<const FixedStage> named, Objective objective,
                        bool stopsAtTheFirst, Stint& stint) {
    return Enumeration(fixed, named, objective, stopsAtTheFirst, stint).run();
}

} // namespace cdads
