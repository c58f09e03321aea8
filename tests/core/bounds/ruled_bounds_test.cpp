#include "core/bounds/transport.h"
#include "core/constraints/general_bounds.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/shop_rules.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

#include <map>

namespace cdads::testing {
namespace {

/// A letter for each job, and a space for one without a family.
InstanceData withFamilies(const Instance& plain, std::string_view families, int changeover) {
    InstanceData data = plain.data();
    for (std::size_t job = 0; job < families.size(); ++job) {
        data.jobs[job].family = families[job] == ' ' ? "" : families.substr(job, 1);
    }
    data.stages.back().changeover = Decimal(changeover);
    return data;
}

/// In hours, from a Monday at 6:00. The plant works until 22:00 on weekdays, and the last stage until 14:00.
InstanceData withEarlyShiftLast(const Instance& plain) {
    InstanceData data = plain.data();
    data.timeUnit = "h";
    data.calendar = {.start = Moment{20'514} * secondsPerDay + 6 * 3'600};
    std::fill_n(data.calendar->shifts.begin(), 5, std::vector<Shift>{{6 * 60, 22 * 60}});
    std::fill_n(data.stages.back().shifts.emplace().week.begin(), 5, std::vector<Shift>{{6 * 60, 14 * 60}});
    return data;
}

Time strongestBoundOf(const InstanceData& data) {
    const Instance instance(data);
    return strongestFixedWorkBound(FixedWork(instance)).value;
}

QString reasonOfBound(const InstanceData& data) {
    const Instance instance(data);
    return QString::fromStdString(describe(strongestFixedWorkBound(FixedWork(instance)), instance));
}

QString conflictIn(const InstanceData& data) {
    try {
        const Instance instance(data);
        const FixedWork fixed(instance);
    } catch (const NoSchedule& conflict) {
        return conflict.what();
    }
    return "no conflict";
}

/// Pins come from a schedule. Some then move, so that not every plan has one.
InstanceData withEverything(const Instance& plain, Random& random) {
    InstanceData data = withDatesAndDowntime(plain, random);
    const bool isReleased = random.between(0, 1) == 0;
    for (JobData& job : data.jobs) {
        job.release = isReleased ? Decimal() : job.release;
        job.due = job.due ? std::optional(Decimal(job.due->digits() / 2 - 3)) : std::nullopt;
    }
    if (random.between(0, 1) == 0) {
        data.stages = plain.data().stages;
    }
    data = withShopRules(std::move(data), random);
    const Instance unpinned(data);
    data = withPinsFrom(unpinned, randomScheduleWithShopRules(unpinned, random), random.between(-50, 40),
                        random);
    data.now = Decimal(std::max(0, random.between(-12, 6)));
    for (JobData& job : data.jobs) {
        for (PinData& pin : job.pins) {
            pin.start = Decimal(std::max<Time>(0, pin.start.digits() - std::max(0, random.between(-9, 3))));
        }
    }
    return data;
}

struct BoundTally {
    std::map<BoundTerm, int> tight;
    int tightTardiness = 0;
    int conflicts = 0;
};

void compareBoundsWithBruteForce(const Instance& instance, BoundTally& tally) {
    const Score shortest = bruteForceWithShopRules(instance, Objective::Makespan);
    if (conflictIn(instance.data()) != "no conflict") {
        QVERIFY(shortest == noScore);
        ++tally.conflicts;
        return;
    }
    const FixedWork fixed(instance);
    const LowerBound bound = strongestFixedWorkBound(fixed);
    QVERIFY2(bound.value <= shortest.makespan, describe(bound, instance).c_str());
    QVERIFY(quickFixedWorkBound(fixed).value <= bound.value);
    QVERIFY(bound.work.idle >= 0 && bound.work.closed >= 0);
    const Time leastTardiness = bruteForceWithShopRules(instance, Objective::Tardiness).tardiness;
    QVERIFY(tardinessBound(fixed) <= leastTardiness);
    // Whole ticks could hide a rounding error.
    const Instance finer(instance.data(), TimeScale(6));
    const FixedWork finerFixed(finer);
    QVERIFY(shortest == noScore ||
            strongestFixedWorkBound(finerFixed).value <= shortest.makespan * 1'000'000);
    QVERIFY(shortest == noScore || tardinessBound(finerFixed) <= leastTardiness * 1'000'000);
    tally.tight[bound.term] += bound.value == shortest.makespan ? 1 : 0;
    tally.tightTardiness += leastTardiness > 0 && tardinessBound(fixed) == leastTardiness ? 1 : 0;
}

BoundTally compareBoundsOnTinyPlans(int cases) {
    BoundTally tally;
    for (const ShopLimits most :
         {ShopLimits{3, 3, 3}, ShopLimits{4, 2, 2}, ShopLimits{5, 1, 2}, ShopLimits{3, 1, 4}}) {
        forRandomShops(cases, most, [&tally](const Instance& plain, Random& random) {
            compareBoundsWithBruteForce(Instance(withEverything(plain, random)), tally);
        });
    }
    return tally;
}

/// Tries every order of the supplied units.
Time cheapestAssignment(const Transport& transport) {
    const auto unitsOf = [](const std::vector<Time>& amounts) {
        std::vector<std::size_t> units;
        for (std::size_t index = 0; index < amounts.size(); ++index) {
            units.insert(units.end(), amounts[index], index);
        }
        return units;
    };
    const std::vector<std::size_t> wanted = unitsOf(transport.demands);
    std::vector<std::size_t> supplied = unitsOf(transport.supplies);
    Time least = never;
    do {
        Time cost = 0;
        for (std::size_t unit = 0; unit < wanted.size(); ++unit) {
            cost = std::min(never, cost + transport.costs[wanted[unit]][supplied[unit]]);
        }
        least = std::min(least, cost);
    } while (std::ranges::next_permutation(supplied).found);
    return least;
}

} // namespace

class RuledBoundsTest : public QObject {
    Q_OBJECT

private slots:
    /// CDADS_TEST_CASES asks for more of them.
    void noBoundExceedsTheOptimum() {
        const int cases = std::max(100, qEnvironmentVariableIntValue("CDADS_TEST_CASES"));
        BoundTally tally = compareBoundsOnTinyPlans(cases);
        QVERIFY(tally.tight[BoundTerm::RuledStage] > cases / 4 &&
                tally.tight[BoundTerm::RuledJob] > cases / 20);
        QVERIFY(tally.tightTardiness > cases / 2 && tally.conflicts > 0);
    }

