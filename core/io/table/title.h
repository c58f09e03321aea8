#pragma once

#include "core/io/sheet/amount.h"
#include "core/io/table/vocabulary.h"

#include <vector>

namespace cdads {

/// What the numbers under a title count: a task's time, the time for a piece, or pieces in a unit of time.
enum class Basis { Task, PerPiece, Rate };

/// What the text above a column or in front of a row says.
struct Title {
    Title() = default;
    explicit Title(std::string_view written);

    std::string text;
    /// Without a unit in brackets at its end.
    std::string withoutUnit;
    std::optional<TimeUnit> unit;

    std::uint32_t terms = 0;
    /// The words that the vocabulary lacks, in lower case: "saw" for "Saw size".
    std::string unknown;
    /// All letters, in lower case, and all digits. "M1" and "m 2" differ only in the digits.
    std::string letters;
    std::string digits;

    /// In lower case, without the brackets.
    std::vector<std::string> words;
    Basis basis = Basis::Task;
    /// The pieces that a time is for, as in "min/100 pcs".
    int batch = 1;
    /// A unit that is no time, such as "mm" or "€"; of a rate, the unit that it counts.
    std::string measure;
    /// It says "hh.mm": 1.30 is an hour and a half.
    bool hasMinutesAfterPoint = false;

    bool has(std::uint32_t anyOf) const { return (terms & anyOf) != 0; }
    /// It has one of the terms, and neither a number nor an unknown word that would make it a proper name.
    bool means(std::uint32_t anyOf) const { return has(anyOf) && unknown.empty() && digits.empty(); }
    /// It has no terms besides these and fillers, either.
    bool meansOnly(std::uint32_t these) const {
        return means(these) && (terms & ~(these | term::filler)) == 0;
    }

    bool isNumbered() const { return !digits.empty(); }
    bool continuesSeriesOf(const Title& other) const {
        return isNumbered() && other.isNumbered() && letters == other.letters;
    }

    /// Whether any of its words is among these, which stand between blanks.
    bool hasWord(std::string_view choices) const;

    /// "Job", "Order no.", "Name".
    bool namesJobs() const;
    /// "Stage", "Machine name".
    bool namesStages() const;
    /// Either of those, or a plain "No.": what stands in the corner of a table.
    bool isCorner() const;
    /// "Time", "size", "min": it says nothing without a stage's name above it.
    bool isSubtitle() const;
    bool isDueDate() const;
    bool isReleaseDate() const;
    /// "Weight" alone is mostly kilograms.
    bool isTardinessWeight() const { return letters == "tardinessweight" || letters == "priorityweight"; }
    /// "Processors", "Number of machines".
    bool countsProcessors() const;
    /// "Note: ...", "Printed:", "* estimated".
    bool isRemark() const;
    /// It has a unit of time, or a word for a duration or a setup, and is no date or price.
    bool speaksOfTime() const;
};

} // namespace cdads
