#include "core/edit/constraint_edits.h"
#include "core/edit/stage_edits.h"
#include "core/io/json/instance_json.h"
#include "core/model/checker.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/shop_floor.h"
#include "tests/support/shop_rules.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "tests/support/updates.h"
#include "ui/document/solve_session.h"
#include "ui/document/workbench.h"

namespace cdads::testing {

/// Mixes reports from the shop floor, updates from a table, and edits.
class RandomWeek {
public:
    explicit RandomWeek(std::uint64_t seed) : random_(seed) {
        InstanceData data = withDatesAndDowntime(randomShop(random_, {6, 3, 3, 9}), random_);
        data = upTo(4) > 0 ? withShopRules(data, random_) : data;
        for (JobData& job : data.jobs) {
            job.name = newName();
        }
        for (std::size_t stage = 0; stage < data.stages.size(); ++stage) {
            data.stages[stage].name = std::array{"Saw", "Mill", "Paint"}.at(stage);
        }
        document.open(data, {});
    }

    const Instance& plan() const { return *document.instance(); }

    /// Returns the jobs whose facts the step may change. A report or an update that is refused throws.
    std::vector<std::string> act() {
        const int choice = upTo(10);
        if (choice < 2 || plan().taskCount() == 0) {
            update();
        } else if (choice < 4) {
            workbench.setNow(time(std::max<Time>(0, plan().now() + random_.between(-8, 14))));
        } else if (choice < 6) {
            const auto [job, record] = randomReport(plan(), schedule(), random_);
            workbench.recordWork({job, record.stage}, record);
            return {plan().jobName(job)};
        } else if (choice < 7) {
            return breakDown();
        } else {
            editUnlessRefused();
        }
        return {};
    }

    ui::PlanDocument document;
    ui::SolveSession session{document};
    ui::Workbench workbench{document, session};

private:
    int upTo(std::int64_t count) { return random_.between(0, static_cast<int>(count) - 1); }
    Decimal time(Time ticks) const { return plan().scale().toDecimal(ticks); }
    const Schedule& schedule() const { return workbench.solution()->schedule(); }
    std::string newName() { return "SO-" + std::to_string(++names_); }

    std::string rowOf(const std::string& name, const std::vector<TaskData>& tasks) {
        std::string row = name;
        for (const TaskData& task : tasks) {
            const Decimal duration = upTo(8) == 0 ? Decimal(upTo(9)) : task.duration;
            row += ',' + (duration.isZero() ? "" : duration.toString() + " x" + std::to_string(task.size));
        }
        return row + '\n';
    }

    void update() {
        std::string table = "Job";
        std::ranges::for_each(plan().data().stages,
                              [&table](const StageData& stage) { table += ',' + stage.name; });
        table += '\n' + newName();
        std::ranges::for_each(plan().data().stages,
                              [&](const StageData&) { table += ',' + std::to_string(1 + upTo(9)); });
        table += '\n';
        for (const JobId job : randomList(random_, plan().jobCount())) {
            table += upTo(5) > 0 ? rowOf(plan().jobName(job), plan().data().jobs[job].tasks) : "";
        }
        const PlanUpdate updated =
            updatedBy(plan().data(), table, {.schedule = workbench.solution()->result.schedule});
        workbench.edit("Update", [&updated](InstanceData& data) { data = updated.data; });
    }

    std::vector<std::string> breakDown() {
        const StageId stage = upTo(plan().stageCount());
        const Time from = std::max<Time>(0, plan().now() + random_.between(-3, 3));
        const ui::DowntimeChange change{
            {{stage, {upTo(plan().processors(stage)), time(from), time(from + 1 + upTo(9))}}},
            {},
            true,
            static_cast<Recovery>(upTo(3))};
        std::vector<std::string> caught;
        std::ranges::transform(workbench.tasksCaughtBy(change), std::back_inserter(caught),
                               [this](TaskRef task) { return plan().jobName(task.job); });
        workbench.changeDowntime("Breakdown", change);
        return caught;
    }

