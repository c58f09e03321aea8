#include "core/io/report/csv_writer.h"

#include "core/io/base/delimited.h"
#include "core/io/base/joined.h"

#include <fmt/core.h>

#include <algorithm>

namespace cdads {
namespace {

struct CsvCell {
    char separator;

    std::string operator()(std::monostate) const { return {}; }
    std::string operator()(const std::string& text) const { return writeLiteralCell(text, separator); }
    std::string operator()(const Verbatim& own) const { return own.text; }
    std::string operator()(Decimal number) const { return number.toString(); }
    std::string operator()(DateTime date) const {
        return typedDateText({date.moment, date.isWholeDay}, Edge::Start);
    }
    std::string operator()(Share share) const { return fmt::format("{:.1f}%", 100 * share.value); }
};

} // namespace

void CsvWriter::addRow(const OutRow& row, RowStyle /*style*/) {
    text_ += joined(row, {&separator_, 1},
                    [this](const OutCell& cell) { return std::visit(CsvCell{separator_}, cell); });
    text_ += "\r\n";
}

std::string CsvWriter::finish() {
    const bool isAscii =
        std::ranges::all_of(text_, [](char byte) { return static_cast<unsigned char>(byte) < 128; });
    return isAscii ? std::move(text_) : "\xEF\xBB\xBF" + text_;
}

} // namespace cdads
