#include "core/analysis/delay_effect.h"
#include "core/analysis/job_time.h"
#include "tests/support/checks.h"
#include "tests/support/naive_rules.h"
#include "tests/support/shop_rules.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

#include <map>
#include <set>

namespace cdads::testing {
namespace {

using TimesByUse = std::map<std::pair<TimeUse, std::optional<StageId>>, Time>;

TimesByUse timesByUse(const std::vector<TimeShare>& shares) {
    TimesByUse times;
    for (const TimeShare& share : shares) {
        times[{share.use, share.stage}] += share.time;
    }
    return times;
}

/// Asks of each tick what the job was doing.
class NaiveJobClock {
public:
    NaiveJobClock(const Instance& instance, const Schedule& schedule)
        : instance_(instance), schedule_(schedule), naive_(instance) {}

    TimesByUse timesOf(JobId job) const {
        TimesByUse times;
        const ScheduledTask* previous = nullptr;
        Time tick = 0;
        for (const ScheduledTask& task : schedule_.tasks()) {
            if (task.job != job) {
                continue;
            }
            for (; tick < task.start; ++tick) {
                ++times[useBefore(task, previous, tick)];
            }
            for (Time worked = 0; tick < task.end; ++tick) {
                if (!naive_.isOpen(task.stage, tick)) {
                    ++times[{TimeUse::Closed, task.stage}];
                } else if (worked++ < instance_.task(job, task.stage).duration) {
                    ++times[{TimeUse::Work, std::nullopt}];
                } else {
                    ++times[{TimeUse::SlowProcessor, task.stage}];
                }
            }
            previous = &task;
        }
        return times;
    }

private:
    TimesByUse::key_type useBefore(const ScheduledTask& task, const ScheduledTask* previous,
                                   Time tick) const {
        if (previous != nullptr && tick < naive_.readyAfter({task.job, previous->stage}, previous->end)) {
            return {TimeUse::DemandedWait, previous->stage};
        }
        if (tick < instance_.scale().toTicks(instance_.data().jobs[task.job].release)) {
            return {TimeUse::NotReleased, std::nullopt};
        }
        if (previous == nullptr && tick < instance_.now() && task.start >= instance_.now()) {
            return {TimeUse::NotBegun, std::nullopt};
        }
        const TimeUse use = obstacleAt(task, tick);
        if (use != TimeUse::Idle) {
            return {use, task.stage};
        }
        const Time ready =
            std::max(instance_.scale().toTicks(instance_.data().jobs[task.job].release),
                     previous != nullptr ? naive_.readyAfter({task.job, previous->stage}, previous->end)
                                         : (task.start >= instance_.now() ? instance_.now() : 0));
        const TimeUse idle = isPinned(task) ? TimeUse::Pin : TimeUse::Idle;
        return {isShortGapBeforeDowntime(task, ready, tick) ? TimeUse::Downtime : idle, task.stage};
    }

    bool isPinned(const ScheduledTask& task) const {
        return naive_.pin({task.job, task.stage}) != nullptr && task.start >= instance_.now();
    }

    bool isShortGapBeforeDowntime(const ScheduledTask& task, Time ready, Time tick) const {
        const auto isGap = [&](Time at) {
            return obstacleAt(task, at) == TimeUse::Idle || obstacleAt(task, at) == TimeUse::Closed;
        };
        while (tick > ready && isGap(tick - 1)) {
            --tick;
        }
        Time length = 0;
        for (; tick < task.start && isGap(tick); ++tick) {
            length += naive_.isOpen(task.stage, tick) ? 1 : 0;
        }
        return tick < task.start && obstacleAt(task, tick) == TimeUse::Downtime &&
               length < naive_.duration({task.job, task.stage}, processorsIn(task.processors));
    }

    TimeUse obstacleAt(const ScheduledTask& task, Time tick) const {
        TimeUse first = naive_.isOpen(task.stage, tick) ? TimeUse::Idle : TimeUse::Closed;
        for (const int processor : processorsIn(task.processors)) {
            first = std::min(first, obstacleOn(task, processor, tick));
        }
        return first;
    }

