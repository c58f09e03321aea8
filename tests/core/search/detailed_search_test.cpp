#include "core/io/json/instance_json.h"
#include "core/model/changeovers.h"
#include "core/model/checker.h"
#include "core/problems/detailed/setup_sequence.h"
#include "core/solve.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/shop_rules.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {
namespace {

Instance planFromJson(const std::string& text) {
    Notes notes;
    return Instance(readInstanceJson(text, notes));
}

Instance cutAndPaint(const std::string& job) {
    return planFromJson(
        R"({"time_unit": "h", "calendar": {"start": "2026-03-02 06:00", "shifts": "Mon-Fri 6:00-22:00"},
        "stages": [{"processors": 1}, {"processors": 1, "shifts": "Mon-Fri 6:00-14:00"}], "jobs": [)" +
        job + "]}");
}

SolveOptions limitedTo(std::string_view method, std::int64_t evaluations,
                       Objective objective = Objective::Makespan) {
    return {.method = std::string(method), .evaluations = evaluations, .threads = 2, .objective = objective};
}

Objective drawObjective(Random& random) {
    return random.between(0, 1) == 0 ? Objective::Makespan : Objective::Tardiness;
}

/// With `maySpoil`, some pins are moved, so that they may have no schedule.
InstanceData withSomePins(const Instance& plain, Random& random, bool maySpoil) {
    const Instance free(withShopRules(withDatesAndDowntime(plain, random), random));
    InstanceData data =
        withPinsFrom(free, randomScheduleWithShopRules(free, random), 20 * random.between(0, 2), random);
    for (JobData& job : data.jobs) {
        if (maySpoil && !job.pins.empty() && random.between(0, 3) == 0) {
            job.pins.back().start = Decimal(random.between(0, 30));
        }
    }
    if (maySpoil && random.between(0, 2) == 0) {
        data.now = Decimal(random.between(1, 10));
    }
    return data;
}

void expectTheOptimum(const Instance& plan, Objective objective) {
    const Score best = bruteForceWithShopRules(plan, objective);
    try {
        const Result result = solve(plan, limitedTo("cdads-plus", 4'000'000, objective));
        QVERIFY(obeysShopRules(plan, *result.schedule));
        QVERIFY(scoreOf(plan, *result.schedule, objective) == best);
        QVERIFY(result.optimal());
    } catch (const NoSchedule& conflict) {
        QVERIFY2(best == noScore && conflict.isProven(), conflict.what());
    }
}

Instance flowShopWithSetups(Random& random) {
    InstanceData data =
        taillardShop(random.between(3, 8), random.between(1, 4), random.between(1, 99'999)).data();
    const std::vector<std::string> families{"", "A", "B", "C"};
    for (JobData& job : data.jobs) {
        job.family = families[random.between(0, 3)];
        job.tasks.front().waitAfter = Decimal(random.between(0, 40));
    }
    for (StageData& stage : data.stages) {
        for (const std::string& from : families) {
            for (const char* to : {"A", "B", "C"}) {
                stage.changeovers.push_back({from, to, Decimal(random.between(0, 60))});
            }
        }
    }
    return Instance(data);
}

/// By timing each whole sequence.
Time shortestInsertion(const Instance& plan, const PriorityList& others, const PriorityList& block) {
    Time shortest = never;
    for (std::ptrdiff_t place = 0; place <= std::ssize(others); ++place) {
        PriorityList jobs = others;
        jobs.insert(jobs.begin() + place, block.begin(), block.end());
        std::vector<Time> ready(jobs.size());
        Time end = 0;
        for (StageId stage = 0; stage < plan.stageCount(); ++stage) {
            const StageRules& rules = plan.rules(stage);
            FamilyId family = beforeFirstTask;
            end = 0;
            for (const JobId job : jobs) {
                end += rules.changeover(family, rules.family(job));
                end = std::max(end, ready[job]) + rules.leastDuration(job);
                ready[job] = end + rules.waitAfter(job);
                family = rules.family(job);
            }
        }
        shortest = std::min(shortest, end);
    }
    return shortest;
}

} // namespace

class DetailedSearchTest : public QObject {
    Q_OBJECT

private slots:
    void twoRedJobsRunTogether() {
        const Instance plan = planFromJson(R"({"stages": [{"processors": 1, "changeover": 30}], "jobs": [
            {"family": "Red", "tasks": [{"duration": 10}]}, {"family": "White", "tasks": [{"duration": 10}]},
            {"family": "Red", "tasks": [{"duration": 10}]}]})");
        for (const Method& method : generalMethods()) {
            const Result result = solve(plan, limitedTo(method.name, 1000));
            QCOMPARE(result.makespan(), 60);
            QCOMPARE(changeoverTime(plan, *result.schedule), 30);
            QVERIFY(result.optimal());
        }
    }

    void paintPausesOutsideItsOwnShift() {
        const Instance plan = cutAndPaint(R"({"tasks": [{"duration": 6}, {"duration": 5}]})");
        QCOMPARE(plan.timeText(solve(plan, limitedTo("cdads-plus", 100)).makespan(), Edge::End),
                 "2026-03-03 09:00");
    }

    void aWaitPassesOverTheWeekend() {
        const Instance plan =
            cutAndPaint(R"({"release": 78, "tasks": [{"duration": 1, "wait_after": 12}, {"duration": 1}]})");
        const Result result = solve(plan, limitedTo("cdads-plus", 100));
        QCOMPARE(plan.timeText(result.schedule->find(0, 0)->end, Edge::End), "2026-03-06 21:00");
        QCOMPARE(plan.timeText(result.schedule->find(0, 1)->start), "2026-03-09 06:00");
    }

