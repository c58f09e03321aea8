#include "core/io/sheet/address.h"
#include "core/io/sheet/stored_value.h"
#include "tests/support/checks.h"
#include "tests/support/suite.h"
#include "tests/support/tables.h"

namespace cdads::testing {
namespace {

std::string inlineCell(const std::string& text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
}

/// Job, Saw, Mill above job A with these cells.
QString xlsxJobInBrief(const std::string& cells, const std::string& moreRows = {}) {
    return tableInBrief(
        zipOf(xlsxParts("<row>" + inlineCell("Job") + "<c t='s'><v>0</v></c>" + inlineCell("Mill") +
                        "</row><row r='3'>" + inlineCell("A") + cells + "</row>" + moreRows)));
}

std::string odsText(const std::string& text) {
    return "<table:table-cell office:value-type='string'><text:p>" + text + "</text:p></table:table-cell>";
}

std::string odsNumber(const std::string& value, int repeats = 1) {
    return "<table:table-cell office:value-type='float' office:value='" + value +
           "' table:number-columns-repeated='" + std::to_string(repeats) +
           "'><text:p>rounded</text:p></table:table-cell>";
}

std::string odsRow(const std::string& cells, int repeats = 1) {
    return "<table:table-row table:number-rows-repeated='" + std::to_string(repeats) + "'>" + cells +
           "</table:table-row>";
}

std::string odsSheet(const std::string& name, const std::string& rows) {
    return "<table:table table:name='" + name + "'>" +
           odsRow(odsText("Job") + odsText("Saw") + odsText("Mill")) + rows + "</table:table>";
}

} // namespace

class WorkbookTest : public QObject {
    Q_OBJECT

private slots:
    void namesCellsAsSpreadsheetsDo() {
        QCOMPARE(cellName({1'048'575, 16'383}), "XFD1048576");
        QCOMPARE(rangeName(readRange("$aa$9:z2")), "Z2:AA9");
        for (int column = 0; column < 800; ++column) {
            QCOMPARE(parseColumnName(columnName(column)), column);
        }
    }

    void readsFilesAsLibreOfficeSavesThem() {
        for (const char* name : {"jobs.xlsx", "jobs.ods"}) {
            QCOMPARE(tableInBrief(contentOf(sourcePath("tests/data/") + name)),
                     "Sägen/2 Мельница | Shaft 90 240 | 零件 120 - | Lid 45 45 [min]");
        }
    }

    void readsTheValuesThatXlsxStores() {
        QCOMPARE(xlsxJobInBrief("<c><f>0.1+0.2</f><v>0.30000000000000004</v></c><c s='4'><v>1.234</v></c>"),
                 "Saw Mill | A 0.3 1.234 [d]");
        QCOMPARE(xlsxJobInBrief("<c s='1'><v>6.25E-2</v></c><c s='3'><v>1.5</v></c>"),
                 "Saw Mill | A 90 2160 [min]");
        QCOMPARE(xlsxJobInBrief("<c t='str'><f>x</f><v></v></c><c t='str'><v>7_x0020_x2</v></c>"),
                 "Saw Mill/2 | A - 7x2");
    }

    void noCellOfXlsxPassesForASkippedStage() {
        const std::string second = "<row>" + inlineCell("B") + "<c><v>1</v></c><c><v>1</v></c></row>";
        const auto refusal = [&](const std::string& cell) {
            return xlsxJobInBrief(cell + "<c><v>1</v></c>", second);
        };
        VERIFY_CONTAINS(refusal("<c t='e'><v>#DIV/0!</v></c>"), "cell B3: found the error \"#DIV/0!\"");
        VERIFY_CONTAINS(refusal("<c><f>1+1</f><v/></c>"), "formula that was never calculated");
        VERIFY_CONTAINS(refusal("<c s='2'><v>46083</v></c>"), "found \"2026-03-02\"");
        VERIFY_CONTAINS(refusal("<c t='b'><v>1</v></c>"), "found \"TRUE\"");
        VERIFY_CONTAINS(refusal("<c t='s'><v>7</v></c>"), "the text of cell B3 is missing");
    }

    void readsUnitsAndCurrenciesFromFormats() {
        QCOMPARE(unitOfCode(R"(0.0" h";[Red]0)"), "h");
        QCOMPARE(unitOfCode(R"(0\ \m\i\n)"), "min");
        QCOMPARE(unitOfCode(R"(#,##0.00\ [$€-407])"), "€");
        QCOMPARE(unitOfCode(R"(_-* #,##0\ _€_-)"), "");
        QCOMPARE(withShownUnit({"5", true}, "kg").text, "5 kg");
        QCOMPARE(withShownUnit({"5", true}, "approx.").text, "5");
    }

    void aMergedValueCountsForAllItsCells() {
        const auto parts = xlsxParts(
            "<row>" + inlineCell("Job") + inlineCell("Saw") + inlineCell("Mill") + "</row><row>" +
            inlineCell("A") + "<c><v>4</v></c><c><v>9</v></c></row><row>" + inlineCell("B") +
            "<c><v>7</v></c></row><row>" + inlineCell("C") +
            "<c><v>1</v></c><c><v>2</v></c></row><mergeCell ref='B2:C3'/><mergeCell ref='E9:XFD1048576'/>");
        QCOMPARE(tableInBrief(zipOf(parts)), "Saw Mill | A 4 4 | B 4 4 | C 1 2");
    }

    void aCalculatedZeroIsASkippedStage() {
        std::map<std::string, std::string> parts =
            xlsxParts("<row>" + inlineCell("Job") + inlineCell("Saw") + inlineCell("Mill") + "</row><row>" +
                      inlineCell("A") + "<c><f>1-1</f><v>0</v></c><c><f>1+1</f><v>2</v></c></row>");
        std::string& book = parts["xl/workbook.xml"];
        book.insert(book.rfind("</"), "<calcPr fullCalcOnLoad='1'/>");
        QCOMPARE(tableInBrief(zipOf(parts)), "Saw Mill | A - 2");
    }

    void readsRepeatsAndTimesOfOds() {
        const std::string name = odsText("A<text:s text:c='2'/><text:span>b</text:span><office:annotation>"
                                         "<text:p>note</text:p></office:annotation>");
        QCOMPARE(tableInBrief(odsWith(odsSheet("One", odsRow(name + odsNumber("1.5", 2), 2) +
                                                          odsRow("<table:table-cell "
                                                                 "table:number-columns-repeated='16384'/>",
                                                                 1'048'000)))),
                 "Saw Mill | A  b 1.5 1.5 | A  b 1.5 1.5");
        QCOMPARE(
            tableInBrief(odsWith(odsSheet(
                "One", odsRow(odsText("A") + "<table:covered-table-cell/><table:table-cell "
                                             "office:value-type='time' office:time-value='PT26H30M00S'/>")))),
            "Saw Mill | A - 1590 [min]");
    }

    void choosesAmongSheets() {
        const auto jobs = [](const std::string& first) {
            return odsRow(odsText("A") + first + odsNumber("2")) + odsRow(odsText("B") + odsNumber("3", 2));
        };
        const QByteArray book =
            odsWith(odsSheet("Old", jobs(odsNumber("9"))) + odsSheet("Durations", jobs(odsNumber("1"))));
        QCOMPARE(tableInBrief(book), "Saw Mill | A 1 2 | B 3 3");
        VERIFY_CONTAINS(notesOnTable(book), "left out the other sheet \"Old\"");
        QCOMPARE(tableInBrief(book, "--sheet old"), tableInBrief(book, "--sheet 1"));
        QCOMPARE(tableInBrief(book, "--sheet old"), "Saw Mill | A 9 2 | B 3 3");
        VERIFY_CONTAINS(tableInBrief(book, "--sheet new"), R"(expected one of "Old", "Durations")");
        // A fault must not make the next sheet stand in.
        VERIFY_CONTAINS(tableInBrief(odsWith(odsSheet("May", jobs(odsText("soon"))) +
                                             odsSheet("June", jobs(odsNumber("1"))))),
                        "sheet \"May\", cell B2");
    }

    void refusesAPartThatIsCutAnywhere() {
        // NOLINTNEXTLINE(modernize-raw-string-literal): moc cannot read this as a raw string.
        const std::string whole = "<?xml version='1.0' x=\"&lt;>\"?><!-- > -->"
                                  "<a b='>' c='&amp;>' f=\"&amp;>'>\"><![CDATA[>]]>&amp;><d:e/></a>";
        for (std::size_t size = 0; size < whole.size(); ++size) {
            VERIFY_CONTAINS(tableInBrief(zipOf({{"content.xml", whole.substr(0, size)}})), "cannot be read");
        }
    }

    void refusesACharacterBeyondUnicode() {
        for (const char* part : {"<a>&#-56;</a>", "<a b='&#x110000;'/>", "<a>&# 1114112x;</a>"}) {
            VERIFY_CONTAINS(tableInBrief(zipOf({{"content.xml", part}})), "cannot be read");
        }
    }

    void refusesDamagedAndOversizedWorkbooks() {
        const QByteArray whole = contentOf(sourcePath("tests/data/jobs.xlsx"));
        VERIFY_CONTAINS(tableInBrief(whole.left(whole.size() / 2)), "damaged or incomplete");
        VERIFY_CONTAINS(tableInBrief("\xD0\xCF\x11\xE0 and so on"), "old .xls kind");
        VERIFY_CONTAINS(tableInBrief(zipOf({{"photo.jpg", "x"}})), "not a workbook");
        VERIFY_CONTAINS(
            tableInBrief(zipOf({{"content.xml", "<a>" + odsSheet("Cut short", odsRow(odsNumber("1")))}})),
            "cannot be read");
        VERIFY_CONTAINS(tableInBrief(zipOf({{"content.xml", std::string(51 << 20, ' ')}})), "limit of 50 MB");
        VERIFY_CONTAINS(tableInBrief(odsWith(odsSheet("One", odsRow(odsNumber("1", 16'000), 1'000'000)))),
                        "4,000,000 filled cells");
        VERIFY_CONTAINS(
            xlsxJobInBrief("<c><v>1</v></c>", "<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>"),
            "cell XFD1048576: it lies past the limit");
    }
};

CDADS_SUITE(WorkbookTest, "workbook")

} // namespace cdads::testing

#include "workbook_test.moc"
