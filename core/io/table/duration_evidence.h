#pragma once

#include "core/io/table/column_profile.h"

/// Whether a column of numbers holds durations. Title, values and the other columns each give evidence.
namespace cdads {

enum class Confidence { SurelyNot, RatherNot, RatherSo, Surely };

struct DurationEvidence {
    /// Above 0, something speaks for a duration; at 0, nothing speaks either way.
    int score = 0;
    /// What speaks against a duration, such as "its numbers are all equal".
    std::vector<std::string> doubts{};

    Confidence confidence() const;
    /// The doubts in one clause.
    std::string reason() const;
};

/// From the column's own title and values.
DurationEvidence ownEvidence(const Table& table, int column, const ColumnProfile& profile);

/// For each of the columns: its own evidence, and how it compares with the others in those rows.
std::vector<DurationEvidence> comparedEvidence(const Table& table, const std::vector<int>& columns,
                                               std::span<const int> rows);

} // namespace cdads