    TimeUse obstacleOn(const ScheduledTask& task, int processor, Time tick) const {
        if (naive_.isDown(task.stage, processor, tick, tick + 1)) {
            return TimeUse::Downtime;
        }
        JobId before = NaiveRules::nobody;
        for (const ScheduledTask& other : schedule_.tasksAt(task.stage)) {
            if (std::ranges::count(processorsIn(other.processors), processor) == 0) {
                continue;
            }
            const Time changeover =
                naive_.changeover(std::exchange(before, other.job), {other.job, task.stage});
            const bool counts = !isPinned(task) || naive_.pin({other.job, task.stage}) != nullptr;
            if (counts && tick < other.end &&
                tick >= naive_.beginBefore(task.stage, other.start, changeover)) {
                return tick >= other.start ? TimeUse::OtherJobs : TimeUse::Changeover;
            }
        }
        return TimeUse::Idle;
    }

    const Instance& instance_;
    const Schedule& schedule_;
    NaiveRules naive_;
};

/// Whether the task can start then, after those tasks on its processors. A null one is none.
bool mayStartThen(const NaiveRules& naive, const ScheduledTask& task,
                  const std::vector<const ScheduledTask*>& last) {
    const std::vector<int> held = processorsIn(task.processors);
    const Time end = naive.endOf(task.stage, task.start, *naive.duration({task.job, task.stage}, held));
    return naive.isOpen(task.stage, task.start) && std::ranges::all_of(held, [&](int processor) {
               const ScheduledTask* before = last[processor];
               const Time begin =
                   naive.beginBefore(task.stage, task.start,
                                     naive.changeover(before != nullptr ? before->job : NaiveRules::nobody,
                                                      {task.job, task.stage}));
               return begin >= (before != nullptr ? before->end : 0) &&
                      !naive.isDown(task.stage, processor, begin, end);
           });
}

/// Moves each later task on, tick by tick, until it fits. Nothing if a pin would have to move.
std::optional<Schedule> pushedByDelay(const Instance& instance, const NaiveRules& naive,
                                      const Schedule& schedule, std::size_t delayed, Time delay) {
    std::vector tasks(schedule.tasks().begin(), schedule.tasks().end());
    std::vector<Time> ready(instance.jobCount());
    std::vector<std::vector<const ScheduledTask*>> last(instance.stageCount());
    tasks[delayed].end += delay;
    for (std::size_t index = 0; index < tasks.size(); ++index) {
        ScheduledTask& task = tasks[index];
        const TaskRef ref{task.job, task.stage};
        last[task.stage].resize(instance.processors(task.stage));
        while (index > delayed &&
               (task.start < ready[task.job] || !mayStartThen(naive, task, last[task.stage]))) {
            if (naive.pin(ref) != nullptr) {
                return std::nullopt;
            }
            ++task.start;
            task.end =
                naive.endOf(task.stage, task.start, *naive.duration(ref, processorsIn(task.processors)));
        }
        for (const int processor : processorsIn(task.processors)) {
            last[task.stage][processor] = &task;
        }
        ready[task.job] = naive.readyAfter(ref, task.end);
    }
    return Schedule(tasks);
}

std::vector<LateJob> hurtBetween(const Instance& instance, const Schedule& before, const Schedule& after) {
    LatenessChange change = latenessChange(instance, before, instance, after);
    change.later.insert(change.later.end(), change.becameLate.begin(), change.becameLate.end());
    std::ranges::sort(change.later, {},
                      [](const LateJob& late) { return std::pair(-late.tardiness, late.job); });
    return change.later;
}

} // namespace

class LatenessTest : public QObject {
    Q_OBJECT

private slots:
    void changesAreMatchedByName() {
        const auto planOf = [](const std::vector<std::pair<std::string, Decimal>>& dues) {
            InstanceData data{.stages = {{}}};
            std::vector<ScheduledTask> tasks;
            for (const auto& [name, due] : dues) {
                data.jobs.push_back({name, {{Decimal(10)}}, due});
            }
            const Instance instance(data);
            const Time length = instance.length(0);
            tasks.reserve(dues.size());
            for (JobId job = 0; job < instance.jobCount(); ++job) {
                tasks.push_back({job, 0, job * length, (job + 1) * length, {{0, 1}}});
            }
            return std::pair(instance, Schedule(tasks));
        };
        const auto [before, first] = planOf({{"Gone", Decimal(0)},
                                             {"A", Decimal(15)},
                                             {"B", Decimal(30)},
                                             {"C", Decimal(35)},
                                             {"D", Decimal(45)}});
        const auto [after, second] = planOf({{"A", Decimal(15)},
                                             {"New", Decimal(195, 1)},
                                             {"C", Decimal(25)},
                                             {"B", Decimal(30)},
                                             {"D", Decimal(40)}});
        QCOMPARE(latenessOf(before, first).total, 25);
        QCOMPARE(latenessOf(before, first).lateCount(), 4);
        const LatenessChange change = latenessChange(before, first, after, second);
        QVERIFY((change.becameLate == std::vector<LateJob>{{3, 400, 100}, {1, 200, 5}}));
        QVERIFY((change.later == std::vector<LateJob>{{4, 500, 100}}));
        QVERIFY(change.onTimeAgain == std::vector{0} && change.lessLate.empty());
    }

