#include "core/edit/constraint_edits.h"
#include "core/io/json/document_json.h"
#include "core/model/checker.h"
#include "core/model/recipe.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "ui/document/plan_document.h"
#include "ui/document/plan_edits.h"
#include "ui/document/solve_session.h"
#include "ui/document/workbench.h"

#include <QSignalSpy>

#include <atomic>
#include <thread>

namespace cdads::testing {
namespace {

constexpr int patienceMs = 60'000;
const SolveOptions endless{.method = "cdads-plus", .timeLimit = 3600, .threads = 3};

InstanceData largePlan() {
    return generateInstance({.jobs = 40, .stages = 8, .type = RecipeType::EqualStages, .seed = 1});
}

void changeAtRandom(InstanceData& data, Random& random) {
    const JobId job = random.between(0, static_cast<int>(data.jobs.size()) - 1);
    const StageId stage = random.between(0, static_cast<int>(data.stages.size()) - 1);
    const std::vector<std::function<void()>> changes{
        [&] { data.jobs[job].tasks[stage].duration = Decimal(random.between(1, 99), random.between(0, 1)); },
        [&] { data.jobs[job].name += 'x'; },
        [&] { ui::insertJob(data, job); },
        [&] { ui::swapJobs(data, job, 0); },
        [&] { ui::insertStage(data, stage); },
        [&] { ui::swapStages(data, stage, 0); },
        [&] { data.jobs.size() > 1 ? ui::removeJob(data, job) : ui::insertJob(data, 1); },
        [&] { data.stages.size() > 1 ? ui::removeStage(data, stage) : ui::insertStage(data, 1); }};
    changes[random.next() % changes.size()]();
}

void stepAtRandom(ui::Workbench& workbench, Random& random) {
    const ui::Solution* shown = workbench.solution();
    if (shown == nullptr || shown->instance->taskCount() == 0) {
        workbench.edit("change", [&](InstanceData& data) { changeAtRandom(data, random); });
        return;
    }
    const TimeScale scale = shown->instance->scale();
    ScheduledTask task = shown->schedule().tasks()[random.next() % shown->schedule().tasks().size()];
    task.start = std::max<Time>(0, task.start + random.between(-9, 9));
    const auto objective = static_cast<Objective>(random.between(0, 1));
    const std::vector<std::function<void()>> steps{
        [&] { workbench.move(task, scale); },
        [&] { workbench.move(task, scale); },
        [&] {
            workbench.pin({{task.job, task.stage}}, random.between(0, 1) == 0);
        },
        [&] {
            workbench.unpin({{task.job, task.stage}});
        },
        [&] { workbench.setNow(scale.toDecimal(task.start / 3)); },
        [&] { workbench.keep(QString::number(random.next())); },
        [&] { workbench.solve({.method = "cdads-plus", .evaluations = 300, .objective = objective}); },
        [&] {
            workbench.edit("down", [&](InstanceData& data) {
                addDowntime(data, scale, {task.stage, task.start, task.start + 4, {0, 1}});
            });
        },
        [&] { workbench.edit("change", [&](InstanceData& data) { changeAtRandom(data, random); }); }};
    steps[random.next() % steps.size()]();
}

} // namespace

class SolveSessionTest : public QObject {
    Q_OBJECT

private slots:
    void aFloodOfImprovementsComesAsOneReport() {
        Result result = solve(shop("1 1/1/5 1"));
        ui::SolverThread thread;
        std::vector<ui::SolverNews> reports;
        connect(&thread, &ui::SolverThread::reported, this,
                [&](const ui::SolverNews& news) { reports.push_back(news); });
        std::atomic<bool> flooded = false;
        thread.start([&](Observer& observer, const std::stop_token&) {
            for (int count = 1; count <= 100'000; ++count) {
                observer.onImprovement({result.schedule, 0, count});
            }
            flooded = true;
            return result;
        });
        while (!flooded) {
            std::this_thread::yield();
        }
        QTRY_VERIFY(!reports.empty() && reports.back().isLast());
        QCOMPARE(reports.front().improvement->evaluations, 100'000);
        QVERIFY(reports.front().events.size() <= 64);
    }

    void aFailureIsReported() {
        ui::SolverThread thread;
        std::optional<std::string> failure;
        connect(&thread, &ui::SolverThread::reported, this,
                [&](const ui::SolverNews& news) { failure = news.failure; });
        thread.start([](Observer&, const std::stop_token&) -> Result { throw std::logic_error("broken"); });
        QTRY_VERIFY(failure == "broken");
    }

    void stopKeepsTheBestSoFar() {
        ui::PlanDocument document;
        ui::SolveSession session(document);
        document.open(largePlan(), {});
        session.solve(endless);
        QTRY_VERIFY_WITH_TIMEOUT(session.run()->steps.size() > 1, patienceMs);
        session.stop();
        QTRY_VERIFY_WITH_TIMEOUT(!session.isSearching(), patienceMs);
        QCOMPARE(session.run()->stoppedBy, StopReason::User);
        QCOMPARE(session.solution()->result.makespan(), session.run()->steps.back().makespan);
    }

    void threadsShareTheirFindingsUpToAProof() {
        ui::PlanDocument document;
        ui::SolveSession session(document);
        document.open(generateInstance({.jobs = 6, .stages = 4, .type = RecipeType::EqualStages, .seed = 2}),
                      {});
        session.solve(endless);
        QTRY_VERIFY_WITH_TIMEOUT(!session.isSearching(), patienceMs);
        QCOMPARE(session.solution()->result.bound.term, BoundTerm::Proof);
        QCOMPARE(session.run()->boundSteps.back().bound, session.run()->steps.back().makespan);
        QVERIFY(!session.canKeepSearching());
    }

    void aRenameLetsTheSearchGoOnAndAnEditEndsIt() {
        ui::PlanDocument document;
        ui::SolveSession session(document);
        document.open(largePlan(), {});
        session.solve(endless);
        QTRY_VERIFY_WITH_TIMEOUT(session.run()->steps.size() > 1, patienceMs);
        document.edit("rename", [](InstanceData& data) { data.jobs[0].name = "Lid"; });
        QVERIFY(session.isSearching() && session.isCurrent());
        const Time reached = session.solution()->result.makespan();

        document.edit("remove", [](InstanceData& data) { ui::removeJob(data, 0); });
        QVERIFY(!session.isSearching());
        session.solve({.evaluations = 1});
        QTRY_VERIFY_WITH_TIMEOUT(!session.isSearching(), patienceMs);
        document.undoStack()->undo();
        QVERIFY(session.isCurrent());
        QCOMPARE(session.solution()->result.makespan(), reached);
    }

    void anEditKeepsWhatARunningSearchGainedOverAnEarlierOne() {
        ui::PlanDocument document;
        ui::SolveSession session(document);
        document.open(largePlan(), {});
        session.solve({.evaluations = 1});
        QTRY_VERIFY_WITH_TIMEOUT(!session.isSearching(), patienceMs);
        session.solve(endless);
        QTRY_VERIFY_WITH_TIMEOUT(session.run()->steps.size() > 1, patienceMs);
        const Time reached = session.solution()->result.makespan();
        document.edit("remove", [](InstanceData& data) { ui::removeJob(data, 0); });
        document.undoStack()->undo();
        QCOMPARE(session.solution()->result.makespan(), reached);
    }

    void anyStepsAtTheWorkbenchLeaveAValidScheduleAndUndoExactly() {
        forRandomShops(12, {.jobs = 7}, [](const Instance& plain, Random& random) {
            ui::PlanDocument document;
            ui::SolveSession session(document);
            ui::Workbench workbench(document, session);
            const auto settled = [&] {
                return !session.isSearching() && (session.isCurrent() || session.failure());
            };
            const auto state = [&] {
                Notes notes;
                SavedWork work{document.schedules().toSave(*document.instance())};
                return writeDocumentJson(*document.instance(), work, notes);
            };
            document.open(withDatesAndDowntime(plain, random), {});
            std::map<int, std::string> history;
            for (int step = 0; step < 30; ++step) {
                QVERIFY(QTest::qWaitFor(settled, patienceMs));
                QVERIFY(!session.isCurrent() ||
                        checkSchedule(*document.instance(), session.solution()->schedule()).empty());
                history[document.undoStack()->index()] = state();
                refusalOf([&] { stepAtRandom(workbench, random); });
            }
            while (document.undoStack()->canUndo()) {
                workbench.undo();
                QVERIFY(!history.contains(document.undoStack()->index()) ||
                        history[document.undoStack()->index()] == state());
                QVERIFY(!document.schedules().current ||
                        session.solution()->result.schedule == document.schedules().current->schedule);
            }
        });
    }

    void anyEditsDuringSearchesShowOnlyValidSchedulesAndUndoExactly() {
        ui::PlanDocument document;
        ui::SolveSession session(document);
        int shown = 0;
        connect(&session, &ui::SolveSession::solutionChanged, this, [&] {
            if (session.solution()) {
                QVERIFY(checkSchedule(*document.instance(), session.solution()->schedule()).empty());
                ++shown;
            }
        });
        Random random(1);
        document.open(generateInstance({.jobs = 40, .stages = 4, .type = RecipeType::EqualStages}), {});
        std::vector<InstanceData> history{document.instance()->data()};
        for (int step = 0; step < 60; ++step) {
            session.solve(endless);
            QTest::qWait(random.between(0, 15));
            document.edit("change", [&](InstanceData& data) { changeAtRandom(data, random); });
            if (document.instance()->data() != history.back()) {
                history.push_back(document.instance()->data());
            }
        }
        for (auto index = std::ssize(history) - 2; index >= 0; --index) {
            document.undoStack()->undo();
            QVERIFY(document.instance()->data() == history[index]);
        }
        document.undoStack()->setIndex(document.undoStack()->count());
        QVERIFY(document.instance()->data() == history.back());
        QTRY_VERIFY_WITH_TIMEOUT(session.isCurrent() && shown > 0, patienceMs);
        session.solve(endless); // It is still running when the session goes.
    }
};

CDADS_SUITE(SolveSessionTest, "solve_session")

} // namespace cdads::testing

#include "solve_session_test.moc"
