#include "core/io/instance_file.h"
#include "core/io/sheet/readers.h"
#include "core/model/job_fields.h"
#include "core/model/time_unit.h"
#include "tests/app/command_line.h"
#include "tests/support/checks.h"
#include "tests/support/suite.h"
#include "tests/support/tables.h"

#include <QJsonArray>
#include <QTemporaryDir>

#include <numeric>

namespace cdads::testing {
namespace {

using Expectation = QMap<QString, QString>;

/// A row of test data for each line of the folder's expected.csv.
void addExpectations(const QString& folder) {
    QTest::addColumn<Expectation>("expected");
    const Workbook list = readDelimited(contentOf(sourcePath(folder + "/expected.csv")).toStdString());
    const Sheet& sheet = list.sheets.front();
    const auto textAt = [&](int row, int column) {
        return QString::fromStdString(std::string(sheet.textAt({row, column})));
    };
    QVERIFY(sheet.extent().last.row >= 40);
    for (int row = 1; row <= sheet.extent().last.row; ++row) {
        Expectation expected{{"path", sourcePath(folder + '/' + textAt(row, 0))}};
        for (int column = 0; column <= sheet.extent().last.column; ++column) {
            expected[textAt(0, column)] = textAt(row, column);
        }
        QTest::newRow(qPrintable(expected["file"])) << expected;
    }
}

QStringList shellWords(QString flags) {
    return QProcess::splitCommand(flags.replace('\'', '"'));
}

/// The flags that end a question.
QStringList guessIn(const Finished& asked) {
    return asked.errors.contains("best guess") ? shellWords(asked.errors.trimmed().section('\n', -1))
                                               : QStringList();
}

double secondsPerUnit(const std::string& unit) {
    return secondsIn(parseTimeUnit(unit).value_or(TimeUnit::Seconds));
}

int machineCount(const InstanceData& plan) {
    return std::accumulate(plan.stages.begin(), plan.stages.end(), 0,
                           [](int sum, const StageData& stage) { return sum + stage.processors; });
}

} // namespace

class SampleTablesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    const QString planFile_ = folder_.filePath("plan.json");

    Finished convert(const QString& table, const QStringList& flags = {}) const {
        return runCdads(QStringList{"convert", table, planFile_} + flags);
    }

    InstanceData converted() const { return readInstanceFile(planFile_.toStdString()).instances.front(); }

private slots:
    void eachCatchGivesItsFigure_data() { addExpectations("tests/data/tables"); }
    void eachCatchGivesItsFigure() {
        QFETCH(Expectation, expected);
        const QString figure = expected["figure"];
        const QStringList flags = shellWords(expected["flags"]);
        const Finished solved =
            runCdads(QStringList{"solve", expected["path"], "--json", "--evaluations", "20000", "--objective",
                                 figure.contains("tardiness") ? "tardiness" : "makespan"} +
                     flags);
        QVERIFY2(solved.exitCode == (figure == "refusal" ? 2 : 0) && guessIn(solved).isEmpty(),
                 qPrintable(solved.errors));
        if (figure == "end") {
            QString last;
            for (const QJsonValue task : solved.json()["tasks"].toArray()) {
                last = std::max(last, task["ends_at"].toString());
            }
            QCOMPARE(last, expected["value"]);
        } else if (figure != "refusal") {
            const std::string unit = expected["value"].section(' ', 1).toStdString();
            QCOMPARE(convert(expected["path"], flags).exitCode, 0);
            QCOMPARE(solved.json()[figure].toDouble() *
                         (unit.empty() ? 1 : secondsPerUnit(converted().timeUnit)),
                     expected["value"].section(' ', 0, 0).toDouble() * secondsPerUnit(unit));
        }
    }

    void eachTradeReadsRightlyOrAsks_data() { addExpectations("tests/data/trades"); }
    void eachTradeReadsRightlyOrAsks() {
        QFETCH(Expectation, expected);
        const Finished first = convert(expected["path"], shellWords(expected["flags"]));
        if (expected["jobs"] == "refusal") {
            QCOMPARE(first.exitCode, 2);
            return;
        }
        QCOMPARE(first.exitCode, expected["asks"].isEmpty() ? 0 : 2);
        QCOMPARE(convert(expected["path"], shellWords(expected["flags"]) + guessIn(first)).exitCode, 0);
        const Instance plan(converted());
        Time work = 0;
        int dated = 0;
        for (JobId job = 0; job < plan.jobCount(); ++job) {
            work += plan.length(job);
            dated += plan.due(job) ? 1 : 0;
        }
        const double factor = expected["seconds"].isEmpty()
                                  ? 1
                                  : secondsPerUnit(plan.data().timeUnit) / expected["seconds"].toDouble();
        QCOMPARE(plan.scale().toDouble(work) * factor, expected["work"].toDouble());
        QCOMPARE((QList{plan.jobCount(), plan.stageCount(), machineCount(plan.data()), dated}),
                 (QList{expected["jobs"].toInt(), expected["stages"].toInt(), expected["machines"].toInt(),
                        expected["due_jobs"].toInt()}));
    }

    void aWeekOfOrdersOpensAfterTwoQuestions() {
        const QString monday = sourcePath("tests/data/week/monday.xlsx");
        const Finished asked = convert(monday);
        QCOMPARE(asked.errors.count("Best guess"), 2);
        QCOMPARE(convert(monday, guessIn(asked) + QStringList{"--roles", "H=size:N"}).exitCode, 0);
        const InstanceData plan = converted();
        QCOMPARE(machineCount(plan), 13);
        QVERIFY(fieldNames(plan) ==
                (std::vector<std::string>{"Customer", "Product", "Quantity", "Priority", "Colour"}));
        QCOMPARE(typedDateText(plan.jobs[0].dueDate.value(), Edge::End), "2027-01-01");
        QCOMPARE((QList{plan.jobs[0].weight, plan.jobs[1].weight, plan.jobs[3].weight,
                        plan.jobs[0].tasks[5].size}),
                 (QList{1, 2, 3, 2}));
    }

    /// Its names and numbers would each raise a question in another table.
    void whatTheFirstReleaseExportedOpensWithoutAQuestion() {
        const QString folder = sourcePath("tests/data/exported-v1/");
        const InstanceData plan = readInstanceFile((folder + "plan.json").toStdString()).instances.front();
        for (const char* table : {"jobs.csv", "jobs.xlsx"}) {
            QVERIFY(
                readInstanceFile((folder + table).toStdString(), {.needsDueDates = true}).instances.front() ==
                plan);
        }
        for (const char* table : {"schedule.csv", "schedule.xlsx"}) {
            const InstanceData back =
                readInstanceFile((folder + table).toStdString(), {.needsDueDates = true}).instances.front();
            QVERIFY(std::ranges::equal(back.jobs, plan.jobs, {}, &JobData::tasks, &JobData::tasks));
        }
    }
};

CDADS_SUITE(SampleTablesTest, "sample_tables")

} // namespace cdads::testing

#include "sample_tables_test.moc"