    void aJobsTimeAgreesWithAskingEachTick() {
        std::set<TimeUse> seen;
        forRuledSchedules(150, [&](const Instance& instance, const Schedule& schedule) {
            const NaiveJobClock naive(instance, schedule);
            for (JobId job = 0; job < instance.jobCount(); ++job) {
                const std::vector<TimeShare> shares = timeSharesOf(instance, schedule, job);
                QVERIFY(timesByUse(shares) == naive.timesOf(job));
                for (const TimeShare& share : shares) {
                    Time behind = 0;
                    std::ranges::for_each(share.behind, [&](TimeBehindJob other) { behind += other.time; });
                    QCOMPARE(behind, share.use == TimeUse::OtherJobs ? share.time : 0);
                    seen.insert(share.use);
                }
            }
        });
        // All but Overrun, which takes recorded work.
        QCOMPARE(seen.size(), 11U);
    }

    void theEndAloneIsTheOptimumOfAShopWithOneJob() {
        forRuledSchedules(100, [](const Instance& instance, const Schedule& schedule) {
            const Time end = jobEnds(instance, schedule).front();
            QVERIFY(endAlone(instance, schedule, 0) <= end);
            if (instance.now() > 0 && !instance.data().jobs.front().pins.empty()) {
                return;
            }
            InstanceData alone = instance.data();
            alone.jobs.resize(1);
            alone.jobs.front().pins.clear();
            std::ranges::for_each(alone.stages, [](StageData& stage) { stage.changeovers.clear(); });
            QCOMPARE(
                endAlone(instance, schedule, 0),
                bruteForceWithShopRules(Instance(alone, instance.scale()), Objective::Makespan).makespan);
        });
    }

    void theSlackToTheDueDatesAgreesWithPushingTasks() {
        int critical = 0;
        int loose = 0;
        forRuledSchedules(100, [&](const Instance& instance, const Schedule& schedule) {
            const NaiveRules naive(instance);
            for (std::size_t index = 0; index < schedule.tasks().size(); ++index) {
                const DueDateSlack found = dueDateSlackOf(instance, schedule, schedule.tasks()[index]);
                const std::optional<Schedule> harmless =
                    pushedByDelay(instance, naive, schedule, index, found.slack == never ? 200 : found.slack);
                QVERIFY(harmless && hurtBetween(instance, schedule, *harmless).empty());
                if (found.slack == never) {
                    continue;
                }
                const std::optional<Schedule> harmful =
                    pushedByDelay(instance, naive, schedule, index, found.slack + 1);
                QVERIFY(!found.beyond.isHarmless());
                QCOMPARE(found.beyond.missedPin == nullptr, harmful.has_value());
                QVERIFY(!harmful || found.beyond.hurt == hurtBetween(instance, schedule, *harmful));
                ++(found.slack == 0 ? critical : loose);
            }
        });
        QVERIFY(critical > 20 && loose > 20);
    }
};

CDADS_SUITE(LatenessTest, "lateness")

} // namespace cdads::testing

#include "lateness_test.moc"
