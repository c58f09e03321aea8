#pragma once

#include "core/io/base/saved_work.h"
#include "core/io/sheet/workbook.h"
#include "core/io/table/options.h"
#include "core/io/text/layout.h"
#include "core/model/instance_data.h"
#include "core/model/interruption.h"

#include <filesystem>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace cdads {

/// What a file holds.
struct InstanceFile {
    /// As it is named in messages.
    std::string fileName;
    FileFormat format = FileFormat::Json;
    /// At least one, and each of them makes a valid Instance.
    std::vector<InstanceData> instances;
    /// What was assumed, changed or left out. Show them to the user.
    std::vector<std::string> notes;
    /// Of a table, only its source. Of our own JSON, all that it holds.
    SavedWork work{};

    /// The index of the instance with that name, or that number counted from 1. Throws InputError.
    std::size_t indexOf(std::string_view nameOrNumber) const;
};

/// Reads any supported format, told by its content. Throws an InputError that names the file and the line
/// or cell. The options apply to tables.
InstanceFile readInstanceFile(const std::filesystem::path& path);
InstanceFile readInstanceFile(const std::filesystem::path& path, const TableOptions& options);

/// The same for bytes that are already in memory.
InstanceFile parseInstanceFile(std::string_view bytes, const std::filesystem::path& path);
InstanceFile parseInstanceFile(std::string_view bytes, const std::filesystem::path& path,
                               const TableOptions& options);

/// The cells of a spreadsheet, before any table is looked for.
struct CellFile {
    Workbook workbook;
    std::vector<std::string> notes;
};

/// The same, but it leaves a spreadsheet to readTable(), for a caller that can ask the user.
std::variant<InstanceFile, CellFile>
parseInstanceOrCells(std::string_view bytes, const std::filesystem::path& path, const TableOptions& options);

/// Takes the bytes for a spreadsheet, whatever else they resemble. Throws InputError.
CellFile parseCells(std::string_view bytes, const TableOptions& options);
/// The same. With other files to join, the path gives the sheet of a text file its name.
CellFile parseCells(std::string_view bytes, const std::filesystem::path& path, const TableOptions& options);

struct TableReading;
/// For a caller that cannot ask the user. Throws the reading's fault or its questions as an InputError that
/// names the file and the flags that help. Otherwise it adds the offers to the reading's notes.
void requireReadTable(TableReading& reading, const CellFile& cells, const std::filesystem::path& path,
                      const TableOptions& options);

/// Writes .json, .hfs, .csv, .tsv or .xlsx, by the extension, and returns notes on what the format could
/// not hold. Throws InputError; the old file is then whole.
std::vector<std::string> writeInstanceFile(const std::filesystem::path& path, const InstanceData& data);
std::vector<std::string> writeInstanceFile(const std::filesystem::path& path, const InstanceData& data,
                                           const SavedWork& work, const Interruption& interruption = {});

} // namespace cdads
