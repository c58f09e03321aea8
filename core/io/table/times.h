#pragma once

#include "core/io/table/table.h"
#include "core/model/instance_data.h"

namespace cdads {

class RuleTimes;

/// The decimal mark that the table's numbers give away; 0 if they give none, or both.
char evidentDecimalMark(const Table& table);

/// Of a clock. Two parts are hours and minutes, or else minutes and seconds. Throws InputError.
Decimal clockSeconds(const Amount& amount, bool startsWithMinutes);

/// The columns that make up one task. The times of its parts add up.
struct TaskColumns {
    std::vector<int> parts{};
    std::optional<int> start{};
    std::optional<int> end{};
    std::optional<int> size{};

    /// The column that stands for the task in a message.
    int main() const { return end ? *end : parts.back(); }
};

/// Reads a table's cells as exact times in one unit. All of it throws TableError.
class TableTimes {
public:
    /// Settles the unit: the finest that any duration has. `plainUnit` is that of numbers without one. With
    /// `trustTitles` off, a title such as "Oven (h)" is just a name.
    TableTimes(const Table& table, const std::string& plainUnit, bool trustTitles, Notes& notes);

    const std::string& unit() const { return unitName_; }

    /// From "7" or "7 x2", with a size from another cell if there is one. A blank or a dash skips the stage.
    TaskData task(int row, int column, std::optional<int> sizeColumn = {}) const;
    TaskData task(int row, const TaskColumns& columns) const;
    /// The cell must hold something.
    Decimal wait(int row, int column) const;
    /// For the changeovers and waits of other tables.
    RuleTimes& ruleTimes() const { return *ruleTimes_; }

    /// Whether the column holds times since the start, and not calendar dates or times of day.
    bool isReadable(int column) const;
    /// Nothing for a blank or a dash.
    std::optional<Decimal> moment(int row, int column) const;
    std::optional<std::int64_t> wholeNumber(int row, int column) const;
    std::optional<int> weight(int row, std::optional<int> column) const;

private:
    /// In millionths of the table's unit.
    struct Millionths {
        std::int64_t count = 0;
        bool isRounded = false;
    };

    void settleUnit();
    void refineUnit();
    /// The title, or the cell of a column of units, that says what the number counts.
    const Title& unitTitleAt(int row, int column) const;
    Basis basisAt(int row, int column) const;
    std::optional<TimeUnit> unitOf(const Amount& amount, int row, int column) const;
    /// The unit that a start or an end needs, if it is a date.
    std::optional<TimeUnit> unitOfDate(int row, int column) const;
    std::optional<Amount> findAmount(int row, int column) const;
    Amount amountAt(int row, int column, std::string_view expectation) const;
    Decimal number(const Amount& amount, int row, int column) const;
    Decimal quantity(int row) const;
    /// The pieces that a time per piece is for.
    std::int64_t batchAt(int row, int column) const;
    Millionths partOfTask(const Amount& amount, int row, int column) const;
    std::int64_t millionthsInOwnUnit(const Amount& amount, int row, int column) const;
    Millionths span(int row, int start, int end) const;
    Decimal rounded(Millionths time, int row, int column) const;

    const Table& table_;
    Notes& notes_;
    bool trustTitles_;
    bool hasMinutesAfterPoint_;
    std::optional<TimeUnit> plainUnit_;
    std::optional<TimeUnit> unit_;
    std::string unitName_;
    bool hasClocks_ = false;
    std::optional<int> quantityColumn_;
    /// By column.
    std::vector<std::optional<int>> unitColumns_;
    mutable std::map<std::string_view, Title> unitTitles_;
    /// It counts in seconds.
    std::optional<Calendar> calendar_;
    std::shared_ptr<RuleTimes> ruleTimes_;
};

} // namespace cdads
