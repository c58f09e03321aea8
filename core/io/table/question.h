#pragma once

#include "core/io/table/options.h"

#include <span>

/// What the reader of a table asks where its evidence is weak. Each answer is a few flags, so the window and
/// the command line settle a question in the same way.
namespace cdads {

struct FlagSetting {
    /// One of tableFlags(), with its dashes.
    std::string flag;
    std::string value;

    bool operator==(const FlagSetting&) const = default;
};

struct TableAnswer {
    std::string label;
    std::vector<FlagSetting> flags;

    bool operator==(const TableAnswer&) const = default;
};

struct TableQuestion {
    std::string text;
    /// The first is the best guess.
    std::vector<TableAnswer> answers;
    /// The lines in doubt, by their numbers in the sheet.
    std::vector<int> columns{};
    std::vector<int> rows{};
    /// The reader goes on with the first answer, and only offers the others.
    bool isOffer = false;

    bool operator==(const TableQuestion&) const = default;
};

void applyAnswer(const TableAnswer& answer, TableOptions& options);

/// Unsets what the answer has set, so that another answer can take its place.
void retractAnswer(const TableAnswer& answer, TableOptions& options);

/// Ready to paste into a shell.
std::string flagsText(std::span<const FlagSetting> settings);

/// Names each question with its best guess, and ends in a line with the flags for all guesses. The
/// remark stands before that line.
std::string questionsText(std::span<const TableQuestion> questions, std::string_view remark = {});

} // namespace cdads
