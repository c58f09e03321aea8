#include "core/io/table/preface.h"

#include "core/io/base/dates.h"
#include "core/io/base/languages.h"
#include "core/io/base/numbers.h"
#include "core/io/table/placeholders.h"
#include "core/io/table/title.h"
#include "core/io/table/word_list.h"
#include "core/model/limits.h"

#include <algorithm>

namespace cdads {
namespace {

using SheetLine = std::span<const Sheet::Cell>;

/// The first rows that hold anything.
std::vector<SheetLine> firstLinesOf(const Sheet& sheet, int endRow) {
    constexpr std::size_t mostLines = 40;
    std::vector<SheetLine> lines;
    for (SheetLine rest = sheet.cells();
         !rest.empty() && rest.front().address.row < endRow && lines.size() < mostLines;) {
        const auto end = std::ranges::upper_bound(rest, rest.front().address.row, {},
                                                  [](const Sheet::Cell& cell) { return cell.address.row; });
        lines.emplace_back(rest.begin(), end);
        rest = {end, rest.end()};
    }
    return lines;
}

/// Null for any other line. A job may be called "Shifts" too, but its cells are numbers.
std::string Preface::*calendarPartOf(const Sheet& sheet, SheetLine line) {
    if (line.size() < 2 || line.size() > limits::holidays + 1) {
        return nullptr;
    }
    const std::string key = Title(sheet.text(line[0])).letters;
    const std::string_view value = sheet.text(line[1]);
    const auto isKey = [&](std::string_view keys) { return isOneOf(key, keys); };
    const bool hasDigit = std::ranges::any_of(value, isDigit);
    if (!hasDigit) {
        return isKey("workingdays workdays arbeitstage") ? &Preface::workingDays : nullptr;
    }
    // A start that has lost its format must become an error about the calendar.
    const bool isStart = isKey("planstart planningstart startofplan planbeginn planungsbeginn");
    const bool isLongNumber = std::min(value.find_first_not_of("0123456789"), value.size()) >= 5;
    if (parseAmount(value) && !(isStart && isLongNumber) && (value.size() != 8 || !parseTerseDate(value))) {
        return nullptr;
    }
    if (isStart) {
        return &Preface::start;
    }
    if (isKey("shift shifts workinghours schicht schichten arbeitszeiten turnos horaires")) {
        return &Preface::shifts;
    }
    if (isKey("extraday extradays extraworkingday extraworkingdays extraworkday extraworkdays extrashift "
              "extrashifts overtime sonderschicht sonderschichten zusatzschicht zusatzschichten")) {
        return &Preface::extraDays;
    }
    return isKey("holiday holidays daysoff shutdown betriebsferien feiertage festivos joursfériés")
               ? &Preface::holidays
               : nullptr;
}

/// A list may go on in the next cells and on further lines. A cell without a digit is a remark.
void readCalendarLine(const Sheet& sheet, SheetLine line, std::string Preface::*part, Preface& preface) {
    std::string& text = preface.*part;
    for (const Sheet::Cell& cell : line.subspan(1)) {
        const std::string_view value = sheet.text(cell);
        const std::optional<Amount> amount = parseAmount(value);
        const bool isTimeOfStart =
            part == &Preface::start && amount && amount->isClock && text.find(':') == std::string::npos;
        if (part == &Preface::workingDays) {
            text.append(value).append(" ");
            continue;
        }
        const bool goesOn =
            part != &Preface::start && (std::ranges::any_of(value, isDigit) || value.ends_with(" off"));
        if (text.empty() || isTimeOfStart || goesOn) {
            // Hours in a cell of their own belong to the days before them.
            const bool isSameEntry =
                isTimeOfStart || (part != &Preface::holidays && &cell != &line[1] && isDigit(value.front()) &&
                                  !parseDate(value.substr(0, value.find(' '))));
            text.append(text.empty() ? "" : (isSameEntry ? " " : "; ")).append(value);
        } else {
            preface.unusedCells.push_back(cell.address);
        }
    }
}

/// False if the line says nothing about the plan.
bool readFactLine(const Sheet& sheet, SheetLine line, Preface& preface) {
    const Title key(sheet.text(line[0]));
    const std::string_view value = sheet.text(line[1]);
    if (key.has(term::plan) && key.meansOnly(term::plan | term::name)) {
        preface.planName = value;
    } else if (key.has(term::unit) && key.meansOnly(term::unit | term::duration)) {
        preface.timeUnit = value;
    } else if (value == exactLayout) {
        preface.exactRow = line[0].address.row;
    } else {
        return false;
    }
    for (const Sheet::Cell& cell : line.subspan(2)) {
        preface.unusedCells.push_back(cell.address);
    }
    return true;
}

/// Such as "All times in minutes" or "Processing times (h)". "Plan for 48 hours" names no unit.
bool readUnitOfHeading(std::string_view text, Preface& preface) {
    const Title heading(text);
    const auto isUnit = [](const std::string& word) { return word.size() > 1 && timeUnitNamed(word); };
    const bool speaksOfDurations = std::ranges::any_of(heading.words, [&](const std::string& word) {
        return !isUnit(word) &&
               ((termsOfWord(word) | termsOfCompound(word)) & (term::duration | term::unit)) != 0;
    });
    const bool endsInUnit = heading.words.size() > 1 && isUnit(heading.words.back()) &&
                            heading.words.rbegin()[1].size() <= 2 && heading.digits.empty();
    if (!heading.unit || heading.basis == Basis::Rate || !preface.timeUnit.empty() ||
        !(speaksOfDurations || endsInUnit)) {
        return false;
    }
    preface.timeUnit = symbolOf(*heading.unit);
    preface.isUnitFromHeading = true;
    preface.isPerPiece = heading.basis == Basis::PerPiece;
    return true;
}

} // namespace

Preface prefaceAbove(const Sheet& sheet, int endRow) {
    Preface preface;
    for (const SheetLine line : firstLinesOf(sheet, endRow)) {
        if (std::string Preface::*part = calendarPartOf(sheet, line)) {
            readCalendarLine(sheet, line, part, preface);
        } else if (line.size() < 2 ? !readUnitOfHeading(sheet.text(line[0]), preface)
                                   : !readFactLine(sheet, line, preface)) {
            continue;
        }
        preface.rows.push_back(line[0].address.row);
    }
    return preface;
}

int rowBelowCalendar(const Sheet& sheet) {
    int below = 0;
    for (const SheetLine line : firstLinesOf(sheet, limits::sheetRows)) {
        Preface unused;
        if (calendarPartOf(sheet, line) != nullptr) {
            below = line[0].address.row + 1;
        } else if (line.size() > 1 && !readFactLine(sheet, line, unused)) {
            break;
        }
    }
    return below;
}

} // namespace cdads
