#include "core/study/conditions.h"
#include "core/study/forecast.h"
#include "core/study/limit_evidence.h"
#include "core/study/paper_table.h"
#include "tests/support/checks.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {

class StudyLimitsTest : public QObject {
    Q_OBJECT

    /// The steps are pairs of seconds and a makespan, in a run of 1 s with a bound of 100.
    struct Course {
        std::vector<std::pair<double, int>> steps;
        StopReason ending = StopReason::TimeLimit;
    };

    const Study pair_{.contenders = {{"One", {}}, {"Two", {}}}};

    static std::vector<StudyRun> eightCasesOf(const Course& one, const Course& two) {
        std::vector<StudyRun> runs(16);
        for (std::size_t index = 0; index < runs.size(); ++index) {
            StudyRun& run =
                runs[index] = {.studied = index / 2, .contender = index % 2, .paperBound = Decimal(100)};
            const Course& course = run.contender == 0 ? one : two;
            for (const auto& [seconds, makespan] : course.steps) {
                run.steps.push_back({seconds, run.makespan = Decimal(makespan)});
            }
            run.result.seconds = 1;
            run.result.stoppedBy = course.ending;
        }
        return runs;
    }

    /// What follows the counts, and the warnings.
    QString verdictOn(const Course& one, const Course& two) const {
        const std::vector<StudyRun> runs = eightCasesOf(one, two);
        QString text = QString::fromStdString(findingsOf(pair_, runs).at(0)).section("; ", 1);
        for (const std::string& warning : limitWarningsOf(pair_, runs)) {
            text += ' ' + QString::fromStdString(warning);
        }
        return text;
    }

    static Study bothOrForward(std::int64_t evaluations) {
        return {
            drawCases({{RecipeType::EqualStages}, {12}, {5}, 6}),
            withLimits(std::span(findClaim("directions").contenders).first(2), {.evaluations = evaluations})};
    }

private slots:
    void aTieIsBlamedOnTheLimitOnlyIfThatLeftTheCasesOpen() {
        const Course same{{{0.01, 130}, {0.1, 120}}};
        QCOMPARE(verdictOn(same, same), "the limit is too short to tell. On 8 of 8 instances, the limit cut "
                                        "off One or Two before they differed.");
        const Course ended{same.steps, StopReason::Exhausted};
        const Course otherWay{{{0.01, 140}, {0.1, 120}}};
        const Course atBound{{{0.01, 100}}};
        QCOMPARE(verdictOn(ended, ended), "too close to call.");
        QCOMPARE(verdictOn(same, otherWay), "too close to call.");
        VERIFY_CONTAINS(verdictOn(same, {{{0.01, 140}, {0.9, 120}}}),
                        "On 8 of 8 instances, the limit cut off One or Two while one was still catching up.");
        QCOMPARE(verdictOn(atBound, atBound), "too close to call.");
    }

    void aVerdictIsQualifiedOnlyIfTheLoserWasCatchingUp() {
        const Course leader{{{0.01, 120}}, StopReason::Exhausted};
        const Course quick{{{0.01, 140}, {0.9, 125}}};
        QCOMPARE(verdictOn(leader, quick),
                 "One is better at this limit. The limit cut Two off while it was gaining on "
                 "One. At that pace, 4 times the limit would make it the better one.");
        QCOMPARE(verdictOn(leader, {quick.steps, StopReason::Exhausted}), "One is better.");
        QCOMPARE(verdictOn(leader, {{{0.01, 127}, {0.9, 125}}}), "One is better.");
        QCOMPARE(verdictOn(leader, {{{0.01, 140}, {0.1, 125}}}), "One is better.");
        QCOMPARE(verdictOn({{{0.01, 135}, {0.9, 120}}}, quick), "One is better.");
    }

    void realRunsWarnOfAShortLimitAndNotOfALongOne() {
        for (const auto& [evaluations, warnings] : {std::pair{30, 1U}, {1'000'000, 0U}}) {
            const Study study = bothOrForward(evaluations);
            std::vector<StudyRun> runs;
            runStudy(study, 0, [&](StudyRun run) { runs.push_back(std::move(run)); });
            QCOMPARE(limitWarningsOf(study, runs).size(), warnings);
            const StudyForecast forecast = forecastByTrial(study, 600);
            QCOMPARE(forecast.warnings.size(), warnings);
            QVERIFY(forecast.expectedSeconds && !forecast.mostSeconds);
        }
    }

    void aForecastCountsRunsAndProofs() {
        Study study{drawCases({.jobs = {10, 11}, .stages = {2}, .draws = 1}),
                    {{"a", {.timeLimit = 0.5}}, {"b", {.method = "ga"}}},
                    3,
                    true};
        const StudyForecast forecast = forecastOf(study);
        QCOMPARE(forecast.runs, 24U);
        QCOMPARE(forecast.mostSeconds.value(), 12 * 10.5);
        QCOMPARE(forecast.mostProofSeconds, 20.0);
        QCOMPARE(forecast.warnings.at(0),
                 "It takes at least 6 instances to call one method better, whatever the limit.");
        study.contenders.pop_back();
        QVERIFY(forecastOf(study).warnings.empty());
    }

    void aStoppedTrialClaimsNothing() {
        const std::stop_source stop;
        stop.request_stop();
        const StudyForecast forecast = forecastByTrial(bothOrForward(30), 600, stop.get_token());
        QVERIFY(!forecast.expectedSeconds && forecast.warnings.empty());
    }

    void theCaptionGivesDrawsLimitsAndSeeds() {
        Study study{drawCases({.jobs = {5}, .stages = {2, 3}, .draws = 2}),
                    {{"a", {.timeLimit = 0.25, .seed = 4}}},
                    3};
        std::vector<StudyRun> runs(study.runCount());
        QCOMPARE(conditionsOf(study, runs),
                 "Instances: 2 draws of each class by the paper's recipe, 8 in all. Limit of "
                 "each run: 0.25 s. Seeds: 4 to 6.");
        study.cases.push_back({"three.hfs", 1, true, shop("1 1/2/3 1").data()});
        study.contenders.push_back(
            {"50%_}\r\r", {.method = "cdads-plus", .evaluations = 2000, .seed = 4, .threads = 3}});
        runs[0].failure = "refused";
        VERIFY_CONTAINS(
            latexText(PaperTable(study, runs)).c_str(),
            R"(8 in all, and 1 from 1 file. Limit of each run: 0.25 s for a, 2,000 evaluations for 50\%\_\}  . )"
            "Seeds: 4 to 6. CDADS+ had 3 threads. Runs done: 24 of 54. Left out: 1 run without a "
            "schedule.}\n");
    }
};

CDADS_SUITE(StudyLimitsTest, "study_limits")

} // namespace cdads::testing

#include "study_limits_test.moc"
