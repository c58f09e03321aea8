#pragma once

#include "core/io/base/notes.h"
#include "core/io/table/cell_blocks.h"
#include "core/io/table/rule_times.h"
#include "core/model/instance_data.h"

#include <map>

/// Changeovers as a matrix with its headings, or as a list with the columns From, To and Time.
namespace cdads {

/// Reads text from the clipboard. The rows of a matrix are the families before, unless its corner says
/// otherwise. Times with a unit are converted to `timeUnit`. Throws an InputError that names the cell.
std::vector<ChangeoverRule> readPastedChangeovers(std::string_view text, std::string_view timeUnit,
                                                  Notes& notes);

/// A name with its cell. It points into the sheet.
struct NameInCell {
    std::string_view name{};
    CellAddress cell{};
};

/// One filled cell of times, which is not read yet.
struct ChangeoverEntry {
    /// Empty unless the table has a column of stages.
    NameInCell stage{};
    /// Empty: before the first task.
    NameInCell from{};
    NameInCell to{};
    const Sheet::Cell* time = nullptr;
};

struct ChangeoverTable {
    CellBlock block{};
    std::vector<ChangeoverEntry> entries{};
    /// Its captions, its corner or the title of its times, and its sheet's name. They may name its stage.
    std::vector<std::string> labels{};
    /// A label speaks of changeovers. Otherwise it may as well hold distances.
    bool isLabelled = false;
    /// It is a matrix, and nothing says whether its rows are the families before.
    bool lacksDirection = false;
    std::optional<TimeUnit> unit{};
};

/// Nothing if the block is something else. With `areColumnsBefore`, a matrix that lacks a direction is
/// turned.
std::optional<ChangeoverTable> findChangeoverTable(const CellBlock& block, bool areColumnsBefore);

/// The zeros on a matrix's diagonal.
bool saysNothing(const ChangeoverRule& rule);

/// Nothing for a dash, and for a cross between equal families. Throws TableError.
std::optional<ChangeoverRule> readChangeoverEntry(const ChangeoverTable& table, const ChangeoverEntry& entry,
                                                  RuleTimes& times);

/// Collects the rules of one stage.
class ChangeoverCollector {
public:
    /// A pair may come twice with the same time. Throws TableError for another time.
    void add(ChangeoverRule rule, const Sheet& sheet, CellAddress cell);
    std::vector<ChangeoverRule> finish() && { return std::move(rules_); }

private:
    struct Origin {
        std::size_t rule;
        const Sheet* sheet;
        CellAddress cell;
    };

    std::vector<ChangeoverRule> rules_;
    std::map<std::pair<std::string, std::string>, Origin> origins_;
};

} // namespace cdads
