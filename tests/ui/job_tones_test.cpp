#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "tests/ui/studio.h"
#include "tests/ui/week_plan.h"

#include <set>

namespace cdads::testing {

class JobTonesTest : public QObject {
    Q_OBJECT

    static Schedule scheduleBy(const Instance& instance, PriorityRule rule) {
        return *solve(instance, {.method = "rule", .search = {.rule = rule}}).schedule;
    }

    /// The jobs that directly follow or precede one of their colour on a processor.
    static std::set<JobId> clashesIn(const Instance& instance, const Schedule& schedule,
                                     const ui::Colouring& colouring) {
        std::set<JobId> jobs;
        for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
            for (int processor = 0; processor < instance.processors(stage); ++processor) {
                std::optional<JobId> before;
                for (const ScheduledTask& task : schedule.tasksAt(stage)) {
                    if (std::ranges::count(processorsIn(task.processors), processor) == 0) {
                        continue;
                    }
                    if (before && colouring.colourOfJob(instance, *before) ==
                                      colouring.colourOf(instance, {task.job, stage})) {
                        jobs.insert({*before, task.job});
                    }
                    before = task.job;
                }
            }
        }
        return jobs;
    }

    static int stackedPairsIn(const Instance& instance, const Schedule& schedule,
                              const ui::Colouring& colouring) {
        int pairs = 0;
        for (const ScheduledTask& upper : schedule.tasks()) {
            pairs += static_cast<int>(
                std::ranges::count_if(schedule.tasksAt(upper.stage), [&](const ScheduledTask& lower) {
                    return lower.processors.front().first == upper.processors.back().end() &&
                           lower.start < upper.end && upper.start < lower.end &&
                           colouring.colourOfJob(instance, upper.job) ==
                               colouring.colourOfJob(instance, lower.job);
                }));
        }
        return pairs;
    }

private slots:
    void neighboursDifferAndOnlyThoseThatClashChange() {
        int changes = 0;
        forRandomShops(
            40, {.jobs = 60, .stages = 5, .processors = 3}, [&](const Instance& instance, Random&) {
                const Schedule first = scheduleBy(instance, PriorityRule::Spt);
                const Schedule second = scheduleBy(instance, PriorityRule::NsptLastStage);
                const ui::Colouring before =
                    ui::Colouring().keptApart(instance, first, ui::Recolour::Sparingly);
                QVERIFY(clashesIn(instance, first, before).empty());
                QVERIFY(before.keptApart(instance, first, ui::Recolour::Sparingly).hasJobColoursOf(before));

                const ui::Colouring after = before.keptApart(instance, second, ui::Recolour::Sparingly);
                QVERIFY(clashesIn(instance, second, after).empty());
                const std::set<JobId> clashed = clashesIn(instance, second, before);
                for (JobId job = 0; job < instance.jobCount(); ++job) {
                    if (before.colourOfJob(instance, job) != after.colourOfJob(instance, job)) {
                        QVERIFY(clashed.contains(job));
                        ++changes;
                    }
                }
            });
        QVERIFY(changes > 0);
    }

    void barsAboveEachOtherDifferWhereThereAreColoursEnough() {
        const Instance instance(weekPlan());
        const Schedule schedule = scheduleBy(instance, PriorityRule::Spt);
        QVERIFY(stackedPairsIn(instance, schedule, {}) > 0);
        QCOMPARE(stackedPairsIn(instance, schedule,
                                ui::Colouring().keptApart(instance, schedule, ui::Recolour::Freely)),
                 0);
    }

    void coloursStayWithTheirJobsThroughEdits() {
        Studio studio;
        studio.openExample("workshop.json");
        const auto colours = [&] {
            QMap<QString, QColor> byName;
            for (JobId job = 0; job < studio.scene().instance().jobCount(); ++job) {
                byName[QString::fromStdString(studio.plan().jobs[job].name)] =
                    studio.scene().colouring->colourOfJob(studio.scene().instance(), job);
            }
            return byName;
        };
        QMap<QString, QColor> expected = colours();
        expected.remove(QString::fromStdString(studio.plan().jobs[0].name));
        expected["Renamed"] = expected.take(QString::fromStdString(studio.plan().jobs[1].name));
        studio.clickCell(0, 0);
        Studio::press("Ctrl+Del");
        studio.settle();
        Studio::type("Renamed\n");
        studio.settle();
        QCOMPARE(colours(), expected);
    }

    void theWindowKeepsNeighboursApartAfterASearch() {
        Studio studio;
        studio.openExample("benchmark-100.hfs");
        const auto clashes = [&] {
            return clashesIn(studio.scene().instance(), studio.scene().solution->schedule(),
                             *studio.scene().colouring);
        };
        QVERIFY(clashes().empty());
        studio.startLongSearch();
        Studio::press("Shift+F5");
        studio.settle();
        QVERIFY(clashes().empty());
    }
};

CDADS_SUITE(JobTonesTest, "job_tones")

} // namespace cdads::testing

#include "job_tones_test.moc"
