#include "core/io/sheet/workbook.h"

#include "core/io/base/encoding.h"
#include "core/io/base/numbers.h"
#include "core/io/base/unicode.h"
#include "core/io/sheet/amount.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace cdads {
namespace {

/// Text from web pages brings no-break and zero-width spaces along.
std::string_view withoutAnyBlanksAround(std::string_view text) {
    for (std::size_t before = SIZE_MAX; text.size() != before;) {
        before = text.size();
        text = trimmed(text);
        for (const std::string_view blank : {"\u00A0", "\u202F", "\u200B", "\u3000", "\uFEFF"}) {
            text.remove_prefix(text.starts_with(blank) ? blank.size() : 0);
            text.remove_suffix(text.ends_with(blank) ? blank.size() : 0);
        }
    }
    return text;
}

} // namespace

std::string_view Sheet::textAt(CellAddress address) const {
    const auto cell = std::ranges::lower_bound(cells_, address, {}, &Cell::address);
    return cell != cells_.end() && cell->address == address ? text(*cell) : std::string_view();
}

void WorkbookBuilder::beginSheet(std::string_view name, bool isHidden) {
    if (sheets_.size() == limits::sheets) {
        throw InputError("the workbook has more than the limit of " + counted(limits::sheets, "sheet"));
    }
    applyMerges();
    sheets_.emplace_back().name_ = name;
    sheets_.back().isHidden_ = isHidden;
}

void WorkbookBuilder::add(CellAddress address, std::string_view text, bool isNumber) {
    if (text.empty() || !isDigit(text.front()) || !isDigit(text.back())) {
        // Counted before trimming, since a long blank text can be repeated too.
        characterCount_ += text.size();
        text = withoutAnyBlanksAround(text);
        characterCount_ -= text.size();
    }
    const std::string narrow = narrowedNumber(text);
    text = narrow.empty() ? text : narrow;
    countCell(text.size());
    if (text.empty()) {
        return;
    }
    Sheet& sheet = currentSheet();
    constexpr std::uint32_t lengthBits = 0x3FFF'FFFF;
    sheet.cells_.push_back({address, static_cast<std::uint32_t>(sheet.characters_.size()),
                            static_cast<std::uint32_t>(text.size()) & lengthBits, isNumber ? 1U : 0U});
    // The break keeps two damaged letters from making a whole one.
    sheet.characters_.append(text).push_back('\n');
    sheet.corner_ = {std::max(sheet.corner_.row, address.row),
                     std::max(sheet.corner_.column, address.column)};
}

void WorkbookBuilder::markHiddenCells() {
    currentSheet().hasHiddenCells_ = true;
}

void WorkbookBuilder::merge(const CellRange& range) {
    currentSheet();
    if (merges_.size() == limits::cells) {
        throw InputError("the sheet has more than the limit of " + counted(limits::cells, "merged range"));
    }
    merges_.push_back(range);
}

void WorkbookBuilder::countCell(std::size_t characters) {
    characterCount_ += characters;
    if (characterCount_ > limits::fileBytes) {
        throw InputError(
            fmt::format("the text of the cells is larger than the limit of {} MB", limits::fileMegabytes));
    }
    if (characters > 0 && ++cellCount_ > limits::cells) {
        throw InputError(fmt::format("the file has more than the limit of {}; a plan has at most {} and {}",
                                     counted(limits::cells, "filled cell"), counted(limits::jobs, "job"),
                                     counted(limits::tasks, "task")));
    }
}

void WorkbookBuilder::applyMerges() {
    if (merges_.empty()) {
        return;
    }
    Sheet& sheet = currentSheet();
    std::ranges::sort(sheet.cells_, {}, &Sheet::Cell::address);
    const std::ptrdiff_t stored = std::ssize(sheet.cells_);
    const auto storedFrom = [&](CellAddress address) {
        return std::ranges::lower_bound(sheet.cells_.begin(), sheet.cells_.begin() + stored, address, {},
                                        &Sheet::Cell::address) -
               sheet.cells_.begin();
    };
    for (CellRange range : std::exchange(merges_, {})) {
        range.last = {std::min(range.last.row, sheet.corner_.row),
                      std::min(range.last.column, sheet.corner_.column)};
        for (int row = range.first.row; row <= range.last.row; ++row) {
            const std::ptrdiff_t begin =
                storedFrom({row, range.first.column + (row == range.first.row ? 1 : 0)});
            const std::ptrdiff_t end = std::max(begin, storedFrom({row, range.last.column + 1}));
            if ((mergedCells_ += 1 + end - begin) > limits::cells) {
                throw InputError("the workbook has more than the limit of " +
                                 counted(limits::cells, "merged cell"));
            }
            std::for_each(sheet.cells_.begin() + begin, sheet.cells_.begin() + end,
                          [](Sheet::Cell& hidden) { hidden.length = 0; });
        }
        if (const std::ptrdiff_t first = storedFrom(range.first);
            first < stored && sheet.cells_[first].address == range.first) {
            spreadMergedValue(sheet, Sheet::Cell(sheet.cells_[first]), range);
        }
    }
    std::erase_if(sheet.cells_, [](const Sheet::Cell& cell) { return cell.length == 0; });
}

void WorkbookBuilder::spreadMergedValue(Sheet& sheet, const Sheet::Cell& first, CellRange range) {
    // Text across several columns is a heading, which the table's reader looks for in the first.
    if (!parseAmount(sheet.text(first))) {
        range.last.column = range.first.column;
    }
    for (int row = range.first.row; row <= range.last.row && first.length > 0; ++row) {
        for (int column = range.first.column + (row == range.first.row ? 1 : 0); column <= range.last.column;
             ++column) {
            countCell(first.length);
            sheet.cells_.push_back({{row, column}, first.offset, first.length, first.isNumber, 1});
        }
    }
}

Workbook WorkbookBuilder::finish(char separator) && {
    if (sheets_.empty()) {
        throw InputError("the workbook has no sheet");
    }
    applyMerges();
    for (Sheet& sheet : sheets_) {
        if (!std::ranges::is_sorted(sheet.cells_, {}, &Sheet::Cell::address)) {
            std::ranges::sort(sheet.cells_, {}, &Sheet::Cell::address);
        }
        if (std::ranges::adjacent_find(sheet.cells_, {}, &Sheet::Cell::address) != sheet.cells_.end() ||
            !isUtf8(sheet.characters_) || !isUtf8(sheet.name_)) {
            throw InputError("the workbook is damaged: it has a broken letter, or a cell twice");
        }
    }
    return {std::move(sheets_), separator};
}

Sheet& WorkbookBuilder::currentSheet() {
    if (sheets_.empty()) {
        throw InputError("the workbook is damaged: it has cells outside its sheets");
    }
    return sheets_.back();
}

} // namespace cdads
