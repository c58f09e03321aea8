#include "core/model/checker.h"
#include "core/solve.h"
#include "tests/support/checks.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

#include <set>

namespace cdads::testing {
namespace {

std::vector<BrokenRule> brokenBy(const Instance& instance, const std::vector<ScheduledTask>& tasks,
                                 const ScheduleClaims& claims = {}) {
    std::vector<BrokenRule> rules;
    for (const Violation& violation : checkSchedule(instance, Schedule(tasks), claims)) {
        rules.push_back(violation.rule);
    }
    return rules;
}

/// Whether two tasks hold one processor in one tick.
bool hasClash(const std::vector<ScheduledTask>& tasks) {
    std::set<std::tuple<StageId, int, Time>> held;
    bool clash = false;
    for (const ScheduledTask& task : tasks) {
        for (const ProcessorRange range : task.processors) {
            for (Time cell = 0; cell < range.count * (task.end - task.start); ++cell) {
                clash |= !held.emplace(task.stage, range.first + cell % range.count,
                                       task.start + cell / range.count)
                              .second;
            }
        }
    }
    return clash;
}

} // namespace

class CheckerTest : public QObject {
    Q_OBJECT

    const Instance instance_ = shop("2 2/3 1/4 2 5 1/6 2 0 1");
    const std::vector<ScheduledTask> valid_{
        {0, 0, 0, 4, {{0, 2}}}, {0, 1, 4, 9, {{0, 1}}}, {1, 0, 4, 10, {{1, 2}}}};

    std::vector<BrokenRule> brokenWith(std::size_t index, const ScheduledTask& task) const {
        std::vector<ScheduledTask> tasks = valid_;
        tasks.resize(std::max(tasks.size(), index + 1));
        tasks[index] = task;
        return brokenBy(instance_, tasks);
    }

private slots:
    void passesAValidSchedule() { QVERIFY(brokenBy(instance_, valid_, {10, 10, true}).empty()); }

    void findsEachKindOfFault() {
        QCOMPARE(brokenWith(3, {1, 1, 10, 11, {{0, 1}}}), std::vector{BrokenRule::UnknownTask});
        QCOMPARE(brokenWith(3, {2, 0, 10, 11, {{0, 1}}}), std::vector{BrokenRule::UnknownTask});
        QCOMPARE(brokenWith(3, valid_[1]), std::vector{BrokenRule::DuplicateTask});
        QCOMPARE(brokenBy(instance_, {valid_[0], valid_[1]}), std::vector{BrokenRule::MissingTask});
        QCOMPARE(brokenWith(1, {0, 1, 4, 8, {{0, 1}}}), std::vector{BrokenRule::WrongDuration});
        QCOMPARE(brokenWith(1, {0, 1, 3, 8, {{0, 1}}}), std::vector{BrokenRule::StartsTooEarly});
        QCOMPARE(brokenWith(0, {0, 0, -1, 3, {{0, 2}}}), std::vector{BrokenRule::StartsTooEarly});
        QCOMPARE(brokenWith(0, {0, 0, 0, 4, {{0, 1}}}), std::vector{BrokenRule::WrongProcessorCount});
        QCOMPARE(brokenWith(0, {0, 0, 0, 4, {{0, 1}, {0, 1}}}),
                 std::vector(2, BrokenRule::WrongProcessorCount));
        QCOMPARE(brokenWith(0, {0, 0, 0, 4, {{2, 2}}}), std::vector{BrokenRule::NoSuchProcessor});
        QCOMPARE(brokenWith(2, {1, 0, 3, 9, {{1, 2}}}), std::vector{BrokenRule::Overlap});
    }

    void findsFalseClaims() {
        for (const ScheduleClaims& claims :
             {ScheduleClaims{.makespan = 9}, {.lowerBound = 11}, {10, 9, true}, {10, 10, false}}) {
            QCOMPARE(brokenBy(instance_, valid_, claims), std::vector{BrokenRule::WrongClaim});
        }
    }

    void reportsEveryPairOfThreeOnOneProcessor() {
        const std::vector<Violation> violations = checkSchedule(
            shop("3 1/1/10 1/3 1/2 1"),
            Schedule({{0, 0, 0, 10, {{0, 1}}}, {1, 0, 1, 4, {{0, 1}}}, {2, 0, 3, 5, {{0, 1}}}}));
        QCOMPARE(violations.size(), 3U);
        QCOMPARE(violations[0].message, "job 2, stage 1: overlaps job 1 on processor 1 from 1 to 4");
        QCOMPARE(violations[2].message, "job 3, stage 1: overlaps job 2 on processor 1 from 3 to 4");
    }

    void findsOverlapsLikeATickByTickCheck() {
        int clashes = 0;
        forRandomShops(400, {}, [&](const Instance& instance, Random& random) {
            const Result result = solve(instance, {.method = "rule"});
            std::vector tasks(result.schedule->tasks().begin(), result.schedule->tasks().end());
            if (tasks.empty()) {
                return;
            }
            ScheduledTask& moved = tasks[random.next() % tasks.size()];
            const int shift = random.between(-3, 3);
            moved.start += shift;
            moved.end += shift;
            clashes += hasClash(tasks) ? 1 : 0;
            QCOMPARE(std::ranges::count(brokenBy(instance, tasks), BrokenRule::Overlap) > 0, hasClash(tasks));
        });
        QVERIFY(clashes > 100 && clashes < 350);
    }
};

CDADS_SUITE(CheckerTest, "checker")

} // namespace cdads::testing

#include "checker_test.moc"
