#pragma once

#include "core/io/instance_file.h"
#include "core/io/table/read_table.h"

#include <memory>

namespace cdads::ui {

/// A spreadsheet, what the user has said about it, and how it reads then. Copies share the cells.
struct TableImport {
    std::shared_ptr<const std::string> bytes;
    std::shared_ptr<const CellFile> cells;
    TableOptions options;
    TableReading reading;
    /// Empty for pasted text.
    std::filesystem::path path{};

    /// The window always proposes a calendar for dates, since it can ask.
    static TableImport ofCells(std::string bytes, CellFile cells, TableOptions options,
                               std::filesystem::path path = {});
    /// Throws InputError.
    static TableImport ofPastedText(std::string text, char usualDecimalMark);

    /// Processor counts that no longer match the stages are dropped. A failure becomes the reading's fault.
    TableImport readWith(const TableOptions& changed) const;

    /// The one that the layout tells of: the joined one, if there is a join.
    const Sheet& sheet() const;
    /// What the reading gives, or would give by its guesses. Null if it gives nothing.
    const InstanceData* plan() const;
    bool isText() const { return cells->workbook.separator != 0; }
    /// Whether there are rows and columns that the user could make a table of.
    bool hasSeveralCells() const;
    std::vector<std::string> notes() const;
    /// What a plan remembers of it. Nothing for pasted text, or if a file is no longer there.
    std::optional<TableSource> source() const;
};

} // namespace cdads::ui
