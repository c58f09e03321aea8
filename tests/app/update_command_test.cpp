#include "core/io/instance_file.h"
#include "tests/app/command_line.h"
#include "tests/support/checks.h"
#include "tests/support/suite.h"
#include "tests/support/tables.h"

#include <QTemporaryDir>

namespace cdads::testing {

class UpdateCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString path(const QString& name) const { return folder_.filePath(name); }
    InstanceFile read(const QString& name) const { return readInstanceFile(path(name).toStdString()); }

private slots:
    void tuesdayNeedsNoFlags() {
        QCOMPARE(runCdads({"convert", sourcePath("tests/data/week/monday.xlsx"), path("week.json"), "--roles",
                           "H=field", "--start", "2026-12-28 08:00", "--time-unit", "min"})
                     .exitCode,
                 0);
        const Finished run =
            runCdads({"update", path("week.json"), sourcePath("tests/data/week/tuesday.xlsx"), "--output",
                      path("week.json")});
        QCOMPARE(run.exitCode, 0);
        QCOMPARE(run.output, "new       SO-1041: 6 tasks, due 2026-12-31\n"
                             "new       SO-1042: 6 tasks, due 2027-01-01\n"
                             "changed   SO-1009: Welding: 330 min -> 400 min\n"
                             "changed   SO-1011: Due date: 2026-12-31 -> 2026-12-29\n"
                             "gone      SO-1005: 5 tasks, due 2026-12-31\n"
                             "2 new jobs, 2 jobs changed, 1 job gone\n");
        QCOMPARE(runCdads({"update", path("week.json")}).output, "no job has changed\n");
    }

    void repairsTheScheduleAndKeepsBegunWork() {
        const QString plan =
            fileWith(path("plan.json"), R"({"now": 2, "stages": [{"name": "Saw", "processors": 1}],
            "jobs": [{"name": "A", "tasks": [{"duration": 4, "pinned_start": 0}]}, {"name": "B", "tasks": [{"duration": 3}]}],
            "schedules": [{"tasks": [{"job": 1, "stage": 1, "start": 0, "end": 4, "processors": [1]},
                                     {"job": 2, "stage": 1, "start": 4, "end": 7, "processors": [1]}]}]})");
        const QString table = fileWith(path("jobs.csv"), "Job,Saw\nB,5\nC,1\n");
        const Finished run = runCdads({"update", plan, table, "--output", path("out.json")});
        VERIFY_CONTAINS(run.errors, "--drop-begun");
        QCOMPARE(inBrief(read("out.json").instances.front()), "Saw | A 4 | B 5 | C 1");
        QCOMPARE(read("out.json").work.shown()->makespan(), 10);
        VERIFY_CONTAINS(contentOf(path("out.json")), "\"version\": 1");

        QCOMPARE(runCdads({"update", plan, table, "--output", path("out.json"), "--drop-begun"}).exitCode, 0);
        QCOMPARE(inBrief(read("out.json").instances.front()), "Saw | B 5 | C 1");
    }

    void aFaultWritesNothing() {
        const QString table = fileWith(path("good.csv"), "Job,Saw\nA,1\nB,2\n");
        QCOMPARE(runCdads({"convert", table, path("good.json")}).exitCode, 0);
        const Finished bad =
            runCdads({"update", path("good.json"), fileWith(path("bad.csv"), "Job,Saw\nA,1\nB,soon\n"),
                      "--output", path("none.json")});
        QCOMPARE(bad.exitCode, 2);
        VERIFY_CONTAINS(bad.errors, "bad.csv: cell B3");
        QVERIFY(!QFile::exists(path("none.json")));
        QCOMPARE(runCdads({"update", path("good.json"), table, "--output", table}).exitCode, 2);
        VERIFY_CONTAINS(runCdads({"update", table, path("good.json")}).errors, "this is a plan");
    }

    void theSourceMovesWithThePlan() {
        QVERIFY(QDir(folder_.path()).mkpath("here/plans"));
        QCOMPARE(runCdads({"convert", fileWith(path("here/jobs.csv"), "Job,Saw\nA,1\nB,2\n"),
                           path("here/plans/plan.json")})
                     .exitCode,
                 0);
        QVERIFY(QFile::copy(path("here/plans/plan.json"), path("alone.json")));
        QCOMPARE(read("alone.json").work.source->files.front().string(), path("here/jobs.csv").toStdString());
        QVERIFY(QDir().rename(path("here"), path("there")));
        fileWith(path("there/jobs.csv"), "Job,Saw\nA,1\nB,3\n");
        VERIFY_CONTAINS(runCdads({"update", path("there/plans/plan.json")}).output, "B: Saw: 2 -> 3");
    }
};

CDADS_SUITE(UpdateCommandTest, "update_command")

} // namespace cdads::testing

#include "update_command_test.moc"
