#pragma once

#include "core/io/table/locate.h"
#include "core/io/table/times.h"

namespace cdads {

struct DatesWithoutCalendar;

/// From the options and the lines above the table; nothing without a start. Throws TableError.
std::optional<CalendarData> calendarOfTable(const Preface& preface, const TableOptions& options);

/// Reads a table's release and due dates: as times since the start, or, with a calendar, as dates and as a
/// spreadsheet's numbers for them. All of it throws TableError.
class TableDates {
public:
    /// Dates that there is no calendar for become fields, and the table gets a question that proposes one.
    TableDates(Table& table, const TableTimes& times, const Preface& preface, const TableOptions& options,
               Notes& notes);

    std::optional<CalendarData> calendar() const {
        return calendar_ ? std::optional(calendar_->data()) : std::nullopt;
    }
    /// Nothing for a blank or a dash.
    std::optional<Decimal> moment(int row, int column) const;
    std::optional<PlanTime> planTime(int row, int column) const;

private:
    /// How a column writes its dates.
    enum class Spelling { None, Written, Days, Serials, Weeks };

    void setUpCalendar(const Preface& preface, const TableOptions& options, Notes& notes);
    void takeRealTimes(Table& table, std::vector<DatesWithoutCalendar>& waiting, Notes& notes);
    double roughWork() const;
    bool holdsCodesForDates(int column) const;
    bool holdsSerials(int column) const;
    Spelling spellingOf(int column) const;
    std::optional<WrittenDate> writtenDate(int row, int column, Spelling spelling) const;
    bool isReadable(Table& table, int column, Notes& notes);
    void settleOrder(Table& table, int column);
    std::optional<int> firstDayIn(int column) const;

    const Table& table_;
    const TableTimes& times_;
    bool isExact_;
    std::optional<Calendar> calendar_;
    std::optional<DateOrder> order_;
    std::map<int, Spelling> spellings_;
    std::vector<int> columnsWithTimeAfter_;
};

} // namespace cdads
