#include "core/io/table/times.h"

#include "core/io/base/numbers.h"
#include "core/io/sheet/measures.h"
#include "core/io/sheet/stored_value.h"
#include "core/model/limits.h"
#include "core/model/time.h"
#include "core/model/validation.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace cdads {
namespace {

__extension__ using WideInteger = __int128;

const TimeScale millionthsScale(limits::decimals);
constexpr Time longestInMillionths = limits::time * powerOfTen(limits::decimals);

/// The breaks between the two do not count, if the calendar has work at both.
std::int64_t secondsBetweenDates(const Table& table, int row, int start, int end,
                                 const std::optional<Calendar>& calendar) {
    const auto momentIn = [&](int column, std::optional<DateOrder> order) {
        return table.within(row, column, [&] {
            const std::string_view text = table.grid.text(row, column);
            const TypedDate date = typedDateOf(*parseDateIn(table.options.language, text), text, order,
                                               Edge::Start, calendar ? calendar->data().start : 0);
            if (date.isWholeDay) {
                throw InputError("found " + inQuotes(text) + ", expected a time of day too");
            }
            return date.moment;
        });
    };
    // Where the order of day and month is open, it is the one by which the task is shorter.
    const WrittenDate first = *parseDate(table.grid.text(row, start));
    const WrittenDate last = *parseDate(table.grid.text(row, end));
    std::optional<DateOrder> order = table.options.dateOrder ? table.options.dateOrder : first.evidentOrder();
    order = order ? order
                  : last.evidentOrder().value_or(first.second == last.second ? DateOrder::DayFirst
                                                                             : DateOrder::MonthFirst);
    const Moment from = momentIn(start, order);
    const Moment to = momentIn(end, order);
    const bool isInShifts =
        calendar && calendar->nextBreak(from, from + 1) > from && calendar->nextBreak(to - 1, to) == to;
    return isInShifts ? calendar->signedWorkAt(to).digits() - calendar->signedWorkAt(from).digits()
                      : std::max<Moment>(to - from, -1);
}

} // namespace

