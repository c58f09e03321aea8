#include "core/problems/detailed/sequence_scheme.h"

#include <utility>

namespace cdads {

SequenceScheme::SequenceScheme(const FixedWork& fixed, const FixedStages& stages, Objective objective)
    : fixed_(&fixed), objective_(objective), firstChanged_(stages.size(), 0),
      lastChanged_(stages.size(), unchanged) {
    const Instance& shop = fixed.instance();
    const int jobs = shop.jobCount();
    auto offsets = std::make_shared<std::vector<std::vector<int>>>(stages.size(), std::vector{0});
    auto skippers = std::make_shared<std::vector<std::vector<JobId>>>(stages.size());
    for (StageId stage = 0; stage < shop.stageCount(); ++stage) {
        StageSequence sequence{stages[stage], {}, std::vector<StageSequence::Decision>(jobs), {}};
        for (JobId job = 0; job < jobs; ++job) {
            (*offsets)[stage].push_back((*offsets)[stage].back() + shop.task(job, stage).size);
            if (shop.task(job, stage).skipped()) {
                (*skippers)[stage].push_back(job);
            } else if (!stages[stage]->holds(job)) {
                sequence.order.push_back(job);
            }
        }
        sequence.processors.resize((*offsets)[stage].back());
        const std::size_t count = sequence.order.size();
        trial_.push_back({std::move(sequence), std::vector<Slot>(jobs), std::vector<Time>(jobs),
                          std::vector<Totals>(count + 2)});
        placers_.emplace_back(*stages[stage]);
        weightsOfUse_.push_back(1.0 / shop.processors(stage) / shop.stageCount());
    }
    accepted_ = trial_;
    offsets_ = std::move(offsets);
    skippers_ = std::move(skippers);
    for (JobId job = 0; job < jobs; ++job) {
        // A job without tasks ends at 0.
        releases_.push_back(shop.length(job) > 0 ? shop.release(job) : 0);
        dueDates_.push_back(objective == Objective::Tardiness ? shop.due(job).value_or(never) : never);
    }
}

const std::vector<Time>& SequenceScheme::readyBefore(StageId stage, bool ofTrial) const {
    if (stage == 0) {
        return releases_;
    }
    return ofTrial ? current(stage - 1).ready : accepted_[stage - 1].ready;
}

StageSequence& SequenceScheme::change(StageId stage, int first, int last) {
    if (firstChanged_[stage] == unchanged) {
        trial_[stage] = accepted_[stage];
        lastChanged_[stage] = -1;
    }
    firstChanged_[stage] = std::min(firstChanged_[stage], first);
    lastChanged_[stage] = std::max(lastChanged_[stage], last);
    return trial_[stage].sequence;
}

void SequenceScheme::follow(const Schedule& schedule) {
    for (StageId stage = 0; stage < instance().stageCount(); ++stage) {
        StageSequence& sequence = change(stage);
        const OpenHours& hours = instance().rules(stage).hours();
        StagePlacer placer(*sequence.fixed);
        sequence.order.clear();
        for (const ScheduledTask& task : schedule.tasksAt(stage)) {
            if (!sequence.fixed->holds(task.job)) {
                const std::span<Processor> held = processorsOfJob(sequence, task.job);
                std::ranges::copy(processorsOf(task.processors), held.begin());
                const Slot slot{hours.workedBy(task.start), hours.workedBy(task.end)};
                const bool isSafe = placer.earliest(task.job, slot.start, held).start == slot.start;
                sequence.decisions[task.job] = {Choice::Kept, isSafe ? Fit::Safe : Fit::Tight};
                sequence.order.push_back(task.job);
                placer.occupy(task.job, slot, held);
            }
        }
    }
}

void SequenceScheme::noteArrivals(StageId stage) {
    const std::vector<Time>& before = readyBefore(stage, false);
    const std::vector<Time>& arrivals = readyBefore(stage, true);
    const std::vector<JobId>& order = accepted_[stage].sequence.order;
    const int end = std::min(firstChanged_[stage], static_cast<int>(order.size()));
    int position = 0;
    while (position < end && arrivals[order[position]] == before[order[position]]) {
        ++position;
    }
    change(stage, position, -1);
}

void SequenceScheme::resumePlacer(const Timed& timed, int position) {
    const StageSequence& sequence = timed.sequence;
    StagePlacer& placer = placers_[sequence.fixed->stage()];
    placer.reset(*sequence.fixed);
    int left = instance().processors(sequence.fixed->stage());
    isResumed_.assign(left, 0);
    while (left > 0 && position > 0) {
        const JobId job = sequence.order[--position];
        for (const Processor processor : processorsOfJob(sequence, job)) {
            if (std::exchange(isResumed_[processor], 1) == 0) {
                placer.resumeAfter(processor, job, timed.slots[job].end);
                --left;
            }
        }
    }
}

bool SequenceScheme::timeStage(StageId stage, Time cutoff) {
    const Instance& shop = instance();
    const OpenHours& hours = shop.rules(stage).hours();
    const std::span<const Task> tasks = shop.tasksAt(stage);
    const std::vector<Time>& arrivals = readyBefore(stage, true);
    Timed& timed = trial_[stage];
    StageSequence& sequence = timed.sequence;
    StagePlacer& placer = placers_[stage];
    const std::size_t first = firstChanged_[stage];
    const int lastChanged = tails_.empty() ? unchanged : lastChanged_[stage];
    const Totals before = timed.totals[first];
    const auto totals = [&] { return Totals{before.miss + placer.miss(), before.used + placer.usedTime()}; };
    resumePlacer(timed, firstChanged_[stage]);
    for (std::size_t position = first; position < sequence.order.size(); ++position) {
        const JobId job = sequence.order[position];
        const Time from = hours.workedBy(arrivals[job]);
        const std::span<Processor> held = processorsOfJob(sequence, job);
        StageSequence::Decision& decision = sequence.decisions[job];
        if (decision.choice != Choice::Kept) {
            placer.choose(job, from, thrift_, held);
            decision.choice = decision.choice == Choice::OpenOnce ? Choice::Kept : Choice::Open;
        }
        const Slot slot = placer.earliest(job, from, held, decision.fit);
        const bool isDelayed = slot.end > std::exchange(timed.slots[job], slot).end;
        const Time end = hours.endAfter(slot.end);
        if (end + (isDelayed && static_cast<int>(position) > lastChanged ? tails_[stage][job]
                                                                         : tasks[job].tail) >
            cutoff) {
            return false;
        }
        placer.occupy(job, slot, held);
        timed.ready[job] = shop.readyAfter(job, stage, end);
        timed.totals[position + 1] = totals();
    }
    placer.finish();
    timed.totals.back() = totals();

    timed.lateForPins = 0;
    for (const ScheduledTask& task : sequence.fixed->tasks()) {
        timed.lateForPins += std::max<Time>(0, arrivals[task.job] - task.start);
        timed.ready[task.job] = shop.readyAfter(task.job, stage, task.end);
    }
    for (const JobId job : (*skippers_)[stage]) {
        timed.ready[job] = arrivals[job];
    }
    return true;
}

const SequenceScheme::Outcome& SequenceScheme::tryChanges(Time cutoff, const Interruption& interruption) {
    tried_ = {};
    for (StageId stage = 0; stage < instance().stageCount(); ++stage) {
        if (stage > 0 && firstChanged_[stage - 1] != unchanged &&
            trial_[stage - 1].ready != accepted_[stage - 1].ready) {
            noteArrivals(stage);
        }
        if (firstChanged_[stage] != unchanged && (interrupts(interruption) || !timeStage(stage, cutoff))) {
            return tried_;
        }
    }
    sumUp();
    return tried_;
}

void SequenceScheme::sumUp() {
    const Instance& shop = instance();
    tried_.score = {};
    for (StageId stage = 0; stage < shop.stageCount(); ++stage) {
        const Timed& timed = current(stage);
        tried_.score.miss =
            std::min(never - 1, tried_.score.miss + timed.totals.back().miss + timed.lateForPins);
        tried_.meanUse += static_cast<double>(timed.totals.back().used) * weightsOfUse_[stage];
    }
    const std::vector<Time>& ends = current(shop.stageCount() - 1).ready;
    for (JobId job = 0; job < shop.jobCount(); ++job) {
        tried_.score.makespan = std::max(tried_.score.makespan, ends[job]);
        tried_.meanEnd += static_cast<double>(ends[job]);
    }
    tried_.meanEnd /= shop.jobCount();
    for (JobId job = 0; job < shop.jobCount() && objective_ == Objective::Tardiness; ++job) {
        tried_.score.tardiness += shop.weight(job) * std::max<Time>(0, ends[job] - dueDates_[job]);
    }
}

void SequenceScheme::refreshTails() {
    constexpr int mostStale = 3;
    if (!tails_.empty() && acceptedSinceTails_ <= mostStale) {
        return;
    }
    acceptedSinceTails_ = 0;
    const Instance& shop = instance();
    const Time makespan = outcome_.score.makespan;
    tails_.resize(shop.stageCount(), releases_);
    neededAt_.assign(shop.jobCount(), makespan);
    for (StageId stage = shop.stageCount() - 1; stage >= 0; --stage) {
        const StageRules& rules = shop.rules(stage);
        const Timed& timed = accepted_[stage];
        nextOnProcessor_.assign(shop.processors(stage), {never, noFamily});
        for (auto job = timed.sequence.order.rbegin(); job != timed.sequence.order.rend(); ++job) {
            const FamilyId family = rules.family(*job);
            const std::span<const Processor> held = processorsOfJob(timed.sequence, *job);
            Time end = rules.hours().workedBy(shop.lastEndFor(*job, stage, neededAt_[*job]));
            for (const Processor processor : held) {
                const auto [start, next] = nextOnProcessor_[processor];
                end = std::min(end, start - rules.changeover(family, next));
            }
            // A pin between two tasks can spare their changeover.
            const Slot slot = timed.slots[*job];
            end = std::max(end, slot.end);
            const Time start = end - (slot.end - slot.start);
            for (const Processor processor : held) {
                nextOnProcessor_[processor] = {start, family};
            }
            tails_[stage][*job] = makespan - rules.hours().endAfter(end);
            neededAt_[*job] = rules.hours().startAfter(start);
        }
    }
}

Time SequenceScheme::slack(JobId job, StageId stage) const {
    if (tails_.empty()) {
        return 0;
    }
    return outcome_.score.makespan - tails_[stage][job] -
           instance().rules(stage).hours().endAfter(slot(job, stage).end);
}

void SequenceScheme::stressBusyStages() {
    // A stage with a tenth less load counts less than half.
    constexpr int power = 8;
    const Instance& shop = instance();
    double total = 0;
    for (StageId stage = 0; stage < shop.stageCount(); ++stage) {
        const Time load = accepted_[stage].totals.back().used / shop.processors(stage);
        const double share = static_cast<double>(1 + shop.rules(stage).hours().endAfter(load)) /
                             static_cast<double>(1 + outcome_.score.makespan);
        weightsOfUse_[stage] = 1;
        for (int times = 0; times < power; ++times) {
            weightsOfUse_[stage] *= share;
        }
        total += weightsOfUse_[stage];
    }
    for (StageId stage = 0; stage < shop.stageCount(); ++stage) {
        weightsOfUse_[stage] /= total * shop.processors(stage);
    }
    tryChanges();
    accept();
}

void SequenceScheme::accept() {
    for (std::size_t stage = 0; stage < accepted_.size(); ++stage) {
        if (firstChanged_[stage] != unchanged) {
            std::swap(accepted_[stage], trial_[stage]);
        }
    }
    outcome_ = tried_;
    ++acceptedSinceTails_;
    discard();
}

void SequenceScheme::discard() {
    std::ranges::fill(firstChanged_, unchanged);
}

bool SequenceScheme::isTimedRightly() const {
    SequenceScheme again = *this;
    for (StageId stage = 0; stage < instance().stageCount(); ++stage) {
        again.change(stage);
    }
    const Outcome& fresh = again.tryChanges();
    return fresh.score == outcome_.score && fresh.meanEnd == outcome_.meanEnd &&
           fresh.meanUse == outcome_.meanUse;
}

Schedule SequenceScheme::schedule() const {
    std::vector<ScheduledTask> tasks;
    tasks.reserve(instance().taskCount());
    for (const Timed& timed : accepted_) {
        const FixedStage& stage = *timed.sequence.fixed;
        tasks.insert(tasks.end(), stage.tasks().begin(), stage.tasks().end());
        for (const JobId job : timed.sequence.order) {
            tasks.push_back(
                scheduledTask(stage, job, timed.slots[job], processorsOfJob(timed.sequence, job)));
        }
    }
    return Schedule(std::move(tasks));
}

} // namespace cdads
