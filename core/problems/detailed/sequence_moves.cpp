#include "core/problems/detailed/sequence_moves.h"

#include "core/placing/pin_placement.h"

#include <numeric>

namespace cdads {
namespace {

bool includesProcessor(std::span<const Processor> processors, Processor processor) {
    return std::ranges::find(processors, processor) != processors.end();
}

} // namespace

std::optional<TaskRef> SequenceMoves::drawTask() {
    // Only a move of a task with little slack can shorten the schedule.
    constexpr int draws = 4;
    std::optional<TaskRef> tightest;
    Time leastSlack = never;
    for (int drawn = 0; drawn < draws && leastSlack > 0; ++drawn) {
        const StageId stage = random_.between(0, instance_.stageCount() - 1);
        if (const std::vector<JobId>& order = scheme_.sequence(stage).order; !order.empty()) {
            const JobId job = order[random_.next() % order.size()];
            if (const Time slack = scheme_.slack(job, stage); slack < leastSlack) {
                leastSlack = slack;
                tightest = {job, stage};
            }
        }
    }
    return tightest;
}

std::optional<SequenceMoves::Pair> SequenceMoves::drawPair(bool prefersOwnFamily) {
    const std::optional<TaskRef> task = drawTask();
    if (!task) {
        return std::nullopt;
    }
    const StageId stage = task->stage;
    const std::vector<JobId>& order = scheme_.sequence(stage).order;
    const int last = static_cast<int>(order.size()) - 1;
    if (last < 1) {
        return std::nullopt;
    }
    // Orders near a good one seldom take a far move.
    constexpr int percentFar = 25;
    const int reach = chance(percentFar) ? last : std::min(last, 2 * instance_.processors(stage) + 2);
    const int first = placeOf(task->job, stage);
    const auto drawOther = [&] {
        const int place = random_.between(std::max(0, first - reach), std::min(last, first + reach) - 1);
        return order[place < first ? place : place + 1];
    };
    Pair pair{stage, order[first], drawOther()};
    const StageRules& rules = instance_.rules(stage);
    constexpr int mostDraws = 8;
    for (int draws = 1;
         prefersOwnFamily && draws < mostDraws && rules.family(pair.job) != rules.family(pair.other);
         ++draws) {
        pair.other = drawOther();
    }
    return pair;
}

SequenceMoves::Stages SequenceMoves::drawStages(StageId stage) {
    const int percentAtOneStage = choice_ == Choice::Open ? 10 : 50;
    if (chance(percentAtOneStage)) {
        return {stage, stage};
    }
    // A change at one stage alone mostly makes the others wait.
    constexpr int percentFromTheFirst = 65;
    constexpr int percentToTheLast = 80;
    return {chance(percentFromTheFirst) ? 0 : stage,
            chance(percentToTheLast) ? instance_.stageCount() - 1 : stage};
}

bool SequenceMoves::isMovable(JobId job, StageId stage) const {
    return !instance_.task(job, stage).skipped() && !scheme_.sequence(stage).fixed->holds(job);
}

int SequenceMoves::placeOf(JobId job, StageId stage) const {
    const std::vector<JobId>& order = scheme_.sequence(stage).order;
    if (isMovable(job, stage)) {
        return static_cast<int>(std::ranges::find(order, job) - order.begin());
    }
    const Time arrival = instance_.rules(stage).hours().workedBy(scheme_.arrival(job, stage));
    return static_cast<int>(
        std::ranges::find_if(order, [&](JobId each) { return scheme_.slot(each, stage).start >= arrival; }) -
        order.begin());
}

bool SequenceMoves::relocate(std::span<const JobId> jobs, StageId stage, int place) {
    int first = place;
    int end = place;
    for (const JobId job : jobs) {
        if (isMovable(job, stage)) {
            const int own = placeOf(job, stage);
            first = std::min(first, own);
            end = std::max(end, own + 1);
        }
    }
    if (first == end) {
        return false;
    }
    StageSequence& sequence = scheme_.change(stage, first, end - 1);
    const std::vector<JobId>& before = scheme_.sequence(stage).order;
    const auto moves = [jobs](JobId job) { return std::ranges::find(jobs, job) != jobs.end(); };
    auto next = std::remove_copy_if(before.begin() + first, before.begin() + place,
                                    sequence.order.begin() + first, moves);
    next = std::copy_if(before.begin() + first, before.begin() + end, next, moves);
    std::remove_copy_if(before.begin() + place, before.begin() + end, next, moves);
    for (const JobId job : jobs) {
        sequence.decisions[job].choice = choice_;
    }
    return true;
}

void SequenceMoves::takeProcessors(JobId job, JobId model, StageId stage) {
    if (choice_ == Choice::Open || !isMovable(job, stage) || !isMovable(model, stage) ||
        instance_.task(job, stage).size > instance_.task(model, stage).size) {
        return;
    }
    const auto wanted =
        scheme_.processorsOfJob(scheme_.sequence(stage), model).first(instance_.task(job, stage).size);
    if (std::ranges::none_of(
            wanted, [&](Processor each) { return instance_.rules(stage).duration(job, each) == never; })) {
        const int place = placeOf(job, stage);
        StageSequence& sequence = scheme_.change(stage, place, place);
        std::ranges::copy(wanted, scheme_.processorsOfJob(sequence, job).begin());
        sequence.decisions[job].choice = Choice::Kept;
    }
}

bool SequenceMoves::moveJob() {
    const std::optional<Pair> pair = drawPair(chance(50));
    if (!pair) {
        return false;
    }
    const Stages stages = drawStages(pair->stage);
    const bool goesBehind = chance(50);
    const bool joins = chance(50);
    bool hasChanged = false;
    for (StageId stage = stages.first; stage <= stages.last; ++stage) {
        const int place = placeOf(pair->other, stage) + (goesBehind && isMovable(pair->other, stage) ? 1 : 0);
        if (relocate({&pair->job, 1}, stage, place)) {
            hasChanged = true;
            if (joins) {
                takeProcessors(pair->job, pair->other, stage);
            }
        }
    }
    return hasChanged;
}

bool SequenceMoves::swapJobs() {
    const std::optional<Pair> pair = drawPair(chance(50));
    if (!pair) {
        return false;
    }
    const Stages stages = drawStages(pair->stage);
    for (StageId stage = stages.first; stage <= stages.last; ++stage) {
        const int one = placeOf(pair->job, stage);
        const int other = placeOf(pair->other, stage);
        if (!isMovable(pair->job, stage) || !isMovable(pair->other, stage)) {
            relocate({&pair->job, 1}, stage, other);
            relocate({&pair->other, 1}, stage, one);
            continue;
        }
        StageSequence& sequence = scheme_.change(stage, std::min(one, other), std::max(one, other));
        std::swap(sequence.order[one], sequence.order[other]);
        sequence.decisions[pair->job].choice = sequence.decisions[pair->other].choice = choice_;
        takeProcessors(pair->job, pair->other, stage);
        takeProcessors(pair->other, pair->job, stage);
    }
    return true;
}

std::vector<JobId> SequenceMoves::familyRunAround(JobId job, StageId stage) const {
    constexpr std::size_t longestRun = 32;
    const StageSequence& sequence = scheme_.sequence(stage);
    const StageRules& rules = instance_.rules(stage);
    const Processor processor = scheme_.processorsOfJob(sequence, job).front();
    std::vector<JobId> run{job};
    for (const int step : {-1, 1}) {
        for (int place = placeOf(job, stage) + step;
             place >= 0 && place < std::ssize(sequence.order) && run.size() < longestRun; place += step) {
            const JobId next = sequence.order[place];
            if (includesProcessor(scheme_.processorsOfJob(sequence, next), processor)) {
                if (rules.family(next) != rules.family(job)) {
                    break;
                }
                run.push_back(next);
            }
        }
    }
    return run;
}

bool SequenceMoves::moveFamilyRun() {
    const std::optional<Pair> pair = drawPair(chance(30));
    if (!pair || !instance_.rules(pair->stage).hasChangeovers()) {
        return false;
    }
    const std::vector<JobId> run = familyRunAround(pair->job, pair->stage);
    if (run.size() == 1 || std::ranges::find(run, pair->other) != run.end()) {
        return false;
    }
    const Stages stages = drawStages(pair->stage);
    const bool goesBehind = placeOf(pair->other, pair->stage) > placeOf(pair->job, pair->stage);
    for (StageId stage = stages.first; stage <= stages.last; ++stage) {
        relocate(run, stage,
                 placeOf(pair->other, stage) + (goesBehind && isMovable(pair->other, stage) ? 1 : 0));
    }
    for (const JobId job : run) {
        takeProcessors(job, pair->other, pair->stage);
    }
    return true;
}

bool SequenceMoves::changeProcessor() {
    const std::optional<TaskRef> task = drawTask();
    if (!task) {
        return false;
    }
    const auto wanted = static_cast<Processor>(random_.between(0, instance_.processors(task->stage) - 1));
    if (instance_.rules(task->stage).duration(task->job, wanted) == never ||
        includesProcessor(scheme_.processorsOfJob(scheme_.sequence(task->stage), task->job), wanted)) {
        return false;
    }
    const int place = placeOf(task->job, task->stage);
    StageSequence& sequence = scheme_.change(task->stage, place, place);
    const std::span<Processor> held = scheme_.processorsOfJob(sequence, task->job);
    held[random_.next() % held.size()] = wanted;
    sequence.decisions[task->job].choice = Choice::Kept;
    return true;
}

bool SequenceMoves::tradeProcessors() {
    const std::optional<Pair> pair = drawPair(false);
    if (!pair) {
        return false;
    }
    const StageId stage = pair->stage;
    const auto drawHeld = [&](JobId job) {
        const auto held = scheme_.processorsOfJob(scheme_.sequence(stage), job);
        return held[random_.next() % held.size()];
    };
    const Processor one = drawHeld(pair->job);
    const Processor other = drawHeld(pair->other);
    if (one == other) {
        return false;
    }
    const auto [first, last] = std::minmax({placeOf(pair->job, stage), placeOf(pair->other, stage)});
    const StageRules& rules = instance_.rules(stage);
    // Equal processors can trade all that follows at the cost of two changeovers.
    const int end = !rules.hasUnequalProcessors() && chance(50)
                        ? static_cast<int>(scheme_.sequence(stage).order.size())
                        : last + 1;
    StageSequence& sequence = scheme_.change(stage, first, end - 1);
    for (int place = first; place < end; ++place) {
        const JobId job = sequence.order[place];
        if (rules.duration(job, one) != never && rules.duration(job, other) != never) {
            for (Processor& held : scheme_.processorsOfJob(sequence, job)) {
                held = held == one || held == other ? static_cast<Processor>(one + other - held) : held;
            }
        }
    }
    return true;
}

bool SequenceMoves::changeFit() {
    const std::optional<TaskRef> task = drawTask();
    if (!task || scheme_.sequence(task->stage).fixed->tasks().empty() ||
        !instance_.rules(task->stage).hasChangeovers()) {
        return false;
    }
    Fit& fit = scheme_.change(task->stage, placeOf(task->job, task->stage)).decisions[task->job].fit;
    fit = fit == Fit::Safe ? Fit::Tight : Fit::Safe;
    return true;
}

bool SequenceMoves::reassignPin(std::span<const FixedStage> named) {
    const Pin& pin = instance_.pins()[random_.next() % instance_.pins().size()];
    const StageId stage = pin.task.stage;
    if (!pin.processors.empty()) {
        return false;
    }
    std::vector<int> processors(instance_.processors(stage));
    std::iota(processors.begin(), processors.end(), 0);
    const int size = instance_.task(pin.task.job, stage).size;
    for (int drawn = 0; drawn < size; ++drawn) {
        std::swap(processors[drawn], processors[random_.between(drawn, instance_.processors(stage) - 1)]);
    }
    processors.resize(size);
    std::ranges::sort(processors);
    FixedStage begun = named[stage];
    if (!holdPinOn(begun, pin, rangesOf(processors))) {
        return false;
    }
    std::vector<const ScheduledTask*> wishes(instance_.jobCount());
    for (const ScheduledTask& task : scheme_.sequence(stage).fixed->tasks()) {
        wishes[task.job] = &task;
    }
    std::optional<FixedStage> all = withOpenPins(begun, wishes);
    if (all) {
        scheme_.change(stage).fixed = std::make_shared<const FixedStage>(std::move(*all));
    }
    return all.has_value();
}

} // namespace cdads
