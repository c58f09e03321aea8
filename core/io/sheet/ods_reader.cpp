#include "core/io/base/numbers.h"
#include "core/io/sheet/readers.h"
#include "core/io/sheet/stored_value.h"
#include "core/io/sheet/xml.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>

namespace cdads {
namespace {

/// From "PT01H30M00S". Other text stays as it is.
std::string clockOfPeriod(std::string_view period) {
    constexpr std::string_view designators = "DHMS";
    constexpr std::array<double, 4> lengths{86'400, 3'600, 60, 1};
    double seconds = 0;
    for (std::string_view rest = period;;) {
        rest.remove_prefix(std::min(rest.find_first_not_of("-PT"), rest.size()));
        if (rest.empty()) {
            if (seconds >= longestClock * lengths.front()) {
                return shownValue(fmt::format("{}", seconds / lengths.front()), ShownAs::Date).text;
            }
            return clockText(period.starts_with('-') ? -seconds : seconds);
        }
        const std::size_t end = rest.find_first_of(designators);
        const std::optional<double> count = parseDouble(rest.substr(0, end));
        if (end == std::string_view::npos || !count || *count > 1e12) {
            return std::string(period);
        }
        seconds += *count * lengths.at(designators.find(rest[end]));
        rest.remove_prefix(end + 1);
    }
}

/// Nothing where the cell's paragraphs are its value.
std::optional<StoredValue> typedOdsValue(const XmlTag& cell) {
    const std::string_view type = cell.attribute("value-type");
    if ((type == "float" || type == "percentage") && !cell.attribute("value").empty()) {
        return shownValue(cell.attribute("value"), type == "float" ? ShownAs::Number : ShownAs::Percent);
    }
    if (type == "currency" && !cell.attribute("value").empty()) {
        return withShownUnit(shownValue(cell.attribute("value"), ShownAs::Number),
                             cell.attribute("currency").empty() ? "\u00A4" : cell.attribute("currency"));
    }
    if (!cell.attribute("date-value").empty()) {
        return StoredValue{shownIsoDate(cell.attribute("date-value"))};
    }
    if (type == "time" && !cell.attribute("time-value").empty()) {
        return StoredValue{clockOfPeriod(cell.attribute("time-value"))};
    }
    for (const std::string_view name : {"boolean-value", "string-value"}) {
        if (!cell.attribute(name).empty()) {
            return StoredValue{std::string(cell.attribute(name))};
        }
    }
    return std::nullopt;
}

/// What the shown text has after the number, or else before it.
std::string_view unitInShownText(std::string_view shown) {
    const std::string_view after = trimmed(shown.substr(shown.find_last_of("0123456789") + 1));
    const std::string_view unit =
        after.empty() ? trimmed(shown.substr(0, shown.find_first_of("-0123456789"))) : after;
    return unit.substr(unit.starts_with("\u00A0") ? 2 : 0);
}

class OdsContent final : public XmlHandler {
public:
    Workbook finish() && { return std::move(builder_).finish(); }

    void open(const XmlTag& tag) override {
        // Comments and drawings hold paragraphs too, and even tables.
        const bool isBesideText = inCell_ && !inParagraph_ && tag.name != "p";
        if (skippedDepth_ > 0 || isBesideText || tag.name == "annotation" || tag.name == "shapes" ||
            tag.name == "frame" || tag.name == "dde-links" || tag.name == "tracked-changes") {
            ++skippedDepth_;
        } else if (inCell_) {
            openWithinCell(tag);
        } else if (isCell(tag.name)) {
            openCell(tag);
        } else {
            openStructure(tag);
        }
    }

    void text(std::string_view characters) override {
        paragraphs_.append(inParagraph_ && skippedDepth_ == 0 ? characters : "");
    }