    void aWaitAfterTheLastTaskChangesNothing() {
        forRandomShops(fewerIfDebugging(20), {}, [](const Instance& plain, Random& random) {
            const Instance dated(withDatesAndDowntime(plain, random));
            for (const Instance* shop : {&plain, &dated}) {
                InstanceData data = shop->data();
                for (JobData& job : data.jobs) {
                    job.tasks.back().waitAfter = Decimal(50);
                }
                const SolveOptions options = limitedTo("cdads-plus", 2'000, drawObjective(random));
                QVERIFY(*solve(Instance(data), options).schedule == *solve(*shop, options).schedule);
            }
        });
    }

    void everyMethodHonoursTheRulesOrRefusesThem() {
        forRandomShops(fewerIfDebugging(60), {.jobs = 12}, [](const Instance& plain, Random& random) {
            const Instance plan(withShopRules(withDatesAndDowntime(plain, random), random));
            for (const Method& method : methods()) {
                const SolveOptions options = limitedTo(method.name, 300, drawObjective(random));
                if (method.supported.cover(featuresOf(plan, options.objective))) {
                    QVERIFY(obeysShopRules(plan, *solve(plan, options).schedule));
                } else {
                    VERIFY_CONTAINS(refusalOf([&] { solve(plan, options); }), "cannot plan with");
                }
            }
        });
    }

    void tinyShopsMatchBruteForce() {
        forRandomShops(fewerIfDebugging(300), {.jobs = 4, .stages = 2, .processors = 3},
                       [](const Instance& plain, Random& random) {
                           const Instance plan(withSomePins(plain, random, true));
                           for (const Objective objective : {Objective::Makespan, Objective::Tardiness}) {
                               expectTheOptimum(plan, objective);
                           }
                       });
    }

    void pinsFromAScheduleAreMet() {
        forRandomShops(fewerIfDebugging(80), {.jobs = 10}, [](const Instance& plain, Random& random) {
            const Instance plan(withSomePins(plain, random, false));
            QVERIFY(obeysShopRules(plan,
                                   *solve(plan, limitedTo("rule", 400'000, drawObjective(random))).schedule));
        });
    }

    void aSearchGoesOnFromAnySchedule() {
        forRandomShops(fewerIfDebugging(80), {.jobs = 12}, [](const Instance& plain, Random& random) {
            const Instance free(withShopRules(withDatesAndDowntime(plain, random), random));
            const auto given = std::make_shared<const Schedule>(randomScheduleWithShopRules(free, random));
            const auto plan =
                std::make_shared<const Instance>(withPinsFrom(free, *given, 25, random), free.scale());
            SolveOptions options = limitedTo("cdads-plus", 600, drawObjective(random));
            options.resume = {plan, given, {}};
            const Result result = solve(*plan, options);
            QVERIFY(obeysShopRules(*plan, *result.schedule));
            QVERIFY(!(scoreOf(*plan, *given, options.objective) <
                      scoreOf(*plan, *result.schedule, options.objective)));
            QVERIFY(*solve(*plan, options).schedule == *result.schedule);
        });
    }

    void aTaskWithoutAFamilyCanSaveAPinsChangeover() {
        const std::string pins =
            R"({"stages": [{"name": "Paint", "processors": 1, "changeover": 30}], "jobs": [
            {"name": "A", "family": "Red", "tasks": [{"duration": 10, "pinned_start": 0, "pinned_processors": [1]}]},
            {"name": "B", "family": "White", "tasks": [{"duration": 10, "pinned_start": 20, "pinned_processors": [1]}]})";
        QCOMPARE(solve(planFromJson(pins + R"(, {"tasks": [{"duration": 5}]}]})"), limitedTo("rule", 1000))
                     .makespan(),
                 30);
        try {
            solve(planFromJson(pins + "]}"), limitedTo("rule", 1000));
            QFAIL("The pins were met.");
        } catch (const NoSchedule& conflict) {
            QVERIFY(conflict.isProven() && conflict.pins().size() == 2);
            QCOMPARE(conflict.what(),
                     R"("B" at "Paint" (pinned at 20) needs a changeover of 30 on processor 1, )"
                     R"(but the pinned "A" leaves only 10)");
        }
    }

    void headsAndTailsFindTheBestInsertion() {
        Random random(1);
        for (int trial = 0; trial < 100; ++trial) {
            const Instance plan = flowShopWithSetups(random);
            QVERIFY(SetupSequence::fits(plan));
            SetupSequence sequence(plan);
            sequence.assign(randomList(random, plan.jobCount()));
            for (int move = 0; move < 5; ++move) {
                const int count = random.between(1, 3);
                const int first = random.between(0, plan.jobCount() - count);
                const PriorityList block(sequence.jobs().begin() + first,
                                         sequence.jobs().begin() + first + count);
                sequence.remove(first, count);
                const SetupSequence::Insertion best = sequence.bestInsertion(block, 0);
                QCOMPARE(best.makespan, shortestInsertion(plan, sequence.jobs(), block));
                sequence.insert(block, best.position);
                QCOMPARE(sequence.schedule().makespan(), best.makespan);
                QVERIFY(obeysShopRules(plan, sequence.schedule()));
            }
        }
    }
};

CDADS_SUITE(DetailedSearchTest, "detailed_search")

} // namespace cdads::testing

#include "detailed_search_test.moc"
