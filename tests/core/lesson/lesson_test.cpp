#include "core/io/instance_file.h"
#include "core/lesson/arrangement.h"
#include "core/lesson/bound_pieces.h"
#include "core/lesson/climb.h"
#include "core/lesson/excerpt.h"
#include "core/lesson/leaf_counts.h"
#include "core/lesson/our_results.h"
#include "core/lesson/placements.h"
#include "core/lesson/rule_keys.h"
#include "core/lesson/search_trace.h"
#include "core/lesson/waiting_case.h"
#include "core/model/checker.h"
#include "tests/support/checks.h"
#include "tests/support/classroom.h"
#include "tests/support/naive.h"
#include "tests/support/recipe_draws.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {

class LessonTest : public QObject {
    Q_OBJECT

    /// The parallel scheme starts the first ready task that fits.
    static JobId firstThatFits(const Instance& instance, const Placement& placement) {
        const StageState& state = placement.stages[placement.task.stage];
        const auto first = std::ranges::find_if(state.ready, [&](JobId job) {
            return instance.task(job, placement.task.stage).size <= state.freeProcessors;
        });
        return first == state.ready.end() ? -1 : *first;
    }

    /// One tick at a time: no task starts before the one ahead of it, or later than it could.
    static bool keepsItsRule(const Instance& instance, const Arrangement& arrangement) {
        const Schedule& schedule = arrangement.schedule();
        for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
            std::vector<int> busy(schedule.makespan() + 1);
            Time start = 0;
            for (const JobId job : arrangement.order(stage)) {
                const Task& task = instance.task(job, stage);
                start = std::max(start, arrivalAt(schedule, job, stage));
                while (busy[start] + task.size > instance.processors(stage)) {
                    ++start;
                }
                if (schedule.find(job, stage)->start != start) {
                    return false;
                }
                std::for_each_n(busy.begin() + start, task.duration, [&](int& held) { held += task.size; });
            }
        }
        return true;
    }

    static bool overlap(const BoundPiece& one, const BoundPiece& other) {
        return one.from < other.to && other.from < one.to &&
               one.firstProcessor < other.firstProcessor + other.processors &&
               other.firstProcessor < one.firstProcessor + one.processors;
    }

