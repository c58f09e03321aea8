#include "core/io/table/priorities.h"

#include "core/io/base/joined.h"
#include "core/io/base/numbers.h"
#include "core/io/base/unicode.h"
#include "core/io/table/word_list.h"
#include "core/model/validation.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace cdads {
namespace {

constexpr int normalWeight = 2;

bool isFilledCell(const Table& table, int row, int column) {
    return table.grid.isWords(row, column) || table.grid.isAmount(row, column);
}

/// The first row of each spelling, in their order.
std::vector<int> rowsOfDistinctPriorities(const Table& table, int column) {
    constexpr std::size_t most = 1'001;
    std::map<std::string_view, int> seen;
    std::vector<int> rows;
    for (const int row : table.rowsWith(Role::Job)) {
        if (isFilledCell(table, row, column) && seen.emplace(table.grid.text(row, column), row).second) {
            rows.push_back(row);
        }
        if (rows.size() > most) {
            throw table.fault(row, column, "there are more than 1,001 different priorities", Remedy::Roles);
        }
    }
    return rows;
}

/// A list parts its entries with commas and signs of equality.
std::string keyOfPriority(std::string_view text) {
    std::string key = spellingKey(text);
    std::erase_if(key, [](char letter) { return letter == ',' || letter == '=' || letter == ' '; });
    return key;
}

/// For P1, P2 and P3; nothing unless each has a single digit.
std::optional<std::string> listByNumbers(const Table& table, int column, const std::vector<int>& rows) {
    std::map<int, int> rankAt;
    int lowest = 0;
    for (const int row : rows) {
        const std::string digits = Title(table.grid.text(row, column)).digits;
        if (digits.size() != 1) {
            return std::nullopt;
        }
        rankAt[row] = digits.front() - '0';
        lowest = std::max(lowest, rankAt[row]);
    }
    return joined(rows, ",", [&](int row) {
        return fmt::format("{}={}", keyOfPriority(table.grid.text(row, column)), lowest + 1 - rankAt[row]);
    });
}

} // namespace

WeightRule readWeightRule(std::string_view text) {
    if (text == "1-highest" || text == "1-lowest") {
        return {text == "1-highest"};
    }
    WeightRule rule;
    for (const std::string_view entry : splitAt(text, ',')) {
        const std::vector<std::string_view> sides = splitAt(entry, '=');
        if (sides.size() != 2) {
            throw InputError("found " + inQuotes(entry) +
                             ", expected 1-highest, 1-lowest, or a list such as High=3,Low=1");
        }
        rule.weights[keyOfPriority(sides.front())] = validWeight(readWholeNumber(sides.back()));
    }
    return rule;
}

std::optional<int> weightOfPriorityWord(std::string_view word) {
    constexpr std::array<std::string_view, 4> levels{
        "c l low lowest verylow niedrig gering bas basse faible baja bajo bassa baixa laag låg lav niski "
        "niska nízká düşük "
        "matala "
        "alacsony низкий 低",
        "b m normal medium standard regular mittel normale moyenne media média normaal gemiddeld medel "
        "normalny "
        "normalna średni normální střední orta normaali normál обычный средний 中 普通 通常 一般",
        "a h high hoch haute élevée alta alto hoog hög høj wysoki wysoka vysoká yüksek korkea magas высокий "
        "高",
        "urgent rush critical express highest veryhigh eilig dringend eil sehrhoch urgente spoed brådskande "
        "pilne "
        "pilny acil kiireellinen sürgős срочно срочный 紧急 緊急 至急 特急"};
    // The letters alone, since lists in programs read "1 - High".
    const std::string letters = Title(spellingKey(word)).letters;
    for (std::size_t level = 0; level < levels.size(); ++level) {
        if (isOneOf(letters, levels.at(level))) {
            return static_cast<int>(level) + 1;
        }
    }
    return std::nullopt;
}

