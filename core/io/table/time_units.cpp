#include "core/io/base/languages.h"
#include "core/io/base/numbers.h"
#include "core/io/table/rule_times.h"
#include "core/io/table/times.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

// The part of TableTimes that settles which unit each number has, and which unit the plan gets.
namespace cdads {
namespace {

constexpr std::string_view minutesAfterPoint = "hh.mm";

bool isZeroAmount(const Amount& amount) {
    return amount.number.find_first_of("123456789") == std::string_view::npos;
}

bool hasSeconds(const Amount& clock) {
    if (clock.milliseconds) {
        return *clock.milliseconds % 60'000 != 0;
    }
    const std::vector<std::string_view> parts = splitAt(clock.number, ':');
    return parts.size() == 3 && parts.back().find_first_of("123456789") != std::string_view::npos;
}

/// 1.3 is 1.30, since a spreadsheet drops the zero. Nothing if there are 60 minutes or more.
std::optional<std::int64_t> millisecondsOfPointedClock(std::string_view number) {
    const std::size_t point = std::min(number.find_first_of(".,"), number.size());
    std::string minutes(number.substr(std::min(point + 1, number.size())));
    if (point > 6 || minutes.size() > 2 ||
        !std::ranges::all_of(std::string(number.substr(0, point)) + minutes, isDigit)) {
        return std::nullopt;
    }
    minutes.resize(2, '0');
    std::int64_t hours = 0;
    std::from_chars(number.data(), number.data() + point, hours);
    return minutes < "60" ? std::optional((hours * 60 + std::stoi(minutes)) * 60'000) : std::nullopt;
}

/// As many columns of units as of times go together in their order. Otherwise a column of units belongs to
/// the times before it.
std::vector<std::optional<int>> unitColumnsOf(const Table& table) {
    const std::vector<int> units = table.columnsWith(Role::Unit);
    std::vector<int> times = table.timeColumns();
    std::erase_if(times, [&](int column) { return units.empty() || table.titles[column].unit; });
    std::vector<std::optional<int>> ofColumn(table.grid.columns());
    for (std::size_t index = 0; index < times.size(); ++index) {
        const Title& title = table.titles[times[index]];
        const auto named = std::ranges::find_if(units, [&](int unit) {
            return !title.letters.empty() &&
                   table.titles[unit].letters.find(title.letters) != std::string::npos;
        });
        const auto next = named != units.end() ? named : std::ranges::upper_bound(units, times[index]);
        const int nearest = next != units.end() ? *next : units.back();
        ofColumn[times[index]] =
            units.size() == times.size() && named == units.end() ? units[index] : nearest;
    }
    return ofColumn;
}

/// An exported plan has decimal numbers, whatever its unit is called.
bool hasOwnUnitLine(const Table& table) {
    return table.isOwnPlan() && table.options.timeUnit.empty();
}

/// The first cell of its kind, to name in a message.
struct SampleCell {
    int row;
    int column;
};

} // namespace

TableTimes::TableTimes(const Table& table, const std::string& plainUnit, bool trustTitles, Notes& notes)
    : table_(table), notes_(notes), trustTitles_(trustTitles),
      hasMinutesAfterPoint_(trustTitles && plainUnit == minutesAfterPoint && !hasOwnUnitLine(table)),
      plainUnit_(trustTitles ? timeUnitNamed(plainUnit) : parseTimeUnit(plainUnit)), unit_(plainUnit_),
      unitName_(plainUnit), quantityColumn_(table.firstColumn(Role::Quantity)),
      unitColumns_(unitColumnsOf(table)) {
    if (table.calendar && table.firstColumn(Role::End)) {
        calendar_.emplace(*table.calendar, "s");
    }
    settleUnit();
    ruleTimes_ = std::make_shared<RuleTimes>(unitName_, plainUnit, table.decimalMark, notes);
}

Decimal TableTimes::wait(int row, int column) const {
    std::optional<TimeUnit> unit = trustTitles_ ? table_.titles[column].unit : std::nullopt;
    if (const std::vector<int> units = table_.columnsWith(Role::Unit); !unit && !units.empty()) {
        const auto next = std::ranges::upper_bound(units, column);
        unit = Title(fmt::format("({})", table_.grid.text(row, next != units.end() ? *next : units.back())))
                   .unit;
    }
    return table_.within(row, column, [&] {
        return ruleTimes_->read(table_.grid.text(row, column), table_.grid.isStoredNumber(row, column), unit);
    });
}

std::optional<TimeUnit> TableTimes::unitOfDate(int row, int column) const {
    const bool isMoment = table_.columns[column] == Role::Start || table_.columns[column] == Role::End;
    const std::optional<WrittenDate> date =
        isMoment ? parseDate(table_.grid.text(row, column)) : std::nullopt;
    if (!date) {
        return std::nullopt;
    }
    return date->secondOfDay.value_or(0) % 60 != 0 ? TimeUnit::Seconds : TimeUnit::Minutes;
}

void TableTimes::settleUnit() {
    std::map<TimeUnit, SampleCell> units;
    std::optional<SampleCell> bare;
    const std::vector<int> timeColumns = table_.timeColumns();
    const auto sampleCell = [&](int row, int column) {
        const std::optional<Amount> amount = findAmount(row, column);
        if (amount && isZeroAmount(*amount)) {
            return;
        }
        hasClocks_ = hasClocks_ || (amount && amount->isClock);
        if (const auto unit = amount ? unitOf(*amount, row, column) : unitOfDate(row, column)) {
            units.emplace(*unit, SampleCell{row, column});
        } else if (amount && !bare) {
            bare = SampleCell{row, column};
        }
    };
    for (const int row : table_.rowsWith(Role::Job)) {
        std::ranges::for_each(timeColumns, [&](int column) { sampleCell(row, column); });
    }
    if (units.empty()) {
        return;
    }
    const auto& [finest, sample] = *units.begin();
    const std::string other = table_.describeCell(sample.row, sample.column);
    if (bare && (hasClocks_ || units.size() > 1 || table_.columns[sample.column] == Role::Rate ||
                 unitColumns_[bare->column])) {
        throw table_.fault(bare->row, bare->column,
                           fmt::format("{} has no unit, but {} in {} has; expected the unit of plain numbers",
                                       inQuotes(table_.grid.text(bare->row, bare->column)),
                                       inQuotes(table_.grid.text(sample.row, sample.column)), other),
                           Remedy::TimeUnit);
    }
    if (units.size() > 1 && units.contains(TimeUnit::Days)) {
        throw table_.fault(
            units[TimeUnit::Days].row, units[TimeUnit::Days].column,
            fmt::format("this is in days and {} is not, and a working day has no fixed length; "
                        "expected one unit for both",
                        other));
    }
    unit_ = finest;
    if (!bare) {
        refineUnit();
    }
    if (unit_ != plainUnit_ || units.size() > 1 || hasClocks_) {
        unitName_ = unit_ == parseTimeUnit(unitName_) ? unitName_ : symbolOf(*unit_);
        notes_.add(0,
                   fmt::format("{}all times are in {}",
                               hasClocks_ ? "times such as 1:30 or 1h 30m were converted; " : "", unitName_));
    }
}

/// 100 pieces at 30 an hour take no exact number of hours, but 200 minutes.
void TableTimes::refineUnit() {
    const TimeUnit natural = *unit_;
    if (!quantityColumn_ || natural == TimeUnit::Days) {
        return;
    }
    const std::vector<int> rows = table_.rowsWith(Role::Job);
    const auto hasRoundedTime = [&](int column) {
        return std::ranges::any_of(rows, [&](int row) {
            const std::optional<Amount> amount =
                basisAt(row, column) != Basis::Task ? findAmount(row, column) : std::nullopt;
            return amount && partOfTask(*amount, row, column).isRounded;
        });
    };
    while (std::ranges::any_of(table_.timeColumns(), hasRoundedTime)) {
        if (unit_ == TimeUnit::Seconds) {
            unit_ = natural;
            return;
        }
        unit_ = unit_ == TimeUnit::Hours ? TimeUnit::Minutes : TimeUnit::Seconds;
    }
}

const Title& TableTimes::unitTitleAt(int row, int column) const {
    const std::string_view text = unitColumns_[column] ? table_.grid.text(row, *unitColumns_[column]) : "";
    if (text.empty() || isDash(text)) {
        return table_.titles[column];
    }
    auto known = unitTitles_.find(text);
    if (known == unitTitles_.end()) {
        known = unitTitles_.emplace(text, Title(fmt::format("({})", text))).first;
    }
    if (!known->second.unit) {
        throw table_.fault(row, *unitColumns_[column],
                           "found " + inQuotes(text) + ", expected a unit of time such as min or h",
                           Remedy::Roles);
    }
    return known->second;
}

Basis TableTimes::basisAt(int row, int column) const {
    const Role role = table_.columns[column];
    if (role == Role::PerPiece || role == Role::Rate) {
        return role == Role::Rate ? Basis::Rate : Basis::PerPiece;
    }
    if (role == Role::Setup) {
        return table_.titles[column].basis;
    }
    const bool followsUnits =
        role == Role::Duration && unitColumns_[column] && !table_.titles[column].has(term::setup);
    return followsUnits ? unitTitleAt(row, column).basis : Basis::Task;
}

std::optional<TimeUnit> TableTimes::unitOf(const Amount& amount, int row, int column) const {
    const std::optional<TimeUnit> ofTitle = trustTitles_ ? unitTitleAt(row, column).unit : std::nullopt;
    const std::optional<TimeUnit> stated = amount.unit ? amount.unit : (ofTitle ? ofTitle : plainUnit_);
    if (!amount.isClock) {
        return stated;
    }
    // Under "(min)", 2:30 is two and a half minutes. A start of 8:00 is a time of day under any title.
    const bool isMoment = table_.columns[column] == Role::Start || table_.columns[column] == Role::End;
    const bool countsMinutes = (stated == TimeUnit::Seconds || ofTitle == TimeUnit::Minutes) && !isMoment &&
                               !amount.milliseconds && std::ranges::count(amount.number, ':') == 1;
    return hasSeconds(amount) || countsMinutes ? TimeUnit::Seconds : TimeUnit::Minutes;
}

std::optional<Amount> TableTimes::findAmount(int row, int column) const {
    std::optional<Amount> amount =
        table_.grid.isAmount(row, column) ? parseAmount(table_.grid.text(row, column)) : std::nullopt;
    const Title& title = table_.titles[column];
    const bool isPointed =
        (trustTitles_ && title.hasMinutesAfterPoint) ||
        (hasMinutesAfterPoint_ && title.unit.value_or(TimeUnit::Hours) == TimeUnit::Hours &&
         table_.columns[column] != Role::Rate);
    if (amount && isPointed && !amount->isClock && !amount->unit &&
        (holdsTime(table_.columns[column]) || title.hasMinutesAfterPoint)) {
        amount->milliseconds = millisecondsOfPointedClock(amount->number);
        amount->isClock = true;
        if (!amount->milliseconds) {
            throw table_.fault(row, column,
                               "found " + inQuotes(amount->number) +
                                   ", expected hours and minutes such as 1.30",
                               Remedy::TimeUnit);
        }
    }
    return amount;
}

} // namespace cdads