private slots:
    void placementsAreTheDecisionsOfTheSchemes() {
        forRandomShops(100, {}, [](const Instance& instance, Random& random) {
            const PriorityList list = randomList(random, instance.jobCount());
            const StartTimes parallel = naiveParallel(instance, list);
            const StartTimes serial = naiveSerial(instance, list);
            for (const Placement& each : placementsOf(instance, list, SchemeKind::Parallel)) {
                QCOMPARE(each.task.start, parallel.at(each.task.stage)[each.task.job]);
                QCOMPARE(firstThatFits(instance, each), each.task.job);
            }
            const std::vector<Placement> placements = placementsOf(instance, list, SchemeKind::Serial);
            QCOMPARE(std::ssize(placements), instance.taskCount());
            for (const Placement& each : placements) {
                QCOMPARE(each.task.start, serial.at(each.task.stage)[each.task.job]);
                QVERIFY(each.arrival <= each.task.start);
            }
        });
    }

    void anExcerptSaysWhatItLacks() {
        const Excerpt part = excerptOf(shop("3 2/10 1/4 5 2 1/3 10 2 1/1 1 1 1"), {2, 1, 4}).value();
        QVERIFY(part.lacksJobs && part.lacksStages && part.lacksProcessors && !part.lacksConstraints);
        QCOMPARE(part.instance.task(0, 0).size, 2);
        QCOMPARE(part.instance.task(1, 0).size, 4);
        const Excerpt whole = excerptOf(shop("2 1/2/4 1/3 2")).value();
        QVERIFY(!whole.lacksJobs && !whole.lacksStages && !whole.lacksProcessors);
        QVERIFY(!excerptOf(shop("1 1/1/0 1")));
    }

    void anyArrangementKeepsItsRuleAndNoneBeatsTheSolver() {
        forRandomShops(40, {.jobs = 5, .stages = 3}, [](const Instance& instance, Random& random) {
            const Result best = solveForClass(instance);
            QVERIFY(best.optimal());
            Arrangement arrangement(instance);
            for (int move = 0; move < 10; ++move) {
                const StageId stage = random.between(0, instance.stageCount() - 1);
                if (const int last = static_cast<int>(arrangement.order(stage).size()) - 1; last > 0) {
                    arrangement = arrangement.moved(stage, random.between(0, last), random.between(0, last));
                }
                QVERIFY(checkSchedule(instance, arrangement.schedule()).empty());
                QVERIFY(arrangement.schedule().makespan() >= best.makespan());
                QVERIFY(keepsItsRule(instance, arrangement));
            }
        });
    }

    void theOrdersOfAnOptimumGiveAnOptimum() {
        forRandomShops(40, {.jobs = 5, .stages = 3}, [](const Instance& instance, Random&) {
            const Result best = solveForClass(instance);
            Arrangement arrangement(instance);
            for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
                for (int place = 0; const ScheduledTask& task : best.schedule->tasksAt(stage)) {
                    const std::vector<JobId>& order = arrangement.order(stage);
                    arrangement = arrangement.moved(
                        stage, static_cast<int>(std::ranges::find(order, task.job) - order.begin()), place++);
                }
            }
            QCOMPARE(arrangement.schedule().makespan(), best.makespan());
            QVERIFY(!arrangement.bestMove());
        });
    }

    void theKeysOnTheSlidesSortAsTheRulesDo() {
        const Instance two = shop("2 2/3 4/4 3 5 2/1 1 9 4");
        QCOMPARE(ruleKey(two, 0, PriorityRule::NsptLastStage).value, 5);
        QCOMPARE(ruleKey(two, 0, PriorityRule::NsptLastStage).divisor, 10);
        QCOMPARE(ruleKey(two, 0, PriorityRule::Energy).value, 22);
        QCOMPARE(ruleKey(two, 0, PriorityRule::Spt).value, 9);
        QCOMPARE(ruleKey(two, 0, PriorityRule::Spr).value, 5);
        forRandomShops(100, {}, [](const Instance& instance, Random&) {
            for (const PriorityRule rule : rulesInRestartOrder) {
                QVERIFY(std::ranges::is_sorted(priorityList(instance, rule), {}, [&](JobId job) {
                    return std::pair(ruleKey(instance, job, rule).value, job);
                }));
            }
        });
    }

    void thePiecesOfABoundHoldEveryTaskAndEndAtTheBound() {
        forRandomShops(100, {}, [](const Instance& instance, Random&) {
            const StageBound bound = stageBound(instance, 0, HeadsAndTails::OfAllJobs);
            const int processors = instance.processors(0);
            for (const bool isWorkload : {true, false}) {
                const std::vector<BoundPiece> pieces =
                    isWorkload ? workloadPieces(instance, 0) : wideTaskPieces(instance, 0);
                std::vector<double> areas(instance.jobCount());
                double end = 0;
                for (const BoundPiece& piece : pieces) {
                    QVERIFY(piece.firstProcessor + piece.processors <= processors);
                    QCOMPARE(std::ranges::count_if(pieces, std::bind_front(overlap, piece)), 1);
                    areas[piece.job] += (piece.to - piece.from) * piece.processors;
                    end = std::max(end, piece.to);
                }
                QCOMPARE(std::llround(std::ceil(end - 1e-9)), isWorkload ? bound.workload : bound.wideTasks);
                for (JobId job = 0; job < instance.jobCount(); ++job) {
                    const Task& task = instance.task(job, 0);
                    QCOMPARE(std::llround(areas[job]),
                             isWorkload || 2 * task.size >= processors ? task.energy() : 0);
                }
            }
        });
    }

    void innerNodesPruneWhereTheSolverDoes() {
        forRandomShops(200, {.jobs = 6}, [](const Instance& instance, Random& random) {
            const PriorityList list = randomList(random, instance.jobCount());
            const std::unique_ptr<Scheme> scheme = makeScheme(SchemeKind::Parallel, instance);
            const Time makespan = scheme->generate(list).value();
            for (Time toBeat = bestQuickBound(instance).value + 1; makespan > 0 && toBeat <= makespan + 1;
                 ++toBeat) {
                const InnerNode last = innerNodesOf(instance, list, 0, toBeat).back();
                QCOMPARE(last.bound < toBeat, scheme->generate(list, toBeat).has_value());
                QVERIFY(last.bound <= makespan);
                QVERIFY(last.bound < toBeat || last.task.stage + 1 == scheme->stagesBegun());
            }
        });
    }

    void aClimbIsTheSolversOwn() {
        forRandomShops(40, {.jobs = 5, .stages = 3}, [](const Instance& instance, Random&) {
            if (instance.taskCount() == 0) {
                return;
            }
            SearchSettings settings = settingsForClass();
            settings.directions = Directions::Both;
            const Climb climb = followClimb(instance, "cdads", settings);
            QCOMPARE(climb.best(), solve(instance, {.search = settings}).makespan());
            for (const ClimbTree& tree : climb.trees) {
                for (const ClimbLeaf& leaf : std::span(tree.leaves).subspan(1)) {
                    QCOMPARE(leaf.outcome == LeafOutcome::Better, leaf.value() < tree.reference().value());
                }
            }
        });
    }

    void leafCountsAreThoseOfTheWalks() {
        for (int jobs = 2; jobs <= 7; ++jobs) {
            PriorityList reference(jobs);
            std::iota(reference.begin(), reference.end(), 0);
            for (const bool isBinary : {true, false}) {
                const LeafCount count = isBinary ? leavesOfBinaryTree(jobs - 1) : leavesOfWholeTree(jobs);
                QCOMPARE(count.all, leavesOf(StrategyKind::Ilds, reference, {.binaryTree = isBinary}).size());
                QCOMPARE(count.adjacent,
                         leavesOf(StrategyKind::Dads, reference, {.binaryTree = isBinary}).size());
            }
        }
    }

    void noNonDelayScheduleIsOptimalWhereWaitingPays() {
        const Instance instance = shopWhereWaitingPays();
        const Time optimum = bruteForceOptimum(instance);
        QVERIFY(std::ranges::any_of(
            scheduleEveryList(instance, SchemeKind::Serial),
            [&](const ListSchedule& each) { return each.schedule->makespan() == optimum; }));
        // A non-delay schedule is one of a list at the first stage. The second has one processor, and ends at
        // the same time in every order that does not leave it idle.
        QCOMPARE(instance.processors(1), 1);
        for (const ListSchedule& each : scheduleEveryList(instance, SchemeKind::Parallel)) {
            QVERIFY(each.schedule->makespan() > optimum && !firstVoluntaryWait(instance, *each.schedule));
        }
    }

    void theClassroomExampleShowsAllThatTheLessonsTeach() {
        const Instance classroom(
            readInstanceFile(sourcePath("resources/examples/classroom.json").toStdString())
                .instances.front());
        const std::vector<std::string_view> unmet = unmetClassroomWishes(classroom);
        QVERIFY2(unmet.empty(), std::string(unmet.empty() ? "" : unmet.front()).c_str());
        const Instance plain(
            readInstanceFile(sourcePath("tests/data/five-jobs.json").toStdString()).instances.front());
        QVERIFY(std::ranges::count(unmetClassroomWishes(plain), "the four rules differ") == 1);
    }

    void theClosingLessonQuotesWhatCdadsReaches() {
        SKIP_UNLESS_OPTIMISED();
        for (const MeasuredClass& measured : measuredClasses()) {
            if (measured.jobs == 20) {
                const double percent =
                    meanAbovePaperBound(measured.type, measured.jobs, {.method = "cdads"}).percent;
                QVERIFY2(std::abs(percent - measured.cdads) < 0.001, qPrintable(QString::number(percent)));
            }
        }
        QCOMPARE(
            qRound(100 * publishedMean("cdads", RecipeType::EqualStages, std::array{5, 10, 20, 50, 100})),
            639);
    }
};

CDADS_SUITE(LessonTest, "lesson")

} // namespace cdads::testing

#include "lesson_test.moc"
