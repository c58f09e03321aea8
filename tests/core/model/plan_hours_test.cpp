#include "core/model/instance.h"
#include "tests/support/checks.h"
#include "tests/support/naive_rules.h"
#include "tests/support/shop_rules.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {
namespace {

constexpr int firstMonday = 20'514;

Moment clockTime(int day, int hour, int minute = 0) {
    return Moment{firstMonday + day} * secondsPerDay + (hour * 60 + minute) * 60;
}

/// Night shifts, a holiday, a closure and days with their own shifts. Every edge is a multiple of 20 minutes.
InstanceData awkwardPlan(const std::string& unit, Moment start) {
    InstanceData data = shop("1 2/1 1/1 1 1 1").data();
    data.jobs[0].tasks[0].waitAfter = Decimal(1);
    data.timeUnit = unit;
    CalendarData& calendar = data.calendar.emplace();
    StageShifts& own = data.stages[1].shifts.emplace();
    calendar.start = start;
    for (int day = 0; day < 5; ++day) {
        calendar.shifts.at(day) = {{380, 720}, {760, 1'000}, {1'340, 1'540}};
        own.week.at(day) = day == 1 ? std::vector<Shift>() : std::vector<Shift>{{400, 720}, {1'400, 1'520}};
    }
    calendar.holidays = {firstMonday + 3};
    calendar.closures = {{clockTime(7, 9, 20), clockTime(7, 23, 40)}};
    calendar.specialDays = {{firstMonday + 5, {{480, 700}}}, {firstMonday + 9, {{600, 800}}}};
    own.specialDays = {{firstMonday + 5, {{500, 640}}}, {firstMonday + 15, {{760, 980}}}};
    return data;
}

/// Walks the clock in steps of 20 minutes. In hours, each time may be a rounding away from the truth.
void compareWithTheClock(const Instance& instance, int firstDay, int days) {
    constexpr Moment step = 20 * 60;
    const Calendar& calendar = *instance.calendar();
    const auto ticks = [&](Decimal time) { return instance.scale().toTicks(time); };
    const Time rounding = instance.data().timeUnit == "h" ? 1 : 0;
    const OpenHours& stage = instance.rules(1).hours();
    const Moment first = std::max(calendar.data().start, clockTime(firstDay, 0));
    for (Moment moment = first; moment < first + Moment{days} * secondsPerDay; moment += step) {
        const Time clock = ticks(calendar.inUnit(moment - calendar.data().start));
        const Time from = ticks(calendar.workAt(moment));
        const Time to = ticks(calendar.workAt(moment + step));
        QVERIFY2(std::abs(instance.plantHours().workedBy(clock) - from) <= rounding,
                 momentText(moment).c_str());
        if (worksAt(calendar.data(), moment)) {
            const bool isOpen = worksAt(*instance.data().stages[1].shifts, moment);
            QVERIFY2(std::abs(instance.plantHours().startAfter(from) - clock) <= rounding,
                     momentText(moment).c_str());
            QVERIFY2(stage.workedBy(to) - stage.workedBy(from) == (isOpen ? to - from : 0),
                     momentText(moment).c_str());
            QCOMPARE(stage.nextOpen(from) == from, isOpen);
        }
    }
}

void compareStageHours(const Instance& instance, StageId stage) {
    constexpr Time horizon = 150;
    const NaiveRules naive(instance);
    const OpenHours& hours = instance.rules(stage).hours();
    std::vector<OpenHours::Stretch> breaks;
    for (Time time = 0; time < horizon; ++time) {
        QCOMPARE(hours.nextOpen(time) == time, naive.isOpen(stage, time));
        QCOMPARE(hours.endOf(time, 7), naive.endOf(stage, time, 7));
        QCOMPARE(hours.startOf(time, 7), naive.beginBefore(stage, time, 7));
        if (!naive.isOpen(stage, time)) {
            if (breaks.empty() || breaks.back().to < time) {
                breaks.push_back({time});
            }
            breaks.back().to = time + 1;
        }
    }
    QVERIFY(hours.breaksWithin({0, horizon}, horizon) == breaks);
}

} // namespace

class PlanHoursTest : public QObject {
    Q_OBJECT

private slots:
    void hoursFollowTheCalendarFarBeyondTheFirstCycle() {
        for (const char* unit : {"s", "min", "h"}) {
            for (const Moment start : {clockTime(0, 6, 20), clockTime(1, 0, 40), clockTime(-1, 12)}) {
                const Instance instance(awkwardPlan(unit, start));
                compareWithTheClock(instance, -1, 45);
                compareWithTheClock(instance, 3'650, 22);
            }
        }
    }

    void workPausesInTheBreaksOfItsStage() {
        forRandomShops(30, {}, [](const Instance& plain, Random& random) {
            const Instance instance(withShopRules(plain.data(), random));
            compareStageHours(instance, random.between(0, instance.stageCount() - 1));
        });
    }

    void waitsRunOnTheClock() {
        int onTheClock = 0;
        forRandomShops(40, {}, [&](const Instance& plain, Random& random) {
            const Instance instance(withShopRules(plain.data(), random));
            const NaiveRules naive(instance);
            for (JobId job = 0; job < instance.jobCount(); ++job) {
                for (Time time = 1; time < 80 && instance.rules(0).waitAfter(job) > 0; ++time) {
                    QCOMPARE(instance.readyAfter(job, 0, time), naive.readyAfter({job, 0}, time));
                    const Time last = instance.lastEndFor(job, 0, time);
                    QVERIFY(last <= 0 || naive.readyAfter({job, 0}, last) <= time);
                    QVERIFY(naive.readyAfter({job, 0}, std::max<Time>(last, 0) + 1) > time);
                    onTheClock += instance.calendar() ? 1 : 0;
                }
            }
        });
        QVERIFY(onTheClock > 0);
    }

    void aWaitOverTheWeekendEndsWithMondaysFirstShift() {
        InstanceData data = shop("1 2/1 1/1 1 1 1").data();
        data.jobs[0].tasks[0].waitAfter = Decimal(12);
        data.timeUnit = "h";
        data.calendar = {.start = clockTime(0, 6)};
        std::fill_n(data.calendar->shifts.begin(), 5, std::vector<Shift>{{6 * 60, 22 * 60}});
        const Instance instance(data);
        QCOMPARE(instance.momentAt(79, Edge::End), clockTime(4, 21));
        QCOMPARE(instance.momentAt(instance.readyAfter(0, 0, 79), Edge::Start), clockTime(7, 6));
    }
};

CDADS_SUITE(PlanHoursTest, "plan_hours")

} // namespace cdads::testing

#include "plan_hours_test.moc"
