#include "core/edit/constraint_edits.h"
#include "core/io/base/calendar_text.h"
#include "core/io/instance_file.h"
#include "core/io/json/instance_json.h"
#include "core/io/report/instance_table.h"
#include "core/io/report/schedule_report.h"
#include "core/model/job_fields.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "tests/support/tables.h"

namespace cdads::testing {
namespace {

CalendarData typedCalendar(const char* hours, const char* timeOff = "") {
    CalendarData calendar{readStart("2026-06-01 08:00", {})};
    readWorkingHours(hours, {}, calendar);
    readTimeOff(timeOff, {}, calendar);
    return calendar;
}

CalendarData randomCalendar(Random& random) {
    constexpr std::array hours{"Mon-Fri 9-5", "24/7", "Mon-Fri 22-2, 2:30-6",
                               "Tue 8:07-9:01; 2026-06-06 8-12", "Mon-Sat 6-14, 14-22; 2026-06-02 off"};
    constexpr std::array timeOff{"", "2026-06-01", "2026-06-02 to 2026-06-04",
                                 "2026-06-01 10:00-15:00; 2026-06-01 14:00 to 2026-06-03 9:00"};
    CalendarData calendar = typedCalendar(hours.at(random.between(0, 4)), timeOff.at(random.between(0, 3)));
    calendar.start += random.between(0, 1) * random.between(-100, 100) * 3'600;
    return calendar;
}

/// Some times are numbers, as version 1 has them, and some are dates.
InstanceData randomDatedPlan(const Instance& plain, Random& random) {
    InstanceData data = withDatesAndDowntime(plain, random);
    data.timeUnit = random.between(0, 1) == 0 ? "h" : "min";
    data.calendar = randomCalendar(random);
    const std::optional<Calendar> calendar(std::in_place, *data.calendar, data.timeUnit);
    const auto someTime = [&](int day, DateKind kind) {
        const bool isWholeDay = random.between(0, 1) == 0;
        return planTimeOf({Moment{dayOf(data.calendar->start) + day} * secondsPerDay +
                               (isWholeDay ? 0 : random.between(0, 1'439) * 60),
                           isWholeDay},
                          *calendar, kind);
    };
    for (JobData& job : data.jobs) {
        if (const int form = random.between(0, 3); form < 2) {
            setDue(job, form == 0 ? someTime(random.between(-9, 9), DateKind::Due)
                                  : PlanTime{Decimal(random.between(-99'999, 99'999), 3)});
        } else if (form == 2) {
            setRelease(job, someTime(random.between(-3, 6), DateKind::Release));
        }
    }
    const int day = random.between(-2, 7);
    const PlanTime from = someTime(day, DateKind::DowntimeStart);
    std::vector<DowntimeData>& periods = data.stages.front().downtime;
    periods.insert(periods.begin(),
                   downtimeBetween(from, someTime(day + 1, DateKind::DowntimeEnd), calendar));
    return data;
}

bool worksInMinute(const CalendarData& data, Moment moment) {
    if (std::ranges::any_of(data.closures,
                            [&](Period off) { return off.from <= moment && moment < off.to; })) {
        return false;
    }
    return std::ranges::any_of(std::array{dayOf(moment) - 1, dayOf(moment)}, [&](int day) {
        const auto special = std::ranges::find(data.specialDays, day, &SpecialDay::day);
        const bool isSpecial = special != data.specialDays.end();
        const Moment minute = (moment - Moment{day} * secondsPerDay) / 60;
        return (isSpecial || std::ranges::count(data.holidays, day) == 0) &&
               std::ranges::any_of(isSpecial ? special->shifts : data.shifts.at(weekdayOf(day)),
                                   [&](Shift shift) { return shift.from <= minute && minute < shift.to; });
    });
}

InstanceData planInJson(const std::string& text) {
    return parseInstanceFile(text, "plan.json").instances.front();
}

} // namespace

class PlanDatesTest : public QObject {
    Q_OBJECT

private slots:
    void readsShiftsAsPeopleWriteThem_data() {
        constexpr const char* office = "Mon-Fri 09:00-17:00";
        addTableRows({
            {"Mon-Fri 9-5", office},
            {"Monday to Friday: 9 a.m. - 5 p.m.", office},
            {"mon-fri 9-5pm", office},
            {"Mo.-Fr. 9.00–17.00 Uhr", office},
            {"lun-ven 9h-17h", office},
            {"pon-pt 0900-1700", office},
            {"Mon 8-12, 1-5", "Mon 08:00-12:00, 13:00-17:00"},
            {"Mon 13-17, 8-12", "Mon 08:00-12:00, 13:00-17:00"},
            {"Mon 3-11pm; Tue 10pm-6; Wed 09:00-05:00", "Mon 15:00-23:00; Tue 22:00-06:00; Wed 09:00-05:00"},
            {"24/7", "Mon-Sun 00:00-24:00"},
            {"Fri 22:00-2:00, 2:30-6:00", "Fri 22:00-02:00, 02:30-06:00"},
            {"Fri 22-6, 6-14", "Fri 06:00-14:00, 22:00-06:00"},
            {"Mon-Fri 8-17, Fri 8-12; Wed off", "Mon-Tue 08:00-17:00; Thu 08:00-17:00; Fri 08:00-12:00"},
            {"Mon-Tue 8-12; Mon 13-17", "Mon 08:00-12:00, 13:00-17:00; Tue 08:00-12:00"},
            {"Mon-Tue 6-14:15, 14-22:15, 22-6:15",
             "Mon 06:00-14:15, 14:15-22:15, 22:15-06:00; Tue 06:00-14:15, 14:15-22:15, 22:15-06:15"},
            {"Mon 8-16; 6.6.2026; Sun 7 June 2026 9-1",
             "Mon 08:00-16:00; 2026-06-06 08:00-16:00; 2026-06-07 09:00-13:00"},
        });
    }
    void readsShiftsAsPeopleWriteThem() {
        QFETCH(QByteArray, text);
        QFETCH(QString, expected);
        QCOMPARE(writeWorkingHours(typedCalendar(text)).c_str(), expected);
        QVERIFY(typedCalendar(qPrintable(expected)) == typedCalendar(text));
    }

    void refusesWhatCouldMeanTwoThings() {
        VERIFY_CONTAINS(refusalOf([] { typedCalendar("Mon 7-7"); }), "12 or 24 hours");
        VERIFY_CONTAINS(refusalOf([] { typedCalendar("Mon 8.5-16"); }), "expected a shift");
        VERIFY_CONTAINS(refusalOf([] { typedCalendar("Xyz 8-16"); }), "expected a weekday");
        VERIFY_CONTAINS(refusalOf([] { typedCalendar("24/7", "2026-06-02 16:00 to 2026-06-02 12:00"); }),
                        "ends before it begins");
    }

    void readsTimeOff() {
        QCOMPARE(writeTimeOff(typedCalendar("24/7", "2.6.2026, 3.6.2026; June 8, 2026 - June 9, 2026; "
                                                    "2026-06-04 12:00 to 16:00; 2026-06-05 1-5pm")),
                 "2026-06-02 to 2026-06-03; 2026-06-08 to 2026-06-09; 2026-06-04 12:00 to 2026-06-04 16:00; "
                 "2026-06-05 13:00 to 2026-06-05 17:00");
    }

    void version1KeepsItsMeaning() {
        const auto calendarIn = [](const std::string& version) {
            return planInJson(
                R"({"version": )" + version +
                R"(, "time_unit": "h", "stages": [{"processors": 1}], "jobs": [{"tasks": [null]}],
                "calendar": {"start": "2026-06-01", "shifts": "Mon 9-5; Wed 22-2, 2:30-6", "holidays": ["2026-06-02 12:00"]}})");
        };
        const InstanceData first = calendarIn("1");
        QCOMPARE(writeWorkingHours(*first.calendar), "Mon 09:00-05:00; Wed 02:30-06:00, 22:00-02:00");
        QCOMPARE(writeTimeOff(*first.calendar), "2026-06-02");
        VERIFY_CONTAINS(writeInstanceJson(first).c_str(), R"("version": 1)");
        InstanceData withField = first;
        withField.jobs[0].fields = {{"Customer", "North"}};
        QVERIFY(planInJson(writeInstanceJson(withField)) == withField);
        QCOMPARE(writeWorkingHours(*calendarIn("2").calendar),
                 "Mon 09:00-17:00; Wed 22:00-02:00, 02:30-06:00");
    }

    void agreesWithWalkingMinuteByMinute() {
        Random random(1);
        for (int trial = 0; trial < 25; ++trial) {
            const Calendar calendar(randomCalendar(random), "min");
            Moment moment = calendar.data().start - 8 * secondsPerDay;
            for (std::int64_t worked = calendar.signedWorkAt(moment).digits();
                 moment < calendar.data().start + 9 * secondsPerDay; moment += 60) {
                const bool works = worksInMinute(calendar.data(), moment);
                if (moment / 60 % 97 == 0 || moment == calendar.data().start) {
                    QVERIFY(calendar.signedWorkAt(moment) ==
                            Decimal(moment == calendar.data().start ? 0 : worked));
                    QVERIFY(!works || calendar.momentAt(Decimal(worked), Edge::Start) == moment);
                }
                worked += works ? 1 : 0;
            }
        }
    }

    void aCalendarEditAndItsInverseRestoreTheDocument() {
        forRandomShops(300, {}, [](const Instance& plain, Random& random) {
            const InstanceData before = randomDatedPlan(plain, random);
            InstanceData data = before;
            for (int edits = random.between(1, 3); edits > 0; --edits) {
                const bool removes =
                    edits == 1 && data.calendar == before.calendar && random.between(0, 4) == 0;
                setCalendar(data, removes ? std::nullopt : std::optional(randomCalendar(random)));
                // Saving in between must lose nothing either.
                const InstanceFile saved = parseInstanceFile(writeInstanceJson(data), "plan.json");
                QVERIFY(saved.instances.front() == data && saved.notes.empty());
            }
            setCalendar(data, before.calendar);
            QCOMPARE(writeInstanceJson(data), writeInstanceJson(before));
            QVERIFY(data == before);
        });
    }

    void datesAndFieldsComeBackFromTables() {
        forRandomShops(80, {}, [](const Instance& plain, Random& random) {
            InstanceData data = randomDatedPlan(plain, random);
            std::ranges::for_each(data.stages, [](StageData& stage) { stage.downtime.clear(); });
            const std::vector<std::string> names{"Due", "Priority", "Total", "=x"};
            const std::array values{"", "High", "007", "12", "=1+1", "2026-06-01", "1,5"};
            for (JobData& job : data.jobs) {
                job.due = job.dueDate || !job.due ? job.due : Decimal(job.due->digits() % 100);
                for (std::size_t field = 0; field < names.size(); ++field) {
                    setField(job, names, field,
                             values.at(random.between(&job == data.jobs.data() ? 1 : 0, 6)));
                }
            }
            Notes notes;
            const std::string table =
                writeInstanceTable(data, static_cast<TableFormat>(random.between(0, 2)), notes);
            QCOMPARE(writeInstanceJson(parseInstanceFile(table, "out.csv").instances.front()),
                     writeInstanceJson(data));
        });
    }

    void exportsKeepTypedDatesAndTellNamesakesApart() {
        const Instance plan(
            parseInstanceFile(
                "Job,Saw (h),Due,Customer\nLid,1,2026-05-22,North\nLid,1,2026-06-07 10:00,=1\nLid (1),1,,",
                "jobs.csv", optionsOf("--start 2026-06-01"))
                .instances.front());
        Notes notes;
        const QString report = writeScheduleReport(plan, solve(plan), TableFormat::Csv, notes).c_str();
        for (const char* part : {"Late by,Customer\r\nLid (2),", ",2026-05-22,4", ",North\r\nLid (3),",
                                 ",2026-06-07 10:00,0,\"=\"\"=1\"\"\"\r\nLid (1),"}) {
            VERIFY_CONTAINS(report, part);
        }
    }

    void opensTheSampleOfVersion2() {
        const QByteArray stored = contentOf(sourcePath("tests/data/instance-v2.json"));
        const InstanceFile file = parseInstanceFile(stored.toStdString(), "plan.json");
        const Instance plan(file.instances.front());
        QVERIFY(file.notes.empty() && plan.due(0) < 0 && plan.downtime().size() == 1 &&
                offShiftDowntime(plan.data()).size() == 1);
        QCOMPARE(writeInstanceJson(plan.data()).c_str(), stored);
    }

    void aDateOverrulesAWorkingTimeThatNoLongerFits() {
        const InstanceFile file =
            parseInstanceFile(contentOf(sourcePath("tests/data/instance-v2.json"))
                                  .replace(R"("holidays": [)", R"("holidays": ["2026-05-29", )")
                                  .toStdString(),
                              "plan.json");
        QVERIFY(file.instances.front().jobs[0].due == Decimal(0) && file.notes.size() == 1);
    }
};

CDADS_SUITE(PlanDatesTest, "plan_dates")

} // namespace cdads::testing

#include "plan_dates_test.moc"
