#include "core/io/report/table_format.h"

#include "core/io/base/files.h"
#include "core/io/report/csv_writer.h"
#include "core/io/report/xlsx_writer.h"

#include <algorithm>

namespace cdads {

std::optional<TableFormat> tableFormatOf(const std::filesystem::path& path) {
    if (hasExtension(path, ".xlsx")) {
        return TableFormat::Xlsx;
    }
    if (hasExtension(path, ".tsv")) {
        return TableFormat::Tsv;
    }
    return hasExtension(path, ".csv") ? std::optional(TableFormat::Csv) : std::nullopt;
}

std::unique_ptr<SheetWriter> makeSheetWriter(TableFormat format) {
    if (format == TableFormat::Xlsx) {
        return makeXlsxWriter();
    }
    return std::make_unique<CsvWriter>(format == TableFormat::Tsv ? '\t' : ',');
}

double widthFor(std::string_view text, double atLeast) {
    constexpr double widest = 50;
    double width = 3;
    for (const char letter : text) {
        // Letters of three bytes and more are mostly of the wide, East Asian kind.
        const auto byte = static_cast<unsigned char>(letter);
        width += ((byte & 0xC0U) != 0x80U ? 1.1 : 0) + (byte >= 0xE0U ? 1 : 0);
    }
    return std::max(atLeast, std::min(width, widest));
}

} // namespace cdads