void askAboutPriorities(Table& table, int column) {
    const std::vector<int> rows = rowsOfDistinctPriorities(table, column);
    const auto weightOf = [&](int row) { return weightOfPriorityWord(table.grid.text(row, column)); };
    if (!table.options.priorities.empty() ||
        std::ranges::all_of(rows, [&](int row) { return weightOf(row).has_value(); })) {
        return;
    }
    const TableAnswer asField = table.answerWith("no weights; keep it as a field", {column}, "field");
    const auto answerBy = [&](std::string label, std::string rule) {
        TableAnswer answer = table.answerWith(std::move(label), {column}, "priority");
        answer.flags.push_back({"--priorities", std::move(rule)});
        return answer;
    };
    if (std::ranges::all_of(rows, [&](int row) { return table.grid.isAmount(row, column); })) {
        table.ask(
            "In " + table.describeColumn(column) + ", is 1 the highest priority or the lowest?", {column},
            {answerBy("1 is the highest", "1-highest"), answerBy("1 is the lowest", "1-lowest"), asField});
        return;
    }
    const auto listWith = [&](std::optional<int> highest) {
        return joined(rows, ",", [&](int row) {
            return fmt::format("{}={}", keyOfPriority(table.grid.text(row, column)),
                               weightOf(row).value_or(row == highest ? normalWeight + 1 : normalWeight));
        });
    };
    std::vector<TableAnswer> answers{answerBy("the unknown ones are normal", listWith(std::nullopt))};
    std::vector<int> unknown = rows;
    std::erase_if(unknown, [&](int row) { return weightOf(row).has_value(); });
    if (const auto byNumber = listByNumbers(table, column, rows)) {
        answers.insert(answers.begin(), answerBy("1 is the highest", *byNumber));
    }
    for (const int row : std::span(unknown).first(std::min<std::size_t>(unknown.size(), 8))) {
        answers.push_back(answerBy(inQuotes(table.grid.text(row, column)) + " is high", listWith(row)));
    }
    answers.push_back(asField);
    table.ask(fmt::format("How do the priorities {} in {} rank?",
                          listOfFew(unknown, [&](int row) { return inQuotes(table.grid.text(row, column)); }),
                          table.describeColumn(column)),
              {column}, std::move(answers));
}

PriorityWeights::PriorityWeights(const Table& table, int column) : table_(table), column_(column) {
    const WeightRule rule =
        table.options.priorities.empty() ? WeightRule() : readWeightRule(table.options.priorities);
    const std::vector<int> rows = rowsOfDistinctPriorities(table, column);
    double lowest = 1;
    double highest = 1;
    for (const int row : rows) {
        lowest = std::min(lowest, table.roughValue(row, column).value_or(1));
        highest = std::max(highest, table.roughValue(row, column).value_or(1));
    }
    for (const int row : rows) {
        const std::string_view text = table.grid.text(row, column);
        const double rank = table.roughValue(row, column).value_or(0);
        const auto listed = rule.weights.find(keyOfPriority(text));
        std::optional<int> weight =
            listed != rule.weights.end() ? listed->second : weightOfPriorityWord(text);
        if (rule.isOneHighest && table.grid.isAmount(row, column) && rank == std::floor(rank) &&
            highest - lowest < 1'000) {
            weight = static_cast<int>(*rule.isOneHighest ? highest + 1 - rank : rank + 1 - lowest);
        }
        if (!weight) {
            throw table.fault(row, column,
                              "found " + inQuotes(text) +
                                  ", expected a priority such as High, or a rank up to 1,000",
                              Remedy::Roles);
        }
        weights_.emplace(text, *weight);
    }
    weightOfBlank_ = rule.isOneHighest || rows.empty() ? 1 : normalWeight;
}

std::optional<int> PriorityWeights::weightAt(int row) const {
    const auto found = weights_.find(table_.grid.text(row, column_));
    return found != weights_.end() ? std::optional(found->second) : std::nullopt;
}

std::string PriorityWeights::mappingText() const {
    std::vector<std::pair<std::string_view, int>> entries(weights_.begin(), weights_.end());
    std::ranges::stable_sort(entries, std::greater(), [](const auto& entry) { return entry.second; });
    if (std::ranges::any_of(table_.rowsWith(Role::Job),
                            [&](int row) { return !isFilledCell(table_, row, column_); })) {
        entries.emplace_back("", weightOfBlank_);
    }
    return listOfFew(entries, [](const auto& entry) {
        return fmt::format("{} = {}", entry.first.empty() ? "none" : inQuotes(entry.first), entry.second);
    });
}

} // namespace cdads