Decimal clockSeconds(const Amount& amount, bool startsWithMinutes) {
    if (amount.milliseconds) {
        return validTime(Decimal(*amount.milliseconds, 3));
    }
    std::vector<std::string_view> parts = splitAt(amount.number, ':');
    if (parts.size() == 2) {
        parts.insert(startsWithMinutes ? parts.begin() : parts.end(), "0");
    }
    const auto wholeOf = [](std::string_view part) { return validTime(readNumber(part).value).digits(); };
    std::string last(parts[2]);
    std::ranges::replace(last, ',', '.');
    const Decimal seconds = readNumber(last).value;
    return validTime(
        Decimal((wholeOf(parts[0]) * 3'600 + wholeOf(parts[1]) * 60) * powerOfTen(seconds.decimals()) +
                    seconds.digits(),
                seconds.decimals()));
}

char evidentDecimalMark(const Table& table) {
    std::set<char> marks;
    for (const int row : table.valueRows) {
        for (int column = 0; column < table.grid.columns(); ++column) {
            // An order number such as 4.2 says nothing about the others.
            if (table.grid.isAmount(row, column) && !table.grid.isStoredNumber(row, column) &&
                !table.titles[column].has(term::job | term::number)) {
                marks.insert(parseAmount(table.grid.text(row, column))->impliedMark);
            }
        }
    }
    marks.erase(0);
    return marks.size() == 1 ? *marks.begin() : '\0';
}

Amount TableTimes::amountAt(int row, int column, std::string_view expectation) const {
    const std::optional<Amount> amount = findAmount(row, column);
    const std::string_view text = table_.grid.text(row, column);
    if (!amount && isCellError(text)) {
        throw table_.fault(row, column,
                           text == formulaWithoutValue
                               ? "found a formula that was never calculated; open the workbook in a "
                                 "spreadsheet and save it again"
                               : fmt::format("found the error {}, expected {}", inQuotes(text), expectation));
    }
    if (!amount) {
        throw table_.fault(row, column, fmt::format("found {}, expected {}", inQuotes(text), expectation),
                           Remedy::Roles);
    }
    return *amount;
}

Decimal TableTimes::number(const Amount& amount, int row, int column) const {
    const char mark = table_.grid.isStoredNumber(row, column) ? '.' : table_.decimalMark;
    if (amount.isAmbiguous() && mark == 0) {
        throw table_.fault(row, column,
                           fmt::format("{} is ambiguous: it is {} if the {} is the decimal mark, and else {}",
                                       inQuotes(amount.number), amount.plainNumber(amount.mark),
                                       amount.mark == ',' ? "comma" : "point", amount.plainNumber(0)),
                           Remedy::DecimalMark);
    }
    return table_.within(row, column, [&] {
        const ParsedDecimal parsed = readNumber(amount.plainNumber(mark));
        if (parsed.rounded) {
            notes_.addRounding(0, amount.number);
        }
        return table_.columns[column] == Role::Due ? validDue(parsed.value) : validTime(parsed.value);
    });
}

Decimal TableTimes::quantity(int row) const {
    // Below a merged or a repeated name, the quantity may stand in the job's first row alone.
    const std::optional<int> names = table_.firstColumn(Role::Job);
    const auto continuesJob = [&](int below) {
        return names && below > table_.header.end && table_.firstColumn(Role::Stage) &&
               (table_.grid.isBlank(below, *names) ||
                table_.grid.text(below, *names) == table_.grid.text(below - 1, *names));
    };
    int stated = row;
    while (table_.grid.isBlank(stated, *quantityColumn_) && continuesJob(stated) &&
           row - stated < limits::stages) {
        --stated;
    }
    const std::string_view text = table_.grid.text(stated, *quantityColumn_);
    const std::optional<Amount> amount = parseAmount(isMeasurement(text) ? leadingNumber(text) : text);
    if (!amount || amount->isClock || amount->unit || !amount->size.empty()) {
        throw table_.fault(row, *quantityColumn_,
                           fmt::format("found {}, expected the quantity that the times depend on",
                                       text.empty() ? "an empty cell" : inQuotes(text)));
    }
    return number(*amount, stated, *quantityColumn_);
}

std::int64_t TableTimes::batchAt(int row, int column) const {
    const std::optional<int> bases = table_.firstColumn(Role::BaseQuantity);
    if (!bases) {
        return unitTitleAt(row, column).batch;
    }
    const Decimal base = number(amountAt(row, *bases, "the pieces that the time is for"), row, *bases);
    if (base.decimals() > 0 || base.digits() < 1) {
        throw table_.fault(row, *bases,
                           "found " + inQuotes(table_.grid.text(row, *bases)) +
                               ", expected a whole number of pieces");
    }
    return base.digits();
}

std::int64_t TableTimes::millionthsInOwnUnit(const Amount& amount, int row, int column) const {
    if (!amount.isClock) {
        return millionthsScale.toTicks(number(amount, row, column));
    }
    const bool startsWithMinutes = unitOf(amount, row, column) == TimeUnit::Seconds;
    const Time seconds = table_.within(
        row, column, [&] { return millionthsScale.toTicks(clockSeconds(amount, startsWithMinutes)); });
    return startsWithMinutes ? seconds : seconds / 60;
}

TableTimes::Millionths TableTimes::partOfTask(const Amount& amount, int row, int column) const {
    const Time own = millionthsInOwnUnit(amount, row, column);
    const std::optional<TimeUnit> ownUnit = unitOf(amount, row, column);
    const bool converts = ownUnit && unit_ && ownUnit != unit_ && own != 0;
    WideInteger above = WideInteger{own} * (converts ? secondsIn(*ownUnit) : 1);
    WideInteger below = converts ? secondsIn(*unit_) : 1;
    if (const Basis basis = basisAt(row, column); basis != Basis::Task && own != 0) {
        if (!quantityColumn_) {
            throw table_.fault(row, column, "this time depends on a quantity, but no column has one",
                               Remedy::Roles);
        }
        const Time pieces = millionthsScale.toTicks(quantity(row));
        const Time one = powerOfTen(limits::decimals);
        above = basis == Basis::PerPiece ? above * pieces : above / own * pieces * one;
        below *= basis == Basis::PerPiece ? WideInteger{one} * batchAt(row, column) : own;
    }
    if (above / below > longestInMillionths || above / below < -longestInMillionths) {
        throw table_.fault(row, column,
                           fmt::format("{} is too large here; the limit for a time is {} {}",
                                       inQuotes(table_.grid.text(row, column)),
                                       Decimal(limits::time).toString(".", ","), unitName_));
    }
    return {static_cast<Time>((above + (above < 0 ? 0 : below / 2)) / below), above % below != 0};
}

TableTimes::Millionths TableTimes::span(int row, int start, int end) const {
    constexpr Time one = powerOfTen(limits::decimals);
    const auto dateAt = [&](int column) {
        return table_.grid.isWords(row, column) ? parseDate(table_.grid.text(row, column)) : std::nullopt;
    };
    Millionths length;
    if (dateAt(start) && dateAt(end)) {
        const Time seconds =
            std::min(secondsBetweenDates(table_, row, start, end, calendar_), 60 * limits::time) * one;
        length = {seconds / secondsIn(*unit_), seconds % secondsIn(*unit_) != 0};
    } else {
        const Amount first = amountAt(row, start, "the time at which the task starts");
        length = partOfTask(amountAt(row, end, "the time at which the task ends"), row, end);
        length.count -= partOfTask(first, row, start).count;
        // A time of day may lie past midnight.
        length.count += first.isClock && length.count < 0
                            ? secondsPerDay * one / secondsIn(unit_.value_or(TimeUnit::Minutes))
                            : 0;
    }
    if (length.count < 0) {
        throw table_.fault(row, end,
                           fmt::format("the task ends at {}, before it starts at {}",
                                       inQuotes(table_.grid.text(row, end)),
                                       inQuotes(table_.grid.text(row, start))));
    }
    return length;
}

Decimal TableTimes::rounded(Millionths time, int row, int column) const {
    if (time.isRounded) {
        notes_.addRounding(0, table_.grid.text(row, column));
    }
    return millionthsScale.toDecimal(time.count);
}

TaskData TableTimes::task(int row, int column, std::optional<int> sizeColumn) const {
    return task(row, {.parts = {column}, .size = sizeColumn});
}

TaskData TableTimes::task(int row, const TaskColumns& columns) const {
    const auto isEmpty = [&](int column) {
        return table_.grid.isBlank(row, column) || table_.grid.content(row, column) == Content::Dash;
    };
    Millionths total;
    if (columns.start && columns.end && !(isEmpty(*columns.start) && isEmpty(*columns.end))) {
        total = span(row, *columns.start, *columns.end);
    }
    std::string_view sizeInCell;
    for (const int column : columns.parts) {
        if (!isEmpty(column)) {
            const Amount amount =
                amountAt(row, column, "a duration such as 7, 1:30, or 7 x2 for two machines");
            const Millionths part = partOfTask(amount, row, column);
            total = {std::min(total.count + part.count, 2 * longestInMillionths),
                     total.isRounded || part.isRounded};
            sizeInCell = amount.size.empty() ? sizeInCell : amount.size;
        }
    }
    if (total.count == 0) {
        return {};
    }
    const std::optional<std::int64_t> beside = columns.size ? wholeNumber(row, *columns.size) : std::nullopt;
    return table_.within(row, beside ? *columns.size : columns.main(), [&] {
        const std::int64_t size = sizeInCell.empty() ? beside.value_or(1) : readWholeNumber(sizeInCell);
        if (beside && beside != size) {
            throw InputError(
                fmt::format("found the size {}, but the duration beside it says {}", *beside, size));
        }
        return validTask(rounded(total, row, columns.main()), size, limits::processors);
    });
}

bool TableTimes::isReadable(int column) const {
    int readable = 0;
    int others = 0;
    for (const int row : table_.rowsWith(Role::Job)) {
        const std::optional<Amount> amount = findAmount(row, column);
        const std::optional<TimeUnit> own = amount ? unitOf(*amount, row, column) : std::nullopt;
        const bool converts = !own || own == unit_ || (unit_ && own > unit_ && own != TimeUnit::Days) ||
                              (!unit_ && !amount->isClock);
        if (amount && (!converts || (amount->isClock && !hasClocks_))) {
            return false;
        }
        readable += amount ? 1 : 0;
        others += table_.grid.isWords(row, column) ? 1 : 0;
    }
    return others == 0 || readable > 0;
}

std::optional<Decimal> TableTimes::moment(int row, int column) const {
    if (table_.grid.isBlank(row, column) || table_.grid.content(row, column) == Content::Dash) {
        return std::nullopt;
    }
    const Amount amount = amountAt(row, column, "a time since the start, such as 120");
    return rounded(partOfTask(amount, row, column), row, column);
}

std::optional<int> TableTimes::weight(int row, std::optional<int> column) const {
    const std::optional<std::int64_t> number = column ? wholeNumber(row, *column) : std::nullopt;
    return number ? std::optional(table_.within(row, *column, [&] { return validWeight(*number); }))
                  : std::nullopt;
}

std::optional<std::int64_t> TableTimes::wholeNumber(int row, int column) const {
    if (table_.grid.isBlank(row, column) || table_.grid.content(row, column) == Content::Dash) {
        return std::nullopt;
    }
    amountAt(row, column, "a whole number");
    return table_.within(row, column, [&] { return readWholeNumber(table_.grid.text(row, column)); });
}

} // namespace cdads