    void theEarliestAndLatestTimesHoldInEverySchedule() {
        forRandomShops(100, {}, [](const Instance& plain, Random& random) {
            const Instance unpinned(withShopRules(withDatesAndDowntime(plain, random), random));
            const Schedule schedule = randomScheduleWithShopRules(unpinned, random);
            const Instance instance(withPinsFrom(unpinned, schedule, 30, random));
            const FixedWork fixed(instance);
            for (const ScheduledTask& task : schedule.tasks()) {
                QVERIFY(fixed.earliestStart(task.job, task.stage) <= task.start);
                QVERIFY(fixed.latestEnd(task.job, task.stage) >= task.end);
            }
            QVERIFY(strongestFixedWorkBound(fixed).value <= schedule.makespan());
        });
    }

    void transportIsExactAndABoundWhenCutShort() {
        Random random(1);
        for (int trial = 0; trial < 100; ++trial) {
            Transport transport{{1, 2, 1, random.between(1, 3)}, {random.between(1, 2), 1, 2}};
            for (std::size_t demand = 0; demand < transport.demands.size(); ++demand) {
                std::vector<Time>& costs = transport.costs.emplace_back(transport.supplies.size());
                std::ranges::generate(costs, [&random] { return random.between(0, 9); });
                costs[demand] = never;
            }
            const Time least = cheapestAssignment(transport);
            QCOMPARE(leastTransportCost(transport, 100'000), least);
            QVERIFY(leastTransportCost(transport, random.between(0, 40)) <= least);
        }
    }

    void everyFamilyButTheFirstMustBeEntered() {
        const Instance three = shop("3 1/1/10 1/10 1/10 1");
        QCOMPARE(quickFixedWorkBound(FixedWork(Instance(withFamilies(three, "RWR", 30)))).value, 60);
        QCOMPARE(
            reasonOfBound(withFamilies(three, "RWR", 30)),
            "Stage 1 needs 30 for 3 of its tasks and 30 for changeovers, with at least 0 before and 0 after");
        QCOMPARE(strongestBoundOf(withFamilies(three, "RWB", 30)), 90);
        QCOMPARE(strongestBoundOf(withFamilies(three, "RW ", 30)), 30);
        QCOMPARE(strongestBoundOf(withFamilies(shop("3 1/3/10 2/10 2/10 2"), "RWB", 30)), 90);
    }

    void theFirstChangeoverNeedNotWaitForTheJob() {
        InstanceData data = withFamilies(shop("1 2/1 1/8 1 10 1"), "R", 0);
        data.stages[1].changeovers = {{"", "R", Decimal(5)}};
        QCOMPARE(strongestBoundOf(data), 18);
        data.stages[1].changeovers[0].time = Decimal(11);
        QCOMPARE(strongestBoundOf(data), 21);
    }

    void cheapChangeoversWithinGroupsDoNotHideTheOneBetweenThem() {
        InstanceData data = withFamilies(shop("4 1/1/10 1/10 1/10 1/10 1"), "ABXY", 50);
        data.stages[0].changeovers = {
            {"A", "B", Decimal(1)}, {"B", "A", Decimal(1)}, {"X", "Y", Decimal(1)}, {"Y", "X", Decimal(1)}};
        QCOMPARE(strongestBoundOf(data), 92);
    }

    void slowAndUnableProcessorsCountForLess() {
        InstanceData data = shop("4 1/2/10 1/10 1/10 1/10 1").data();
        data.stages[0].processorNames = {"New", "Old"};
        for (JobData& job : data.jobs) {
            job.tasks[0].durationOn = {Decimal(10), Decimal(30)};
        }
        QCOMPARE(strongestBoundOf(data), 30);
        data = withFamilies(Instance(data), "RWRR", 7);
        data.jobs[0].tasks[0].durationOn[1] = data.jobs[1].tasks[0].durationOn[1] = std::nullopt;
        data.jobs[2].tasks[0].durationOn[1] = data.jobs[3].tasks[0].durationOn[1] = Decimal(10);
        QCOMPARE(strongestBoundOf(data), 27);
        VERIFY_CONTAINS(reasonOfBound(data), "2 of its tasks that only \"New\" can do and 7 for changeovers");
    }

    void shiftsAndWaitsOnTheClockCount() {
        const InstanceData one = withEarlyShiftLast(shop("1 2/1 1/6 1 5 1"));
        QCOMPARE(strongestBoundOf(one), 19);
        QCOMPARE(reasonOfBound(one), "J1 cannot end sooner, given its tasks and the stages' shifts");
        VERIFY_CONTAINS(reasonOfBound(withEarlyShiftLast(shop("2 1/1/5 1/5 1"))),
                        "8 for the time outside its shifts");
        QCOMPARE(strongestBoundOf(withEarlyShiftLast(shop("3 2/1 1/3 1 1 1/3 1 1 1/3 1 1 1"))), 17);

        InstanceData overnight = withEarlyShiftLast(shop("1 2/1 1/15 1 1 1"));
        overnight.stages[1].shifts.reset();
        overnight.stages[0].downtime.push_back({std::nullopt, Decimal(40), Decimal(41)});
        overnight.jobs[0].tasks[0].waitAfter = Decimal(12);
        QCOMPARE(strongestBoundOf(overnight), 20);
    }

    void tardinessCountsWeightsAndChangeovers() {
        InstanceData data = withFamilies(shop("2 1/1/10 1/10 1"), "RW", 30);
        data.jobs[0].due = data.jobs[1].due = Decimal(0);
        data.jobs[0].weight = 3;
        QCOMPARE(tardinessBound(FixedWork(Instance(data))), 3 * 10 + 50);
    }

    void conflictsNameTheShiftTheWaitAndTheMachine() {
        InstanceData data = withEarlyShiftLast(shop("2 2/1 1/2 1 2 1/2 1 2 1"));
        data.jobs[0].pins = {{1, Decimal(9)}};
        VERIFY_CONTAINS(conflictIn(data),
                        "outside the stage's shifts; the next one begins at 2026-03-03 06:00");
        data.jobs[0].tasks[0].waitAfter = Decimal(3);
        data.jobs[0].pins = {{1, Decimal(4)}};
        VERIFY_CONTAINS(conflictIn(data),
                        "before 2026-03-02 11:00: its earlier tasks and waits take that long");
        data.jobs[0].pins = {{0, Decimal(0), {0}}, {1, Decimal(4)}};
        VERIFY_CONTAINS(conflictIn(data), "and the wait that follows it");
        data.stages[0].processorNames = {"Old laser"};
        data.jobs[1].pins = {{0, Decimal(1), {0}}};
        VERIFY_CONTAINS(conflictIn(data), "would overlap on \"Old laser\"");
    }
};

CDADS_SUITE(RuledBoundsTest, "ruled_bounds")

} // namespace cdads::testing

#include "ruled_bounds_test.moc"
