#include "core/io/json/instance_json.h"
#include "core/io/report/instance_table.h"
#include "core/model/recorded_work.h"
#include "core/solve.h"
#include "tests/support/checks.h"
#include "tests/support/suite.h"

namespace cdads::testing {
namespace {

QString sampleWithProgress() {
    return contentOf(sourcePath("tests/data/progress-v2.json"));
}

} // namespace

class ProgressJsonTest : public QObject {
    Q_OBJECT

private slots:
    void theSampleIsReadWholeAndWrittenAlike() {
        Notes notes;
        const Instance plan(readInstanceJson(sampleWithProgress().toStdString(), notes));
        QVERIFY(notes.all().empty());
        QCOMPARE(QString::fromStdString(writeInstanceJson(plan.data())), sampleWithProgress());
        QVERIFY(isFinished(plan, 0) && progressOf(plan, {1, 0}) == TaskProgress::Running);
        QCOMPARE(plan.downtime().size(), 5);
        const Result result = solve(plan, {.method = "cdads-plus", .evaluations = 200, .threads = 1});
        // The rest of SO-4 follows SO-3 on the second laser.
        QVERIFY(*result.schedule->find(2, 0) == (ScheduledTask{2, 0, 115, 150, {{1, 1}}}));
        QCOMPARE(result.makespan(), 170);
    }

    void aTableOfJobsSaysThatItLeavesTheRecordsOut() {
        Notes notes;
        writeInstanceTable(readInstanceJson(sampleWithProgress().toStdString(), notes), TableFormat::Csv,
                           notes);
        QCOMPARE(notes.all().size(), 2U);
        VERIFY_CONTAINS(notes.all().back().c_str(), "left out the recorded work");
    }

    void aFaultyRecordIsRefusedWithItsPlace_data() {
        QTest::addColumn<QString>("sound");
        QTest::addColumn<QString>("faulty");
        QTest::addColumn<QString>("message");
        QTest::newRow("state") << R"("done")"
                               << R"("finished")"
                               << "expected started, done or interrupted";
        QTest::newRow("backwards") << R"("start": 55, "end": 100)"
                                   << R"("start": 155, "end": 100)"
                                   << "ends before it starts";
        QTest::newRow("no end") << R"("start": 0, "end": 55)"
                                << R"("start": 0)"
                                << "needs its real end";
        QTest::newRow("machine") << R"(15, "processors": [2])"
                                 << R"(15, "processors": [3])"
                                 << "there is no processor 3";
        QTest::newRow("nothing left") << R"("remaining": 35)"
                                      << R"("remaining": 0)"
                                      << "has some work left";
        QTest::newRow("skipped") << R"("duration": 80)"
                                 << R"("duration": 0)"
                                 << "cannot skip the stage";
        QTest::newRow("half days") << R"("every": 7)"
                                   << R"("every": 0.5)"
                                   << "expected a whole number";
        QTest::newRow("endless") << R"("times": 4)"
                                 << R"("times": 99999)"
                                 << "from 2 to 10000";
    }

    void aFaultyRecordIsRefusedWithItsPlace() {
        QFETCH(const QString, sound);
        QFETCH(const QString, faulty);
        QFETCH(const QString, message);
        QString refusal;
        try {
            Notes notes;
            const Instance plan(
                readInstanceJson(sampleWithProgress().replace(sound, faulty).toStdString(), notes));
        } catch (const InputError& error) {
            refusal = error.what();
        }
        QVERIFY2(refusal.contains(message) && (refusal.contains("line ") || refusal.contains("Laser")),
                 qPrintable(refusal));
    }
};

CDADS_SUITE(ProgressJsonTest, "progress_json")

} // namespace cdads::testing

#include "progress_json_test.moc"
