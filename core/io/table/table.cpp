#include "core/io/table/table.h"

#include "core/io/base/joined.h"
#include "core/io/base/numbers.h"
#include "core/io/sheet/stored_value.h"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>

namespace cdads {
namespace {

std::vector<int> positionsOf(const std::vector<Role>& roles, Role wanted) {
    std::vector<int> positions;
    for (int position = 0; position < std::ssize(roles); ++position) {
        if (roles[position] == wanted) {
            positions.push_back(position);
        }
    }
    return positions;
}

std::optional<Role> givenRole(const RoleMap& roles, int number) {
    const auto found = roles.find(number);
    return found != roles.end() ? std::optional(found->second) : std::nullopt;
}

std::string withTitle(const std::string& line, std::string_view title) {
    return title.empty() ? line : fmt::format("{} ({})", line, inQuotes(title));
}

/// Beside a title "p", the letters r, d and w are the textbook's symbols, and not names of stages.
void readLoneSymbols(std::vector<Title>& titles) {
    if (std::ranges::none_of(
            titles, [](const Title& title) { return title.letters == "p" || title.letters == "pj"; }) ||
        std::ranges::any_of(
            titles, [](const Title& title) { return title.letters == "q" || title.letters == "e"; })) {
        return;
    }
    for (Title& title : titles) {
        if (title.text == "r" || title.text == "d" || title.text == "w") {
            title.terms = Title(title.text + "_j").terms;
            title.unknown.clear();
        }
    }
}

/// Programs name a column by its path, as in "Work Orders/Duration". The last part says what it holds.
void dropSharedPaths(std::vector<Title>& titles) {
    const auto pathOf = [](const Title& title) {
        const std::size_t end = title.text.find_last_of('/', title.text.find_first_of("(["));
        return title.basis == Basis::Task && end != std::string::npos && end > 3
                   ? title.text.substr(0, end + 1)
                   : "";
    };
    std::map<std::string, int> uses;
    std::ranges::for_each(titles, [&](const Title& title) { ++uses[pathOf(title)]; });
    for (Title& title : titles) {
        if (const std::string path = pathOf(title); !path.empty() && uses[path] > 1) {
            Title last(title.text.substr(path.size()));
            last.text = title.text;
            title = std::move(last);
        }
    }
}

} // namespace

Table::Table(Grid cells, Span headerRows, const TableOptions& given)
    : grid(std::move(cells)), header(headerRows), titles(columnTitles(grid, header)),
      columns(grid.columns(), Role::Ignored), rows(grid.rows(), Role::Ignored), options(given),
      isKnownStage(grid.columns()), firstJoinedColumn(grid.columns()) {
    for (int column = 0; column < grid.columns(); ++column) {
        givenColumns.push_back(
            givenRole(grid.isTransposed() ? given.rows : given.columns, grid.columnNumber(column)));
    }
    for (int row = 0; row < grid.rows(); ++row) {
        givenRows.push_back(givenRole(grid.isTransposed() ? given.columns : given.rows, grid.rowNumber(row)));
        if (row >= header.end && givenRows[row] != Role::Ignored && grid.hasValues(row)) {
            valueRows.push_back(row);
        }
    }
    std::fill(rows.begin() + header.begin, rows.begin() + header.end, Role::Header);
    readLoneSymbols(titles);
    dropSharedPaths(titles);
}

int Table::count(int column, Content wanted) const {
    return static_cast<int>(
        std::ranges::count_if(valueRows, [&](int row) { return grid.content(row, column) == wanted; }));
}

int Table::countDistinct(int column) const {
    std::unordered_set<std::string_view> texts;
    for (const int row : valueRows) {
        texts.insert(grid.text(row, column));
    }
    texts.erase(std::string_view());
    return static_cast<int>(texts.size());
}

std::optional<int> Table::firstColumn(Role role) const {
    const auto found = std::ranges::find(columns, role);
    return found != columns.end() ? std::optional(static_cast<int>(found - columns.begin())) : std::nullopt;
}

std::vector<int> Table::columnsWith(Role role) const {
    return positionsOf(columns, role);
}

std::vector<int> Table::rowsWith(Role role) const {
    return positionsOf(rows, role);
}

std::vector<int> Table::timeColumns() const {
    std::vector<int> found;
    for (int column = 0; column < grid.columns(); ++column) {
        if (holdsTime(columns[column])) {
            found.push_back(column);
        }
    }
    return found;
}

bool Table::isOwnPlan() const {
    return header.size() == 1 && !valueRows.empty() && titles.front().text == "Job" &&
           grid.text(valueRows.front(), 0) == "Processors";
}

bool Table::isOwnSchedule() const {
    constexpr std::array<std::string_view, 8> own{"Job",      "Stage", "Start",      "End",
                                                  "Duration", "Size",  "Processors", "Wait"};
    return titles.size() >= own.size() &&
           std::ranges::equal(std::span(titles).first(own.size()), own, {}, &Title::text);
}

std::optional<double> Table::roughValue(int row, int column) const {
    if (!grid.isAmount(row, column)) {
        return std::nullopt;
    }
    const Amount amount = *parseAmount(grid.text(row, column));
    if (amount.milliseconds) {
        return static_cast<double>(*amount.milliseconds) / 60'000;
    }
    if (!amount.isClock) {
        const bool hasPoint = grid.isStoredNumber(row, column) || decimalMark == 0;
        return parseDouble(amount.plainNumber(hasPoint ? '.' : decimalMark));
    }
    double minutes = 0;
    double worth = 60;
    for (const std::string_view part : splitAt(amount.number, ':')) {
        minutes += worth * parseDouble(part).value_or(0);
        worth /= 60;
    }
    return minutes;
}

Title Table::label(int row) const {
    for (int column = 0; column < grid.columns(); ++column) {
        if (grid.isWords(row, column)) {
            return Title(grid.text(row, column));
        }
        if (holdsTime(columns[column]) && !grid.isBlank(row, column)) {
            const std::optional<int> names = firstColumn(Role::Job);
            return names && grid.isWords(row, *names) ? Title(grid.text(row, *names)) : Title();
        }
    }
    return {};
}

std::optional<double> Table::statedProcessors(int column) const {
    for (const int row : {valueRows.front(), valueRows.back()}) {
        if (grid.isAmount(row, column) && label(row).countsProcessors()) {
            return roughValue(row, column);
        }
    }
    return std::nullopt;
}

bool Table::repeatsHeader(int row) const {
    for (int column = 0; column < grid.columns() && header.size() > 0; ++column) {
        if (grid.text(row, column) != grid.text(header.begin, column)) {
            return false;
        }
    }
    return header.size() > 0;
}

std::string Table::describeColumn(int column) const {
    return withTitle(grid.columnName(column), titles[column].text);
}

std::string Table::describeRow(int row) const {
    return withTitle(grid.rowName(row), label(row).text);
}

std::string Table::describeCell(int row, int column) const {
    return originOf ? originOf(grid.address(row, column)) : "cell " + cellName(grid.address(row, column));
}

bool Table::hasOpenQuestions() const {
    return !std::ranges::all_of(questions, &TableQuestion::isOffer);
}

std::string Table::flagName(int column) const {
    return grid.isTransposed() ? std::to_string(grid.columnNumber(column) + 1)
                               : columnName(grid.columnNumber(column));
}

TableAnswer Table::answerWith(std::string label, const std::vector<int>& about, std::string_view role) const {
    const auto assignment = [&](int column) { return fmt::format("{}={}", flagName(column), role); };
    return {std::move(label), {{"--roles", joined(about, ",", assignment)}}};
}

TableQuestion& Table::ask(std::string text, const std::vector<int>& about, std::vector<TableAnswer> answers) {
    TableQuestion& question = questions.emplace_back(TableQuestion{std::move(text), std::move(answers)});
    for (const int column : about) {
        (grid.isTransposed() ? question.rows : question.columns).push_back(grid.columnNumber(column));
    }
    return question;
}

} // namespace cdads
