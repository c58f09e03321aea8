#pragma once

#include "core/io/table/table.h"

/// A column of priorities as weights for the jobs' tardiness.
namespace cdads {

struct WeightRule {
    /// For ranks. Unset with a list.
    std::optional<bool> isOneHighest{};
    /// By the spelling key of each priority.
    std::map<std::string, int> weights{};
};

/// From "1-highest", "1-lowest" or "High=3,Low=1". Throws InputError.
WeightRule readWeightRule(std::string_view text);

/// From 1 for "Low" to 4 for "Urgent", in many languages; nothing for another word.
std::optional<int> weightOfPriorityWord(std::string_view word);

/// Asks where the column's values do not tell their weights.
void askAboutPriorities(Table& table, int column);

class PriorityWeights {
public:
    /// Throws TableError for a priority that the user's list lacks.
    PriorityWeights(const Table& table, int column);

    /// Nothing for a blank.
    std::optional<int> weightAt(int row) const;
    int weightOfBlank() const { return weightOfBlank_; }
    /// Such as: High = 3, Low = 1.
    std::string mappingText() const;

private:
    const Table& table_;
    int column_;
    std::map<std::string_view, int> weights_;
    int weightOfBlank_ = 1;
};

} // namespace cdads
