#pragma once

#include "core/model/instance_data.h"

/// Release dates, due dates, downtime and recorded work are dates, and their working time is derived from the
/// calendar.
///
/// A date is stored only where its working time does not give it back: a whole day, a time outside the
/// shifts, or a release before the start. A plan thus has one form, whatever edits led to it.
namespace cdads {

enum class DateKind { Release, Due, DowntimeStart, DowntimeEnd, WorkStart, WorkEnd };

Edge edgeOf(DateKind kind);

/// A working time, and the date that is stored with it.
struct PlanTime {
    Decimal work{};
    std::optional<TypedDate> date{};
};

/// Throws InputError if the working time is past the limit.
PlanTime planTimeOf(TypedDate date, const Calendar& calendar, DateKind kind);

/// The date to show for a time. A stored date that contradicts the working time is passed over, because a
/// program has then changed the time alone. Nothing without a calendar.
std::optional<TypedDate> dateOf(const PlanTime& time, const std::optional<Calendar>& calendar, DateKind kind);

void setRelease(JobData& job, const PlanTime& time);
void setDue(JobData& job, const std::optional<PlanTime>& time);
DowntimeData downtimeBetween(const PlanTime& from, const PlanTime& to,
                             const std::optional<Calendar>& calendar);

/// Whether it lies wholly outside the shifts, and so takes no working time.
inline bool isOffShift(const DowntimeData& period) {
    return period.from == period.to;
}

/// The period itself and then each repetition, as periods that do not repeat. With a calendar they keep their
/// time of day.
std::vector<DowntimeData> occurrencesOf(const DowntimeData& period, const std::optional<Calendar>& calendar);

/// Derives the working times from the dates anew, for a change of the calendar. Without a calendar `before`,
/// only the stored dates count; without one `after`, nothing changes. Returns whether a working time has
/// changed.
bool deriveWorkingTimes(InstanceData& data, const std::optional<Calendar>& before,
                        const std::optional<Calendar>& after);

/// Drops the stored dates that dateOf() would pass over.
void dropContradictedDates(InstanceData& data);

} // namespace cdads
