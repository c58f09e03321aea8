#include "core/io/base/numbers.h"
#include "core/io/sheet/readers.h"
#include "core/io/sheet/stored_value.h"
#include "core/io/sheet/xml.h"
#include "core/io/sheet/zip_archive.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <map>

namespace cdads {
namespace {

bool isTrueInXml(std::string_view value) {
    return value == "1" || value == "true";
}

/// xlsx writes control characters as _x000D_, and the underscore of such a text as _x005F_.
std::string withoutXlsxEscapes(std::string_view text) {
    constexpr std::size_t escapeLength = 7;
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view escape = text.substr(at, escapeLength);
        unsigned code = 0;
        if (escape.size() == escapeLength && escape.starts_with("_x00") && escape.ends_with('_') &&
            std::from_chars(&escape[4], &escape[6], code, 16).ptr == &escape[6] && code > 0 && code < 128) {
            plain += static_cast<char>(code);
            at += escapeLength - 1;
        } else {
            plain += text[at];
        }
    }
    return plain;
}

/// The parts that one part refers to.
class PartLinks final : public XmlHandler {
public:
    PartLinks(ZipArchive& archive, const std::filesystem::path& part) : folder_(part.parent_path()) {
        const std::string name = (folder_ / "_rels" / (part.filename().string() + ".rels")).generic_string();
        if (archive.has(name)) {
            readXmlPart(archive, name, *this);
        }
    }

    // Both are empty if there is none.
    std::string withId(const std::string& id) const { return lookUp(byId_, id); }
    std::string ofType(const std::string& type) const { return lookUp(byType_, type); }

    void open(const XmlTag& tag) override {
        constexpr std::size_t longestPath = 1'000;
        if (tag.name == "Relationship" && tag.attribute("Target").size() < longestPath &&
            byId_.size() < 10 * limits::sheets) {
            const std::string_view type = tag.attribute("Type");
            const std::string target =
                (folder_ / tag.attribute("Target")).lexically_normal().relative_path().generic_string();
            byId_.emplace(tag.attribute("Id"), target);
            byType_.emplace(type.substr(type.rfind('/') + 1), target);
        }
    }

private:
    using Targets = std::map<std::string, std::string>;

    static std::string lookUp(const Targets& targets, const std::string& key) {
        return targets.contains(key) ? targets.at(key) : std::string();
    }

    std::filesystem::path folder_;
    Targets byId_;
    Targets byType_;
};

struct SheetList final : XmlHandler {
    struct Entry {
        std::string name;
        std::string linkId;
        bool isHidden;
    };
    std::vector<Entry> sheets;
    bool countsFrom1904 = false;
    /// The program that wrote it has left the formulas for a spreadsheet to calculate.
    bool awaitsCalculation = false;

    void open(const XmlTag& tag) override {
        // One more than the limit is enough for the refusal.
        // A module of macros is listed as a sheet that has no part.
        if (tag.name == "sheet" && sheets.size() <= limits::sheets && !tag.attribute("id").empty()) {
            const std::string_view state = tag.attribute("state");
            sheets.push_back({withoutXlsxEscapes(tag.attribute("name")), std::string(tag.attribute("id")),
                              !state.empty() && state != "visible"});
        } else if (tag.name == "workbookPr") {
            countsFrom1904 = countsFrom1904 || isTrueInXml(tag.attribute("date1904"));
        } else if (tag.name == "calcPr") {
            awaitsCalculation = isTrueInXml(tag.attribute("fullCalcOnLoad"));
        }
    }
};

struct CellFormat {
    ShownAs kind = ShownAs::Number;
    std::string unit{};
};

class CellStyles final : public XmlHandler {
public:
    const CellFormat& format(int style) const {
        return style < std::ssize(formats_) ? *formats_[style] : plain_;
    }

    void open(const XmlTag& tag) override {
        if (tag.name == "numFmt") {
            const std::string_view code = tag.attribute("formatCode");
            byNumber_.try_emplace(tag.count("numFmtId", 0), CellFormat{formatOfCode(code), unitOfCode(code)});
        } else if (tag.name == "cellXfs") {
            inCellStyles_ = true;
        } else if (tag.name == "xf" && inCellStyles_) {
            const int number = tag.count("numFmtId", 0);
            // These built-in formats show the currency of whoever opens the workbook.
            const bool isMoney = (number >= 5 && number <= 8) || number == 42 || number == 44;
            formats_.push_back(
                &byNumber_.try_emplace(number, CellFormat{builtInFormat(number), isMoney ? "\u00A4" : ""})
                     .first->second);
        }
    }

    void close(std::string_view name) override { inCellStyles_ = inCellStyles_ && name != "cellXfs"; }

private:
    std::map<int, CellFormat> byNumber_;
    std::vector<const CellFormat*> formats_;
    CellFormat plain_;
    bool inCellStyles_ = false;
};

/// Gathers the text of values and of the runs of a string, without the reading aids of Japanese.
class XlsxText : public XmlHandler {
public:
    void open(const XmlTag& tag) override {
        inReadingAid_ = inReadingAid_ || tag.name == "rPh";
        gathering_ = (tag.name == "t" || tag.name == "v") && !inReadingAid_;
    }

    void text(std::string_view characters) override { gathered_.append(gathering_ ? characters : ""); }

    void close(std::string_view name) override {
        inReadingAid_ = inReadingAid_ && name != "rPh";
        gathering_ = false;
    }

protected:
    std::string takeGathered() {
        std::string taken = withoutXlsxEscapes(gathered_);
        gathered_.clear();
        return taken;
    }

private:
    std::string gathered_;
    bool gathering_ = false;
    bool inReadingAid_ = false;
};

struct SharedStrings final : XlsxText {
    std::vector<std::string> all;

