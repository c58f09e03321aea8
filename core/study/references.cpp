#include "core/study/references.h"

#include "core/io/base/delimited.h"
#include "core/io/base/encoding.h"
#include "core/io/base/files.h"
#include "core/io/base/joined.h"
#include "core/io/base/numbers.h"
#include "core/model/input_error.h"

#include <algorithm>
#include <map>

namespace cdads {
namespace {

using Cells = std::vector<std::string>;
/// By file and instance.
using ReferenceValues = std::map<std::pair<std::string, std::string>, Decimal>;

/// The cells of one line after another, without the empty lines.
class CsvRows {
public:
    explicit CsvRows(std::string_view text) : text_(text) {
        const std::string_view content = text.substr(std::min(text.find_first_not_of(" \r\n"), text.size()));
        const std::size_t first = content.find_first_of(",;\t");
        separator_ = first == std::string_view::npos ? ',' : content[first];
        if (content.starts_with("sep=")) {
            next();
        }
    }

    int line() const { return line_; }
    char decimalMark() const { return separator_ == ';' ? ',' : '.'; }

    /// Empty at the end.
    Cells next() {
        constexpr std::size_t mostColumns = 1000;
        while (!text_.empty()) {
            ++line_;
            Cells row = takeRow(text_, separator_, mostColumns + 1);
            if (row.size() > mostColumns) {
                throw InputError("the row is too long; the limit is " + counted(mostColumns, "column"));
            }
            if (!std::ranges::all_of(row, &std::string::empty)) {
                return row;
            }
        }
        return {};
    }

private:
    std::string_view text_;
    char separator_ = ',';
    int line_ = 0;
};

std::optional<std::size_t> findColumn(const Cells& header, std::string name) {
    std::ranges::replace(name, ' ', '_');
    const auto found = std::ranges::find_if(header, [&name](std::string title) {
        std::ranges::replace(title, ' ', '_');
        return equalsIgnoringCase(title, name);
    });
    return found == header.end() ? std::nullopt : std::optional<std::size_t>(found - header.begin());
}

/// Past any titles and notes above it.
Cells readHeader(CsvRows& rows) {
    for (Cells row = rows.next(); !row.empty(); row = rows.next()) {
        if (findColumn(row, "file") || findColumn(row, "instance")) {
            return row;
        }
    }
    throw InputError(R"(found no header row; expected one with a column "file" or "instance")");
}

ReferenceValues readReferenceRows(CsvRows& rows, std::string_view column) {
    const Cells header = readHeader(rows);
    const std::optional<std::size_t> value = findColumn(header, std::string(column));
    // A column that the table lacks reads as the empty cell that each row gets at its end.
    const std::size_t absent = header.size();
    std::size_t file = findColumn(header, "file").value_or(absent);
    std::size_t instance = findColumn(header, "instance").value_or(absent);
    if (file == absent) {
        std::swap(file, instance);
    }
    if (!value) {
        throw InputError("expected a column " + inQuotes(column) + ", found " +
                         joined(header, ", ", [](const std::string& title) { return inQuotes(title); }));
    }
    ReferenceValues values;
    for (Cells row = rows.next(); !row.empty(); row = rows.next()) {
        if (std::any_of(row.begin() + std::min(std::ssize(row), std::ssize(header)), row.end(),
                        [](const std::string& cell) { return !cell.empty(); })) {
            throw InputError("the row has more cells than the header");
        }
        row.resize(absent + 1);
        if (row[*value].empty()) {
            continue;
        }
        const Decimal makespan = readNumber(row[*value], rows.decimalMark()).value;
        if (makespan.digits() <= 0) {
            throw InputError("found " + inQuotes(row[*value]) + ", expected a makespan above 0");
        }
        std::ranges::replace(row[file], '\\', '/');
        const auto [entry, isNew] = values.try_emplace({row[file], row[instance]}, makespan);
        if (!isNew && entry->second != makespan) {
            throw InputError("an earlier row has another value for " + inQuotes(row[file]));
        }
    }
    return values;
}

std::optional<Decimal> referenceOf(const StudyCase& wanted, const ReferenceValues& values) {
    std::vector<std::string> names{wanted.data.name, std::to_string(wanted.number)};
    if (wanted.aloneInFile) {
        names.emplace_back();
    } else {
        std::erase(names, "");
    }
    std::vector<std::string> paths{wanted.file.generic_string()};
    const std::string whole = std::filesystem::absolute(wanted.file).lexically_normal().generic_string();
    for (std::size_t slash = whole.find('/'); slash != std::string::npos;
         slash = whole.find('/', slash + 1)) {
        paths.push_back(whole.substr(slash + 1));
    }
    std::ranges::stable_sort(paths, std::greater(), &std::string::size);
    for (const std::string& path : paths) {
        for (const std::string& name : names) {
            if (const auto found = values.find({path, name}); found != values.end()) {
                return found->second;
            }
        }
    }
    return std::nullopt;
}

} // namespace

void addReferences(const std::filesystem::path& table, std::string_view column, std::span<StudyCase> cases) {
    const std::string bytes = readFile(table);
    std::string text;
    std::optional<CsvRows> rows;
    try {
        Notes notes;
        text = decodeText(bytes, notes);
        const ReferenceValues values = readReferenceRows(rows.emplace(text), column);
        for (StudyCase& each : cases) {
            each.reference = referenceOf(each, values);
        }
    } catch (const InputError& error) {
        throw InputError(error.cause(), rows ? rows->line() : 0, table.string());
    }
}

} // namespace cdads
