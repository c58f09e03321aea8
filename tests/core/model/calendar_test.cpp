#include "core/edit/constraint_edits.h"
#include "core/io/base/calendar_text.h"
#include "core/io/instance_file.h"
#include "core/io/json/document_json.h"
#include "core/io/json/schedule_json.h"
#include "core/io/report/instance_table.h"
#include "core/io/report/schedule_report.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "tests/support/tables.h"

namespace cdads::testing {
namespace {

CalendarData calendarOf(const char* start, const char* shifts, const char* holidays = "") {
    return {readStart(start, {}), readWeekShifts(shifts), readHolidays(holidays, {}, 0)};
}

bool isWorkingMinute(const CalendarData& data, Moment moment) {
    for (const int day : {dayOf(moment) - 1, dayOf(moment)}) {
        const auto minute = (moment - Moment{day} * secondsPerDay) / 60;
        if (std::ranges::count(data.holidays, day) == 0 &&
            std::ranges::any_of(data.shifts.at(weekdayOf(day)),
                                [&](Shift shift) { return shift.from <= minute && minute < shift.to; })) {
            return true;
        }
    }
    return false;
}

QString datedTable(const char* dates, const char* flags = "") {
    return tableInBrief("Plan start;2026-03-02 08:00\nJob;Saw (h);Release;Due\n" + QByteArray(dates), flags);
}

} // namespace

class CalendarTest : public QObject {
    Q_OBJECT

private slots:
    /// Europe's clocks go forward on 29 March 2026.
    void workPausesOverAWeekendAndAHoliday() {
        const Calendar calendar(calendarOf("2026-03-27 12:00", "Mon-Fri 8:00-16:00", "2026-03-30"), "h");
        QCOMPARE(momentText(*calendar.momentAt(Decimal(8), Edge::End)), "2026-03-31 12:00");
        QCOMPARE(momentText(*calendar.momentAt(Decimal(4), Edge::End)), "2026-03-27 16:00");
        QCOMPARE(momentText(*calendar.momentAt(Decimal(4), Edge::Start)), "2026-03-31 08:00");
        QVERIFY(!calendar.momentAt(Decimal(1'000'000'000), Edge::End));
    }

    void agreesWithWalkingMinuteByMinute() {
        for (const char* shifts :
             {"Mon-Fri 8-12, 13-17:30; Sat 8-12", "Sun-Thu 22:00-6:00", "Mon-Sun 0-24", "Wed 6-6"}) {
            const Calendar calendar(
                calendarOf("1969-12-20 03:07", shifts, "1969-12-24 to 1969-12-26; 1970-01-01"), "min");
            QVERIFY(readWeekShifts(writeWeekShifts(calendar.data().shifts)) == calendar.data().shifts);
            std::int64_t worked = 0;
            for (Moment moment = calendar.data().start; moment < 12 * secondsPerDay; moment += 60) {
                const bool works = isWorkingMinute(calendar.data(), moment);
                if (moment / 60 % 30 == 0 || moment / 60 % 30 == 29) {
                    QVERIFY(calendar.workAt(moment) == Decimal(worked));
                    QCOMPARE(calendar.nextBreak(moment, moment + 60), works ? moment + 60 : moment);
                    QVERIFY(!works || (calendar.momentAt(Decimal(worked), Edge::Start) == moment &&
                                       calendar.momentAt(Decimal(worked + 1), Edge::End) == moment + 60));
                }
                worked += works ? 1 : 0;
            }
        }
    }

    void refusesAnUnsoundCalendar() {
        VERIFY_CONTAINS(refusalOf([] { Calendar(calendarOf("2026-03-02", "Mon 22-7; Tue 6-14"), "h"); }),
                        "a shift on Tuesday");
        VERIFY_CONTAINS(refusalOf([] { Calendar(calendarOf("2026-03-02", ""), "h"); }), "has no shift");
        VERIFY_CONTAINS(refusalOf([] { Calendar(calendarOf("2026-03-02", "Mon 8-9"), "d"); }), "s, min or h");
        VERIFY_CONTAINS(refusalOf([] { readWeekShifts("Mon 8-25"); }), "expected a shift");
    }

    void readsTheUsualSpellings() {
        const Moment near = readStart("2026-01-05", {});
        for (const char* text :
             {"2026-03-13 14:30", "2026-03-13T14:30:00", "2026/3/13 14:30", "13.03.2026 14:30",
              "13.3.26, 14:30 Uhr", "13/03/2026 14:30", "3/13/26 2:30 PM", "Fri 13 Mar 2026 14:30",
              "March 13th, 2026 at 2:30pm", "13-Mar-26 14:30", "13. März 2026 14:30", "2026年3月13日 14:30",
              "13 Mar 14:30"}) {
            QCOMPARE(momentText(readMoment(text, {}, Edge::Start, near)), "2026-03-13 14:30");
        }
        for (const char* text :
             {"120", "1.5", "1.234.567", "1:30", "May", "2026-03-13 14:30+01:00", "soon"}) {
            QVERIFY2(!parseDate(text), text);
        }
        VERIFY_CONTAINS(refusalOf([] { readStart("30.02.2026", {}); }), "no day 30 in month 2");
    }

    void readsDatesInTables() {
        QCOMPARE(datedTable("A;1;03.03.2026;03.03.2026\nB;2;;2026-03-04 09:30"),
                 "Saw | A 1 from 8 due 16 | B 2 due 17.5 [h]");
        QCOMPARE(datedTable("A;1;46084;46084\nB;2;;46085,5"), "Saw | A 1 from 8 due 16 | B 2 due 20 [h]");
        QCOMPARE(datedTable("A;1;;03/04/2026\nB;2;;03/13/2026"), "Saw | A 1 due 24 | B 2 due 80 [h]");
        VERIFY_CONTAINS(datedTable("A;1;;03/04/2026"),
                        R"(cell D3: "03/04/2026" is ambiguous: it is 2026-04-03 if the day comes first)");
        QCOMPARE(datedTable("A;1;;03/04/2026", "--date-order mdy"), "Saw | A 1 due 24 [h]");
        VERIFY_CONTAINS(datedTable("A;1;;13/03/2026\nB;2;;03/14/2026"),
                        "cell D4: there is no day 3 in month 14");
        QCOMPARE(tableInBrief("Job,Saw,Due\nA,1,2026-03-03", "--start 2026-03-02 --time-unit h"),
                 "Saw | A 1 due 16 [h]");
        VERIFY_CONTAINS(tableInBrief("Job,Saw,Release\nA,1,46084"), "need a calendar");
        QCOMPARE(tableInBrief("Job,Saw,Release\nA,1,46084", "--roles C=release"), "Saw | A 1 from 46084");
    }

    void aNewHolidayLeavesDueDatesOnTheirDay() {
        InstanceData data{"",   "h",
                          {{}}, {{"A", {{Decimal(1)}}, Decimal(24)}},
                          {},   calendarOf("2026-03-02", "Mon-Fri 8-16")};
        setCalendar(data, calendarOf("2026-03-02", "Mon-Fri 8-16", "2026-03-03"));
        QVERIFY(data.jobs[0].due == Decimal(16));
    }

    void constraintsComeBackFromFiles() {
        forRandomShops(30, {}, [](const Instance& plain, Random& random) {
            InstanceData dated = withDatesAndDowntime(plain, random);
            dated.timeUnit = "h";
            dated.calendar =
                calendarOf("2026-03-02 08:00", "Mon-Fri 8-12 16-24; Sat 0-4", "2026-03-04 to 2026-03-05");
            const auto earlier = std::make_shared<const Instance>(dated);
            const auto schedule = std::make_shared<const Schedule>(randomSchedule(*earlier, random));
            const Instance instance(withPinsFrom(*earlier, *schedule, 30, random));
            const Result result =
                solve(instance, {.method = "cdads-plus",
                                 .evaluations = 3'000,
                                 .resume = {{std::make_shared<const Instance>(instance), schedule, {}}},
                                 .objective = Objective::Tardiness});
            Notes notes;
            const SavedWork work{
                {{"", result}, {"Before", assess(*earlier, schedule, Objective::Makespan, "edit"), earlier}}};
            const Document back = readDocumentJson(writeDocumentJson(instance, work, notes), notes);
            QVERIFY(notes.all().empty() && back.data == instance.data() &&
                    back.work.schedules.at(1).plan->data() == dated);
            QCOMPARE(back.work.shown()->optimal(), result.optimal());
            std::ranges::for_each(dated.stages, [](StageData& stage) { stage.downtime.clear(); });
            QVERIFY(parseInstanceFile(
                        writeInstanceTable(dated, static_cast<TableFormat>(random.between(0, 2)), notes),
                        "out.csv")
                        .instances.front() == dated);
        });
    }

    void opensTheSampleWithEveryConstraint() {
        const InstanceFile file = readInstanceFile(sourcePath("tests/data/workbench-v1.json").toStdString());
        const Instance instance(file.instances.front());
        QVERIFY(file.notes.empty() && instance.pins().size() == 2 && instance.downtime().size() == 2 &&
                instance.weight(1) == 3);
        QCOMPARE(instance.timeText(instance.now()), "2026-03-27 13:00");
        QVERIFY(file.work.shown()->optimal() && file.work.solver->objective == Objective::Tardiness);
        QVERIFY(file.work.schedules.at(1).name == "Before" &&
                !file.work.schedules.at(1).plan->hasFixedTimes());
    }

    void exportsSpeakInDates() {
        const Instance instance(InstanceData{"",
                                             "h",
                                             {{"Saw"}},
                                             {{"A", {{Decimal(8)}}}},
                                             {},
                                             calendarOf("2026-03-27 12:00", "Mon-Fri 8-16", "2026-03-30")});
        Notes notes;
        VERIFY_CONTAINS(writeScheduleReport(instance, solve(instance), TableFormat::Csv, notes).c_str(),
                        "A,Saw,2026-03-27 12:00,2026-03-31 12:00,8");
        VERIFY_CONTAINS(writeScheduleJson(instance, solve(instance)).c_str(),
                        R"("ends_at": "2026-03-31 12:00")");
    }
};

CDADS_SUITE(CalendarTest, "calendar")

} // namespace cdads::testing

#include "calendar_test.moc"
