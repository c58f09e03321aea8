#include "core/bounds/lower_bound.h"
#include "core/io/instance_file.h"
#include "core/model/recipe.h"
#include "core/solve.h"
#include "tests/app/command_line.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace cdads::testing {
namespace {

QString publicPath(const QString& relative) {
    return sourcePath("../shared/" + relative);
}

/// Without the header.
QList<QStringList> referenceRows(const QString& name) {
    QList<QStringList> rows;
    for (const QByteArray& line : contentOf(publicPath("instances/" + name)).trimmed().split('\n').mid(1)) {
        rows << QString(line.trimmed()).split(',');
    }
    return rows;
}

Instance publicInstance(const QString& file, const QString& choice = {}) {
    const InstanceFile read = readInstanceFile(publicPath("instances/" + file).toStdString());
    return Instance(read.instances[choice.isEmpty() ? 0 : read.indexOf(choice.toStdString())]);
}

bool agreesWith(const Instance& instance, const QString& lowerBound, const QString& bestKnown) {
    const Result result = solve(instance, {.method = "cdads-plus", .evaluations = 400});
    return result.makespan() >= std::stoll(lowerBound.toStdString()) &&
           (bestKnown.isEmpty() || result.bound.value <= bestKnown.toLongLong());
}

} // namespace

class PublicInstancesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        if (!QDir(publicPath("instances")).exists()) {
            QSKIP("The public benchmark files are not beside the project.");
        }
    }

    void recipeBoundsEqualTheReference() {
        const QList<QStringList> rows = referenceRows("recipe.csv");
        QCOMPARE(rows.size(), 300);
        for (const QStringList& row : rows) {
            const Instance instance = publicInstance("recipe/" + row[0]);
            QCOMPARE(paperBound(instance).value, row[1].toLongLong());
            QVERIFY2(agreesWith(instance, row[2], row[3]), qPrintable(row[0]));
        }
    }

    void nothingContradictsThePublishedValues() {
        const QList<QStringList> rows = referenceRows("published.csv");
        QVERIFY(rows.size() > 90);
        for (const QStringList& row : rows) {
            QVERIFY2(agreesWith(publicInstance(row[0], row[1]), row[4], row[5]), qPrintable(row.join(' ')));
        }
    }

    void plansEndNearTheirBestKnownValues() {
        SKIP_UNLESS_OPTIMISED();
        double reached = 0;
        double known = 0;
        for (const QStringList& row : referenceRows("plans/reference.csv")) {
            const bool isDue = row[0].startsWith("due");
            if (!isDue && !row[0].startsWith("downtime") && !row[0].startsWith("replan")) {
                continue;
            }
            const Result result = solve(publicInstance("plans/" + row[0]),
                                        {.method = "cdads-plus",
                                         .evaluations = 600'000,
                                         .threads = 2,
                                         .objective = isDue ? Objective::Tardiness : Objective::Makespan});
            const Time value = isDue ? result.tardiness.value : result.makespan();
            QVERIFY2(value >= row[2].toLongLong() &&
                         (isDue ? result.tardiness.bound : result.bound.value) <= row[1].toLongLong(),
                     qPrintable(row[0]));
            reached += static_cast<double>(value);
            known += row[1].toDouble();
        }
        QVERIFY2(known > 0 && reached < 1.09 * known, qPrintable(QString::number(reached / known)));
    }

    void everySpreadsheetReadsAsItsReadmeSays() {
        const QRegularExpression row(R"(^\| `([a-z-]+\.(?:csv|xlsx))` \| (\d+) × (\d+) \| ([\d.]+) \|)",
                                     QRegularExpression::MultilineOption);
        int files = 0;
        for (const QRegularExpressionMatch& stated :
             row.globalMatch(QString(contentOf(publicPath("instances/README.md"))))) {
            const Instance instance = publicInstance("spreadsheets/" + stated.captured(1));
            Time sum = 0;
            for (JobId job = 0; job < instance.jobCount(); ++job) {
                sum += instance.length(job);
            }
            QCOMPARE(QString("%1 %2 %3")
                         .arg(instance.jobCount())
                         .arg(instance.stageCount())
                         .arg(instance.scale().toString(sum).c_str()),
                     stated.capturedTexts().mid(2).join(' '));
            ++files;
        }
        QCOMPARE(files, 14);
        VERIFY_CONTAINS(refusalOf([] { publicInstance("spreadsheets/no-jobs.csv"); }), "not a table of jobs");
    }

    void theGeneratorDrawsTheRecipeFiles() {
        QVERIFY(Instance(generateInstance({20, 5, RecipeType::MixedStages, 110'200'503}))
                    .posesSameProblemAs(publicInstance("recipe/t1-n020-m5-3.hfs")));
    }

    void theIndependentCheckerPassesAllConstraints() {
        const QTemporaryDir folder;
        forRandomShops(12, {}, [&](const Instance& plain, Random& random) {
            const Instance dated(withDatesAndDowntime(plain, random));
            const QString plan = folder.filePath("plan.json");
            const QString schedule = folder.filePath("schedule.json");
            writeInstanceFile(plan.toStdString(),
                              withPinsFrom(dated, randomSchedule(dated, random), 30, random));
            const QString method =
                std::string(generalMethods()[random.next() % generalMethods().size()].name).c_str();
            const QString objective = random.between(0, 1) == 0 ? "makespan" : "tardiness";
            QCOMPARE(runCdads({"solve", plan, "--method", method, "--objective", objective, "--evaluations",
                               "5000", "--output", schedule})
                         .exitCode,
                     0);
            const Finished checked = runProgram("python3", {publicPath("tools/check.py"), plan, schedule});
            QVERIFY2(checked.exitCode == 0, checked.output + checked.errors.toUtf8());
        });
    }

    void theIndependentCheckerPassesEachFormat() {
        const QTemporaryDir folder;
        const QString schedule = folder.filePath("schedule.json");
        for (const auto& [file, choice] : {std::pair{"recipe/t2-n020-m8-0.hfs", "1"},
                                           {"hybrid/1.txt", "1"},
                                           {"carlier-neron/j10c5c1.txt", "1"},
                                           {"flowshop/tai20_5.txt", "3"},
                                           {"flowshop/flowshop1.txt", "car2"}}) {
            const QString path = publicPath("instances/") + file;
            QCOMPARE(
                runCdads({"solve", path, "--instance", choice, "--evaluations", "5000", "--output", schedule})
                    .exitCode,
                0);
            const Finished checked =
                runProgram("python3", {publicPath("tools/check.py"), path, schedule, choice});
            QVERIFY2(checked.exitCode == 0, checked.output + checked.errors.toUtf8());
        }
    }
};

CDADS_SUITE(PublicInstancesTest, "public_instances")

} // namespace cdads::testing

#include "public_instances_test.moc"