    void close(std::string_view name) override {
        if (skippedDepth_ > 0) {
            --skippedDepth_;
        } else if (name == "p") {
            inParagraph_ = false;
        } else if (isCell(name)) {
            closeCell();
        } else if (name == "table-row") {
            address_.row = advanced(address_.row, rowRepeats_);
        }
    }

private:
    static bool isCell(std::string_view name) { return name == "table-cell" || name == "covered-table-cell"; }

    /// Sheets end in runs of empty cells, which may be of any length.
    static int advanced(int position, int steps) {
        constexpr int farthest = 100'000'000;
        return std::min(position + std::min(steps, farthest), farthest);
    }

    void openStructure(const XmlTag& tag) {
        if (tag.name == "style") {
            style_ = tag.attribute("name");
        } else if (tag.name == "table-properties" && tag.attribute("display") == "false") {
            hidingStyles_.insert(style_);
        } else if (tag.name == "table") {
            builder_.beginSheet(tag.attribute("name"),
                                hidingStyles_.contains(std::string(tag.attribute("style-name"))));
            address_ = {};
        } else if (tag.name == "table-row") {
            rowRepeats_ = tag.count("number-rows-repeated", 1);
            address_.column = 0;
        }
        const std::string_view visibility = tag.attribute("visibility");
        if (tag.name.starts_with("table-") && (visibility == "collapse" || visibility == "filter")) {
            builder_.markHiddenCells();
        }
    }

    void openCell(const XmlTag& tag) {
        inCell_ = true;
        columnRepeats_ = tag.count("number-columns-repeated", 1);
        value_ = typedOdsValue(tag);
        const CellAddress last{
            advanced(address_.row, std::max(1, tag.count("number-rows-spanned", 1)) - 1),
            advanced(address_.column, std::max(1, tag.count("number-columns-spanned", 1)) - 1)};
        if (last != address_) {
            builder_.merge({address_, last});
        }
        if (!value_ && !tag.attribute("formula").empty() && tag.attribute("value-type").empty()) {
            fallback_ = formulaWithoutValue;
        }
    }

    void openWithinCell(const XmlTag& tag) {
        constexpr int mostBlanks = 20;
        if (tag.name == "p") {
            inParagraph_ = true;
            fallback_ = {};
        }
        if (tag.name == "p" || tag.name == "line-break") {
            paragraphs_ += paragraphs_.empty() ? "" : "\n";
        } else if (tag.name == "s") {
            paragraphs_.append(std::min(tag.count("c", 1), mostBlanks), ' ');
        } else if (tag.name == "tab") {
            paragraphs_ += '\t';
        }
    }

    void closeCell() {
        const StoredValue value =
            value_ ? withShownUnit(*value_, unitInShownText(paragraphs_))
                   : StoredValue{paragraphs_.empty() ? std::string(fallback_) : paragraphs_};
        const bool isEmpty = value.text.empty() || columnRepeats_ == 0;
        for (int row = 0; row < rowRepeats_ && !isEmpty; ++row) {
            for (int column = 0; column < columnRepeats_; ++column) {
                builder_.add({address_.row + row, address_.column + column}, value.text, value.isNumber);
            }
        }
        address_.column = advanced(address_.column, columnRepeats_);
        inCell_ = inParagraph_ = false;
        paragraphs_.clear();
        fallback_ = {};
        value_.reset();
    }

    WorkbookBuilder builder_;
    std::string style_;
    std::set<std::string> hidingStyles_;
    int skippedDepth_ = 0;

    CellAddress address_;
    int rowRepeats_ = 1;
    int columnRepeats_ = 1;
    bool inCell_ = false;
    bool inParagraph_ = false;
    std::optional<StoredValue> value_;
    std::string paragraphs_;
    /// The text of a cell that turns out to have no paragraph.
    std::string_view fallback_;
};

} // namespace

Workbook readOds(ZipArchive& archive) {
    OdsContent content;
    readXmlPart(archive, "content.xml", content);
    return std::move(content).finish();
}

} // namespace cdads
