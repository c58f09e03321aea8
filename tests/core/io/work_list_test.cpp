#include "core/io/base/calendar_text.h"
#include "core/io/report/plan_days.h"
#include "core/io/report/schedule_report.h"
#include "core/io/report/work_list.h"
#include "tests/support/checks.h"
#include "tests/support/morning.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {

class WorkListTest : public QObject {
    Q_OBJECT

    /// For each machine its lines: the start, the job or kind, the duration, and an x if it is done.
    static QStringList morningLists(const WorkListOptions& options) {
        const Instance instance(morningPlan());
        const Schedule schedule = morningSchedule(instance);
        QStringList lists;
        for (const WorkList& list : workLists(instance, schedule, options)) {
            QStringList lines;
            for (const WorkLine& line : list.lines) {
                const QString job = line.task != nullptr ? instance.jobName(line.task->job).c_str() : "";
                const QStringList names{"down", "change", "part of " + job, job};
                lines << QString("%1 %2 %3%4")
                             .arg(line.start)
                             .arg(names[static_cast<int>(line.kind)])
                             .arg(line.duration)
                             .arg(line.isDone ? "x" : "");
            }
            lists << lines.join(", ");
        }
        return lists;
    }

private slots:
    void everyKindOfLineStandsInItsOrder() {
        QCOMPARE(morningLists({}), (QStringList{"0 SO-1 30x, 20 SO-2 20x, 40 SO-3 40, 55 down 10",
                                                "0 part of SO-4 20x, 30 SO-5 0x, 60 SO-4 20",
                                                "45 change 10, 55 SO-1 20, 80 SO-2 20, 100 SO-4 20"}));
    }

    void theOptionsLeaveThingsOut() {
        QCOMPARE(morningLists({.period = {30, 45}}),
                 (QStringList{"20 SO-2 20x, 40 SO-3 40", "30 SO-5 0x", ""}));
        QCOMPARE(morningLists({.period = {30, 45}, .listsDoneWork = false, .listsIdleMachines = false}),
                 QStringList{"40 SO-3 40"});
        QCOMPARE(morningLists({.period = {99, 100}, .stage = 1}), QStringList{"80 SO-2 20"});
    }

    void aTaskIsListedOnEachOfItsMachinesWhileItRuns() {
        forRandomShops(60, {}, [](const Instance& instance, Random& random) {
            const Result result = solve(instance, {.method = "rule"});
            const Time from = random.between(0, 30);
            const Time to = from + random.between(1, 30);
            const std::vector<WorkList> lists = workLists(instance, *result.schedule, {.period = {from, to}});
            auto list = lists.begin();
            for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
                for (int processor = 0; processor < instance.processors(stage); ++processor, ++list) {
                    std::vector<const ScheduledTask*> expected;
                    for (const ScheduledTask& task : result.schedule->tasksAt(stage)) {
                        if (task.start < to && task.end > from &&
                            std::ranges::count(processorsIn(task.processors), processor) > 0) {
                            expected.push_back(&task);
                        }
                    }
                    QVERIFY(list != lists.end() && list->stage == stage && list->processor == processor);
                    QVERIFY(std::ranges::equal(list->lines, expected, {}, &WorkLine::task));
                }
            }
        });
    }

    void endlessListsAreRefused() {
        InstanceData data{.stages = {{"", 1'000}}};
        data.jobs.assign(21, {.tasks = {{Decimal(1), 1'000}}});
        const Instance instance(data);
        const Result result = solve(instance, {.method = "rule"});
        VERIFY_CONTAINS(refusalOf([&] { workLists(instance, *result.schedule, {}); }),
                        "more than 20,000 lines");
    }

    void daysSkipWeekendsAndMayBeginBetweenTicks() {
        InstanceData data = shop("1 1/1/20 1").data();
        data.timeUnit = "h";
        data.calendar = {readStart("2027-03-05 12:30", std::nullopt), usualShifts()};
        const Instance instance(data);
        QStringList days;
        for (const PlanDay& day : workingDays(instance, 20 * instance.scale().toTicks(Decimal(1)), 10)) {
            days << QString("%1 %2").arg(dayText(day.day).c_str()).arg(day.to * instance.scale().toDouble(1));
        }
        QCOMPARE(days.join(", "), "2027-03-05 3.5, 2027-03-08 11.5, 2027-03-09 19.5, 2027-03-10 27.5");
        QVERIFY(workingDays(instance, 1'000, 3).empty());
    }

    void theExportsStateEachTasksStatus() {
        const Instance instance(morningPlan());
        const Result result{.method = "rule",
                            .schedule = std::make_shared<const Schedule>(morningSchedule(instance)),
                            .bound = {}};
        Notes notes;
        const QString csv = writeScheduleReport(instance, result, TableFormat::Csv, notes).c_str();
        for (const char* part : {",Family,Status,", "SO-1,Saw,0,30,30,1,P1,0,,,Red,Done,",
                                 "SO-3,Saw,40,90,40,1,P1,0,,,Red,Started,", "SO-4,Saw,60,80,20,",
                                 ",Red,Interrupted,", ",90,10,Red,Planned,"}) {
            VERIFY_CONTAINS(csv, part);
        }
    }
};

CDADS_SUITE(WorkListTest, "work_list")

} // namespace cdads::testing

#include "work_list_test.moc"
