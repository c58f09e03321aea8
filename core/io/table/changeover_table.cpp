#include "core/io/table/changeover_table.h"

#include "core/io/base/dates.h"
#include "core/io/base/unicode.h"
#include "core/io/sheet/amount.h"
#include "core/io/sheet/readers.h"
#include "core/io/table/rule_words.h"
#include "core/model/validation.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <unordered_set>

namespace cdads {
namespace {

constexpr int mostListColumns = 30;

NameInCell nameInBlock(const CellBlock& block, int row, int column) {
    return {block.text(row, column), block.address(row, column)};
}

/// True for "From \ To", false for "To \ From". The first word tells of the rows.
std::optional<bool> saysRowsAreBefore(std::string_view label) {
    for (const std::string& word : Title(label).words) {
        if (word.size() > 1 && (isFromWord(word) || isToWord(word))) {
            return isFromWord(word);
        }
    }
    return std::nullopt;
}

bool saysFromAndTo(std::string_view label) {
    const Title title(label);
    return std::ranges::any_of(title.words, isFromWord) && std::ranges::any_of(title.words, isToWord);
}

ChangeoverTable tableWithLabels(const CellBlock& block, std::string_view ownLabel) {
    ChangeoverTable table{block, {}, {std::string(ownLabel)}};
    for (auto caption = block.captions.rbegin(); caption != block.captions.rend(); ++caption) {
        table.labels.emplace_back(block.sheet->textAt(*caption));
    }
    table.labels.push_back(block.sheet->name());
    for (const std::string& label : table.labels) {
        // What follows a colon is the name of a stage, even if that is "Oven (h)".
        const Title title(label.substr(0, label.find(": ")));
        table.isLabelled = table.isLabelled || speaksOfChangeovers(title);
        table.unit = table.unit ? table.unit : title.unit;
    }
    return table;
}

/// A row for the first task has a label that is no family that follows.
void markFirstTasks(ChangeoverTable& table, std::unordered_set<std::string_view> following = {}) {
    std::ranges::for_each(table.entries,
                          [&](const ChangeoverEntry& each) { following.insert(each.to.name); });
    std::map<std::string_view, bool> isFirst;
    for (ChangeoverEntry& entry : table.entries) {
        const auto [known, isNew] = isFirst.try_emplace(entry.from.name);
        if (isNew) {
            known->second = !following.contains(entry.from.name) && namesFirstTask(entry.from.name);
        }
        entry.from.name = known->second ? std::string_view() : entry.from.name;
    }
}

/// A blank stands for the stage above.
NameInCell stageOfEntry(const ChangeoverTable& table, int row, std::optional<int> column) {
    const NameInCell own = column ? nameInBlock(table.block, row, *column) : NameInCell();
    return own.name.empty() && !table.entries.empty() ? table.entries.back().stage : own;
}

struct ListColumns {
    std::optional<int> stage{};
    std::optional<int> from{};
    std::optional<int> to{};
    std::optional<int> time{};
};

std::optional<ListColumns> titledListColumns(const CellBlock& block) {
    ListColumns found;
    std::optional<int> untitledTime;
    for (int column = 0; column < block.columns() && block.columns() <= mostListColumns; ++column) {
        const Title title(block.text(0, column));
        const bool isFrom = std::ranges::any_of(title.words, isFromWord);
        const bool isTo = std::ranges::any_of(title.words, isToWord);
        if (title.speaksOfTime() && !subjectOfFamily(title) && (found.to || isFrom == isTo)) {
            found.time = found.time.value_or(column);
        } else if (isFrom != isTo && !(isFrom ? found.from : found.to) && !title.has(term::date)) {
            (isFrom ? found.from : found.to) = column;
        } else if (title.namesStages()) {
            found.stage = found.stage.value_or(column);
        } else if (title.has(term::job)) {
            return std::nullopt;
        } else if (found.to && !untitledTime && !title.has(term::money) && title.measure.empty()) {
            untitledTime = column;
        }
    }
    found.time = found.time ? found.time : untitledTime;
    // "A" and "Z" are such words too, but far apart they are the names of stages.
    return found.from && found.to && found.time && std::abs(*found.to - *found.from) <= 2
               ? std::optional(found)
               : std::nullopt;
}

ChangeoverTable listIn(const CellBlock& block, const ListColumns& columns, int firstRow) {
    ChangeoverTable table = tableWithLabels(block, firstRow > 0 ? block.text(0, *columns.time) : "");
    for (int row = firstRow; row < block.rows(); ++row) {
        const std::span<const Sheet::Cell> cells = block.cellsInRow(row);
        const auto time = std::ranges::find(cells, block.address(row, *columns.time), &Sheet::Cell::address);
        if (time != cells.end()) {
            table.entries.push_back({stageOfEntry(table, row, columns.stage),
                                     nameInBlock(block, row, *columns.from),
                                     nameInBlock(block, row, *columns.to), &*time});
        }
    }
    markFirstTasks(table);
    return table;
}

/// Shifts and schedules have a From and a To as well.
bool listsFamilies(const ChangeoverTable& table) {
    const std::string_view first = table.entries.empty() ? "" : table.entries.front().to.name;
    return table.isLabelled || (!parseAmount(first) && !parseDate(first));
}

struct MatrixShape {
    /// Of the row labels. The times follow it.
    int labelColumn = 0;
    std::optional<int> stageColumn{};
    /// 1 where the line of headings lacks its corner.
    int headingShift = 0;
    std::optional<bool> areRowsBefore{};
};

MatrixShape shapeOfMatrix(const CellBlock& block) {
    MatrixShape shape;
    const bool isCorner = saysFromAndTo(block.text(0, 1)) ||
                          (saysRowsAreBefore(block.text(0, 1)).has_value() && !parseAmount(block.text(1, 1)));
    const bool hasSideLabel = block.columns() > 2 && block.text(0, 0).empty() && block.text(0, 1).empty();
    if (hasSideLabel || (block.columns() > 2 && Title(block.text(0, 0)).namesStages() && isCorner)) {
        shape.labelColumn = 1;
        shape.stageColumn = hasSideLabel ? std::nullopt : std::optional(0);
    }
    shape.headingShift = block.text(0, block.columns() - 1).empty() && !block.text(0, 0).empty() &&
                                 block.text(0, 0) == block.text(1, 0)
                             ? 1
                             : 0;
    shape.areRowsBefore = saysRowsAreBefore(block.text(0, shape.labelColumn));
    for (int row = 1; hasSideLabel && row < block.rows() && !shape.areRowsBefore; ++row) {
        shape.areRowsBefore = saysRowsAreBefore(block.text(row, 0));
    }
    // A word above the headings tells of the columns.
    if (!shape.areRowsBefore && !block.captions.empty() &&
        block.captions.back().column > block.range.first.column) {
        const std::optional<bool> above = saysRowsAreBefore(block.sheet->textAt(block.captions.back()));
        shape.areRowsBefore = above ? std::optional(!*above) : std::nullopt;
    }
    return shape;
}

/// It has the same names along the top and down the side, or its corner says what it is.
bool isMatrixOfFamilies(const CellBlock& block, const MatrixShape& shape) {
    const Title corner(block.text(0, shape.labelColumn));
    if (saysFromAndTo(corner.text)) {
        return true;
    }
    std::unordered_set<std::string> headings;
    bool hasWords = false;
    for (int column = shape.labelColumn + 1; column < block.columns(); ++column) {
        const std::string_view heading = block.text(0, column - shape.headingShift);
        headings.insert(spellingKey(heading));
        hasWords = hasWords || (!heading.empty() && !parseAmount(heading) && !isDash(heading));
    }
    if (!hasWords && (corner.isCorner() || !tableWithLabels(block, corner.text).isLabelled)) {
        return false;
    }
    std::unordered_set<std::string> labels;
    std::size_t shared = 0;
    for (int row = 1; row < block.rows() && labels.size() <= 2 * headings.size(); ++row) {
        const auto [label, isNew] = labels.insert(spellingKey(block.text(row, shape.labelColumn)));
        shared += isNew && !label->empty() && headings.contains(*label) ? 1 : 0;
    }
    return shared > 1 && 2 * shared > std::max(labels.size(), headings.size());
}

ChangeoverTable matrixIn(const CellBlock& block, const MatrixShape& shape, bool areColumnsBefore) {
    ChangeoverTable table = tableWithLabels(block, block.text(0, shape.labelColumn));
    table.lacksDirection = !shape.areRowsBefore;
    const bool isTurned = !shape.areRowsBefore.value_or(!areColumnsBefore);
    std::unordered_set<std::string_view> following;
    for (int column = shape.labelColumn + 1; column < block.columns() && !isTurned; ++column) {
        following.insert(block.text(0, column - shape.headingShift));
    }
    for (int row = 1; row < block.rows(); ++row) {
        const NameInCell stage = stageOfEntry(table, row, shape.stageColumn);
        const NameInCell label = nameInBlock(block, row, shape.labelColumn);
        for (const Sheet::Cell& cell : block.cellsInRow(row)) {
            if (const int column = cell.address.column - block.range.first.column;
                column > shape.labelColumn) {
                const NameInCell heading = nameInBlock(block, 0, column - shape.headingShift);
                table.entries.push_back(
                    {stage, isTurned ? heading : label, isTurned ? label : heading, &cell});
            }
        }
    }
    markFirstTasks(table, std::move(following));
    return table;
}

/// The user has said that these are changeovers, so they need no telling titles.
ChangeoverTable pastedTableIn(const CellBlock& block) {
    const MatrixShape shape = shapeOfMatrix(block);
    const auto isName = [&](int row, int column) {
        const std::string_view text = block.text(row, column);
        return !text.empty() && !parseAmount(text) && !isDash(text);
    };
    const bool isSquare = isMatrixOfFamilies(block, shape);
    if (const std::optional<ListColumns> columns = isSquare ? std::nullopt : titledListColumns(block)) {
        return listIn(block, *columns, 1);
    }
    if (!isSquare && block.columns() == 3 && isName(block.rows() - 1, 1)) {
        return listIn(block, {.from = 0, .to = 1, .time = 2}, isName(0, 2) ? 1 : 0);
    }
    if (block.rows() < 2 || block.columns() < 2 ||
        !(isSquare || block.text(0, 0).empty() || isName(0, block.columns() - 1))) {
        throw faultInSheet(*block.sheet, block.range.first,
                           "found no changeovers; expected a matrix with the families along its top and down "
                           "its side, or a list with the columns From, To and Time");
    }
    return matrixIn(block, shape, false);
}

char decimalMarkOfEntries(const ChangeoverTable& table) {
    std::set<char> marks;
    for (const ChangeoverEntry& entry : table.entries) {
        marks.insert(parseAmount(table.block.sheet->text(*entry.time)).value_or(Amount()).impliedMark);
    }
    marks.erase(0);
    return marks.size() == 1 ? *marks.begin() : '\0';
}

} // namespace

std::optional<ChangeoverTable> findChangeoverTable(const CellBlock& block, bool areColumnsBefore) {
    if (block.columns() < 2 || std::ssize(block.cellsInRow(0)) + 2 < block.columns()) {
        return std::nullopt;
    }
    if (const MatrixShape shape = shapeOfMatrix(block);
        block.rows() > 1 && isMatrixOfFamilies(block, shape)) {
        return matrixIn(block, shape, areColumnsBefore);
    }
    const std::optional<ListColumns> columns = titledListColumns(block);
    std::optional<ChangeoverTable> list = columns ? std::optional(listIn(block, *columns, 1)) : std::nullopt;
    return list && listsFamilies(*list) ? std::move(list) : std::nullopt;
}

bool saysNothing(const ChangeoverRule& rule) {
    return rule.from == rule.to && rule.time.isZero();
}

std::optional<ChangeoverRule> readChangeoverEntry(const ChangeoverTable& table, const ChangeoverEntry& entry,
                                                  RuleTimes& times) {
    const Sheet& sheet = *table.block.sheet;
    const std::string_view text = sheet.text(*entry.time);
    const bool isDiagonal = entry.from.name == entry.to.name;
    if (isDash(text) || (isDiagonal && !parseAmount(text) && text.size() <= 3)) {
        return std::nullopt;
    }
    if (entry.to.name.empty()) {
        throw faultInSheet(sheet, entry.to.cell,
                           "found an empty cell, expected the family that follows the changeover in cell " +
                               cellName(entry.time->address));
    }
    try {
        const Decimal time = times.read(text, entry.time->isNumber == 1, table.unit);
        return ChangeoverRule{std::string(entry.from.name), std::string(entry.to.name), time};
    } catch (const InputError& error) {
        throw faultInSheet(sheet, entry.time->address, error.cause());
    }
}

void ChangeoverCollector::add(ChangeoverRule rule, const Sheet& sheet, CellAddress cell) {
    const auto [known, isNew] =
        origins_.try_emplace({rule.from, rule.to}, Origin{rules_.size(), &sheet, cell});
    const Origin& earlier = known->second;
    if (isNew) {
        rules_.push_back(std::move(rule));
        validChangeoverRuleCount(std::ssize(rules_));
    } else if (rules_[earlier.rule].time != rule.time) {
        throw faultInSheet(
            sheet, cell,
            fmt::format("the changeover {} {} has another time in {}; expected one time for a pair",
                        rule.from.empty() ? "before a first task of" : "from " + inQuotes(rule.from) + " to",
                        inQuotes(rule.to), describeCellOf(*earlier.sheet, earlier.cell)));
    }
}

std::vector<ChangeoverRule> readPastedChangeovers(std::string_view text, std::string_view timeUnit,
                                                  Notes& notes) {
    const bool hasTabs = text.find('\t') != std::string_view::npos;
    const Workbook workbook = readDelimited(text, hasTabs ? std::optional('\t') : std::nullopt);
    const Sheet& sheet = workbook.sheets.front();
    if (sheet.cells().empty()) {
        throw InputError("found no cells, expected a matrix or a list of changeovers");
    }
    const ChangeoverTable table = pastedTableIn(wholeSheetBlock(sheet));
    RuleTimes times(timeUnit, timeUnit, decimalMarkOfEntries(table), notes);
    ChangeoverCollector rules;
    for (const ChangeoverEntry& entry : table.entries) {
        if (const std::string_view first = table.entries.front().stage.name; entry.stage.name != first) {
            throw faultInSheet(
                sheet, entry.stage.cell,
                fmt::format("found the stage {} after {}; expected the changeovers of one stage",
                            inQuotes(entry.stage.name), inQuotes(first)));
        }
        if (std::optional<ChangeoverRule> rule = readChangeoverEntry(table, entry, times);
            rule && !saysNothing(*rule)) {
            rules.add(std::move(*rule), sheet, entry.time->address);
        }
    }
    if (!times.unitsWithoutPlanUnit().empty()) {
        notes.add(0, "the plan has no unit of time, so the changeovers were read as minutes");
    }
    return std::move(rules).finish();
}

} // namespace cdads
