#pragma once

#include "core/model/decimal.h"

#include <array>
#include <vector>

namespace cdads {

/// Seconds since 1970 as the clock on the shop's wall counts them. It knows no time zone, so a change of
/// daylight saving time changes nothing.
using Moment = std::int64_t;

inline constexpr int secondsPerDay = 86'400;
/// The end of the year 9999.
inline constexpr Moment lastMoment = 253'402'300'799;

/// Days since 1970.
int dayOf(Moment moment);
/// 0 is Monday.
int weekdayOf(int day);
/// "Monday".
std::string_view weekdayName(int weekday);
/// "2026-03-02".
std::string dayText(int day);
/// "2026-03-02 08:00", with seconds if it has any.
std::string momentText(Moment moment);

/// In minutes from the start of its day. A night shift ends after 1,440, and so begins its part after a
/// break.
struct Shift {
    int from = 0;
    int to = 0;

    bool operator==(const Shift&) const = default;
};

/// From Monday on, each day's in ascending order.
using WeekShifts = std::array<std::vector<Shift>, 7>;

/// A stretch of the clock. The end does not belong to it.
struct Period {
    Moment from = 0;
    Moment to = 0;

    bool operator==(const Period&) const = default;
};

/// A day with shifts of its own, such as one working Saturday.
struct SpecialDay {
    int day = 0;
    std::vector<Shift> shifts{};

    bool operator==(const SpecialDay&) const = default;
};

struct CalendarData {
    /// Time 0 of the plan.
    Moment start = 0;
    WeekShifts shifts{};
    /// Ascending days on which no shift begins.
    std::vector<int> holidays{};
    /// Times without work that are not whole days. They override all shifts.
    std::vector<Period> closures{};
    /// By ascending day. Their shifts replace those of the weekday, even on a holiday.
    std::vector<SpecialDay> specialDays{};

    bool operator==(const CalendarData&) const = default;
};

/// A break takes no working time, so one time is both the end of a shift and the start of the next.
enum class Edge { Start, End };

/// A date as the user typed it.
struct TypedDate {
    Moment moment = 0;
    /// It had no time of day. The moment is then the day's start, or for a due date its end.
    bool isWholeDay = false;

    bool operator==(const TypedDate&) const = default;
};

/// "2026-03-02" for a whole day, and else like momentText().
std::string typedDateText(TypedDate date, Edge edge);

/// Translates between working time, in which all of a plan is counted, and the clock.
class Calendar {
public:
    /// Throws InputError for shifts that overlap, or a unit other than seconds, minutes or hours.
    Calendar(CalendarData data, std::string_view timeUnit);

    const CalendarData& data() const { return data_; }
    int secondsInUnit() const { return secondsInUnit_; }

    /// To the nearest second. Nothing outside the years 1900 to 9999.
    std::optional<Moment> momentAt(Decimal work, Edge edge) const;
    /// The working time from the start until then; 0 for a moment before the start.
    Decimal workAt(Moment moment) const;
    /// The same, but negative for a moment before the start.
    Decimal signedWorkAt(Moment moment) const;
    /// Exact where four decimals allow it, and always to the second.
    Decimal inUnit(std::int64_t seconds) const;

    /// The first moment from `moment` on at which work pauses, or else `limit`.
    Moment nextBreak(Moment moment, Moment limit) const;
    /// The parts of the period in which work goes on, in ascending order and with a break between each two.
    std::vector<Period> workingPeriods(Period within) const;

private:
    /// A period in which work stops or goes on, whatever the weekday's shifts say.
    struct Override {
        Period period;
        bool works;
        /// The seconds of work that the overrides before this one add.
        std::int64_t addedBefore;
    };

    void requireSoundShifts() const;
    void deriveOverrides();
    /// Like workedUntil(), by the weekly shifts and the closed days alone.
    std::int64_t regularlyWorkedUntil(Moment moment) const;
    std::int64_t addedUntil(const Override& change, Moment moment) const;
    /// Seconds of work from some fixed day in the past.
    std::int64_t workedUntil(Moment moment) const;

    CalendarData data_;
    int secondsInUnit_ = 1;
    /// Seconds of work in a week before each weekday, and in all of it.
    std::array<std::int64_t, 8> beforeWeekday_{};
    /// The holidays and the special days: no weekly shift begins on them.
    std::vector<int> closedDays_;
    /// Seconds that the first so many closed days take away.
    std::vector<std::int64_t> lostToClosedDays_{0};
    /// Ascending, and without overlap.
    std::vector<Override> overrides_;
    std::int64_t workedAtStart_ = 0;
};

} // namespace cdads
