#include "ui/import/table_import.h"

#include "core/io/table/remembered.h"

namespace cdads::ui {

TableImport TableImport::ofCells(std::string bytes, CellFile cells, TableOptions options,
                                 std::filesystem::path path) {
    options.needsDueDates = true;
    TableReading reading = readTable(cells.workbook, options);
    return {std::make_shared<const std::string>(std::move(bytes)),
            std::make_shared<const CellFile>(std::move(cells)), std::move(options), std::move(reading),
            std::move(path)};
}

TableImport TableImport::ofPastedText(std::string text, char usualDecimalMark) {
    TableOptions options{.usualMark = usualDecimalMark};
    // Spreadsheets put tabs on the clipboard.
    if (text.find('\t') != std::string::npos) {
        options.separator = '\t';
    }
    CellFile cells = parseCells(text, options);
    return ofCells(std::move(text), std::move(cells), options);
}

TableImport TableImport::readWith(const TableOptions& changed) const {
    TableImport next{bytes, cells, changed, {}, path};
    try {
        if (isText() || changed.otherFiles != options.otherFiles || changed.encoding != options.encoding) {
            next.cells = std::make_shared<const CellFile>(parseCells(*bytes, path, changed));
        }
    } catch (const InputError& error) {
        next.reading.fault = TableError(error.what());
        next.options.otherFiles = options.otherFiles;
        return next;
    }
    next.reading = readTable(next.cells->workbook, next.options);
    if (next.plan() == nullptr && !changed.processors.empty()) {
        TableOptions without = changed;
        without.processors.clear();
        if (TableReading other = readTable(next.cells->workbook, without); other.data || other.guess) {
            next.options = without;
            next.reading = std::move(other);
        }
    }
    return next;
}

const Sheet& TableImport::sheet() const {
    return reading.layout.joined ? reading.layout.joined->sheets.front()
                                 : cells->workbook.sheets[reading.layout.sheet];
}

const InstanceData* TableImport::plan() const {
    const std::optional<InstanceData>& read = reading.data ? reading.data : reading.guess;
    return read ? &*read : nullptr;
}

bool TableImport::hasSeveralCells() const {
    const CellAddress last = sheet().extent().last;
    return last.row > 0 && last.column > 0;
}

std::optional<TableSource> TableImport::source() const {
    try {
        return rememberTable(path, *bytes, cells->workbook, options, reading.layout);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

std::vector<std::string> TableImport::notes() const {
    std::vector<std::string> all = reading.notes;
    all.insert(all.end(), cells->notes.begin(), cells->notes.end());
    return all;
}

} // namespace cdads::ui