    /// An edit is no fact, so a pin or the past may stand against it.
    void editUnlessRefused() {
        ScheduledTask task = schedule().tasks()[upTo(std::ssize(schedule().tasks()))];
        task.start += upTo(9);
        const auto change = [this](const ui::PlanDocument::Change& edit) { workbench.edit("Edit", edit); };
        const std::vector<std::function<void()>> edits{
            [&] { workbench.move(task, plan().scale()); },
            [&] {
                workbench.pin({{task.job, task.stage}});
            },
            [&] {
                workbench.unpin({{task.job, task.stage}});
            },
            [&] {
                workbench.solve({.method = "cdads-plus",
                                 .evaluations = 60,
                                 .threads = 1,
                                 .objective = Objective::Tardiness});
            },
            [&] {
                change([&](InstanceData& data) {
                    setUsualChangeover(data.stages[task.stage], Decimal(upTo(6)));
                });
            },
            [&] {
                change([&](InstanceData& data) {
                    data.jobs[task.job].tasks[task.stage].duration = Decimal(1 + upTo(12));
                });
            },
            [&] {
                change([&](InstanceData& data) {
                    addRushJob(data, {.name = newName(), .tasks = data.jobs[task.job].tasks});
                });
            }};
        refusalOf(edits[upTo(std::ssize(edits))]);
    }

    Random random_;
    int names_ = 0;
};

class WeekHistoryTest : public QObject {
    Q_OBJECT

    using State = std::pair<InstanceData, Schedule>;

    static State settled(const RandomWeek& week) {
        const bool hasSettled = QTest::qWaitFor(
            [&] {
                return (week.session.isCurrent() && !week.session.isSearching()) ||
                       week.session.failure().has_value();
            },
            60'000);
        const ui::Solution* shown = hasSettled ? week.workbench.solution() : nullptr;
        return {week.plan().data(), shown != nullptr ? shown->schedule() : Schedule()};
    }

    static void takeStep(RandomWeek& week, std::vector<State>& states) {
        auto before = factsOf(week.plan());
        std::vector<std::string> reported;
        QCOMPARE(refusalOf([&] { reported = week.act(); }), "nothing was refused");
        const State state = settled(week);
        QVERIFY(checkSchedule(week.plan(), state.second).empty());
        // The second checker needs ticks of whole seconds.
        QVERIFY(week.plan().scale().decimals() > 1 || fitsRecordedWork(week.plan(), state.second));
        auto after = factsOf(week.plan());
        for (auto* facts : {&before, &after}) {
            std::erase_if(*facts,
                          [&](const auto& fact) { return std::ranges::count(reported, fact.first) > 0; });
        }
        QVERIFY(after == before);
        if (week.document.undoStack()->index() == std::ssize(states)) {
            states.push_back(state);
        }
        QVERIFY(state == states.back());
    }

private slots:
    /// CDADS_RANDOM_SEEDS asks for more weeks.
    void theScheduleStaysValidNoFactChangesAndUndoRestoresAll() {
        std::size_t facts = 0;
        for (int seed = 1; seed <= std::max(40, qEnvironmentVariableIntValue("CDADS_RANDOM_SEEDS")); ++seed) {
            RandomWeek week(seed);
            std::vector states{settled(week)};
            for (int step = 0; step < 25; ++step) {
                takeStep(week, states);
                if (QTest::currentTestFailed()) {
                    QTextStream(stdout) << writeInstanceJson(states.back().first).c_str()
                                        << writeInstanceJson(week.plan().data()).c_str();
                    QFAIL(qPrintable(QString("Seed %1, step %2").arg(seed).arg(step)));
                }
            }
            facts += factsOf(week.plan()).size();
            for (states.pop_back(); !states.empty(); states.pop_back()) {
                week.workbench.undo();
                QVERIFY(settled(week) == states.back());
            }
        }
        QVERIFY(facts > 100);
    }
};

CDADS_SUITE(WeekHistoryTest, "week_history")

} // namespace cdads::testing

#include "week_history_test.moc"