    void close(std::string_view name) override {
        XlsxText::close(name);
        if (name == "si" && all.size() < limits::cells) {
            all.push_back(takeGathered());
        }
    }
};

class XlsxSheet final : public XlsxText {
public:
    XlsxSheet(WorkbookBuilder& builder, const SharedStrings& strings, const CellStyles& styles,
              const SheetList& book)
        : builder_(builder), strings_(strings), styles_(styles), book_(book) {}

    /// Programs that do not calculate store 0 for every formula.
    void addZeroFormulas() {
        for (const CellAddress cell : zeroFormulas_) {
            builder_.add(cell, hasCalculatedFormula_ ? "0" : formulaWithoutValue, hasCalculatedFormula_);
        }
    }

    void open(const XmlTag& tag) override {
        XlsxText::open(tag);
        if (tag.name == "c") {
            openCell(tag);
        } else if (tag.name == "f") {
            isFormula_ = true;
        } else if (tag.name == "mergeCell" && tag.attribute("ref").find(':') != std::string_view::npos) {
            builder_.merge(readRange(tag.attribute("ref")));
        } else if (tag.name == "row") {
            const std::optional<int> row = parseRowName(tag.attribute("r"));
            address_ = {row.value_or(address_.row + 1), -1};
        }
        if ((tag.name == "row" || tag.name == "col") && isTrueInXml(tag.attribute("hidden"))) {
            builder_.markHiddenCells();
        }
    }

    void close(std::string_view name) override {
        XlsxText::close(name);
        if (name == "c") {
            addCell(takeGathered());
        }
    }

private:
    void openCell(const XmlTag& tag) {
        // Without its address, a cell follows the one before.
        address_ = parseCellName(tag.attribute("r"))
                       .value_or(CellAddress{std::max(address_.row, 0), address_.column + 1});
        type_ = tag.attribute("t");
        format_ = &styles_.format(tag.count("s", 0));
        isFormula_ = false;
        takeGathered();
    }

    void addCell(const std::string& stored) {
        if (address_.row < 0 || address_.column < 0) {
            throw InputError("the workbook is damaged: a cell ends that has not begun");
        }
        if (isFormula_ && stored == "0" && book_.awaitsCalculation) {
            zeroFormulas_.push_back(address_);
            return;
        }
        hasCalculatedFormula_ = hasCalculatedFormula_ || (isFormula_ && !stored.empty());
        if (stored.empty()) {
            builder_.add(address_, isFormula_ && type_ != "str" ? formulaWithoutValue : "");
        } else if (type_ == "s") {
            builder_.add(address_, sharedString(stored));
        } else if (type_ == "b") {
            builder_.add(address_, isTrueInXml(stored) ? "TRUE" : "FALSE");
        } else if (type_.empty() || type_ == "n") {
            constexpr double daysUntil1904 = 1'462;
            const double serial = book_.countsFrom1904 ? parseDouble(stored).value_or(-1) : -1;
            const bool shifted = (format_->kind == ShownAs::Date && serial >= 0) ||
                                 (format_->kind == ShownAs::Clock && serial >= longestClock);
            const StoredValue value = withShownUnit(
                shownValue(shifted ? fmt::format("{}", serial + daysUntil1904) : stored, format_->kind),
                format_->unit);
            builder_.add(address_, value.text, value.isNumber);
        } else if (type_ == "d") {
            builder_.add(address_, shownIsoDate(stored));
        } else {
            builder_.add(address_, stored);
        }
    }

    const std::string& sharedString(std::string_view stored) const {
        stored = trimmed(stored);
        std::size_t index = SIZE_MAX;
        std::from_chars(stored.data(), stored.data() + stored.size(), index);
        if (index >= strings_.all.size()) {
            throw InputError("the workbook is damaged: the text of cell " + cellName(address_) +
                             " is missing");
        }
        return strings_.all[index];
    }

    WorkbookBuilder& builder_;
    const SharedStrings& strings_;
    const CellStyles& styles_;
    const SheetList& book_;
    std::vector<CellAddress> zeroFormulas_;
    bool hasCalculatedFormula_ = false;
    CellAddress address_{-1, -1};
    std::string type_;
    const CellFormat* format_ = &styles_.format(0);
    bool isFormula_ = false;
};

} // namespace

Workbook readXlsx(ZipArchive& archive) {
    std::string mainPart = PartLinks(archive, "").ofType("officeDocument");
    mainPart = mainPart.empty() ? "xl/workbook.xml" : mainPart;
    if (mainPart.ends_with(".bin")) {
        throw InputError("this is a binary workbook (.xlsb); save it as .xlsx or .ods");
    }
    SheetList list;
    readXmlPart(archive, mainPart, list);
    const PartLinks links(archive, mainPart);
    const auto readIfPresent = [&](const std::string& type, XmlHandler& handler) {
        if (const std::string part = links.ofType(type); archive.has(part)) {
            readXmlPart(archive, part, handler);
        }
    };
    SharedStrings strings;
    readIfPresent("sharedStrings", strings);
    CellStyles styles;
    readIfPresent("styles", styles);

    WorkbookBuilder builder;
    for (const SheetList::Entry& entry : list.sheets) {
        builder.beginSheet(entry.name, entry.isHidden);
        XlsxSheet sheet(builder, strings, styles, list);
        readXmlPart(archive, links.withId(entry.linkId), sheet);
        sheet.addZeroFormulas();
    }
    return std::move(builder).finish();
}

} // namespace cdads
