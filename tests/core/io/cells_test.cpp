#include "core/io/json/instance_json.h"
#include "core/io/pasted_table.h"
#include "core/io/table/typed_task.h"
#include "core/io/text/formats.h"
#include "tests/support/checks.h"
#include "tests/support/suite.h"

namespace cdads::testing {
namespace {

QString retyped(const char* cell, char decimalMark = '.') {
    Notes notes;
    return QString::fromStdString(writeTaskCell(readTaskCell(cell, 3, decimalMark, notes), decimalMark));
}

InstanceData pasted(const char* text) {
    Notes notes;
    return readPastedTable(readCellGrid(text), '.', notes);
}

} // namespace

class CellsTest : public QObject {
    Q_OBJECT

private slots:
    void aTypedTimeMayHaveAUnitOfItsOwn() {
        Notes notes;
        const auto read = [&](const char* text, const char* unit) {
            return writeTaskCell(readTypedTask(text, 2, unit, '.', notes), '.');
        };
        for (const char* text : {"90", "1:30", "1.5h", "1,5 h", "1h30", "1h 30m", "90 min", "5400 s"}) {
            QCOMPARE(read(text, "min"), "90");
        }
        QCOMPARE(read("45m", "h"), "0.75");
        QCOMPARE(read("1h x2", "min"), "60 x2");
        QCOMPARE(read("1:30", "s"), "90");
        QCOMPARE(read("2 d", "days"), "2");
        QVERIFY(notes.all().empty());
        QCOMPARE(read("20 min", "h"), "0.333333");
        QCOMPARE(notes.all().size(), 1U);
        VERIFY_CONTAINS(refusalOf([&] { read("1h", ""); }), "expected a plain number");
        VERIFY_CONTAINS(refusalOf([&] { read("2 d", "min"); }), "no fixed length");
        VERIFY_CONTAINS(refusalOf([&] { read("1,500 h", "min"); }), "ambiguous");
        VERIFY_CONTAINS(refusalOf([&] { read("-1h", "min"); }), "negative");
        VERIFY_CONTAINS(refusalOf([&] { read("1h x3", "min"); }), "has only 2");
        VERIFY_CONTAINS(refusalOf([&] { read("999999999 h", "s"); }), "limit");
        VERIFY_CONTAINS(refusalOf([&] { read("1:75", "min"); }), "expected a duration");
    }

    void readsTasksAsPeopleTypeThem() {
        for (const char* cell : {"7.5 x2", "7.5x2", " 7,5 X 2 ", "7.50*2", "7.5 ×2"}) {
            QCOMPARE(retyped(cell), "7.5 x2");
        }
        for (const char* cell : {"", " ", "-", "0", "0 x9"}) {
            QCOMPARE(retyped(cell), "");
        }
        QCOMPARE(retyped("1,234", ','), "1,234");
    }

    void refusesWhatItCouldMisread() {
        VERIFY_CONTAINS(refusalOf([] { retyped("1,234"); }), "ambiguous");
        VERIFY_CONTAINS(refusalOf([] { retyped("1.234", ','); }), "write 1234 or 1,234");
        VERIFY_CONTAINS(refusalOf([] { retyped("7 x4"); }), "has only 3");
        for (const char* cell : {"7 2", "7 x", "x2", "1:30", "soon"}) {
            VERIFY_CONTAINS(refusalOf([&] { retyped(cell); }), "expected a duration");
        }
    }

    void theClipboardKeepsAwkwardNames() {
        const CellGrid grid{{"=1+1", "a\tb", ""}, {"say \"hi\"", "two\nlines", "'=x"}};
        QVERIFY(writeCellGrid(grid).starts_with("'=1+1\t"));
        QVERIFY(readCellGrid(writeCellGrid(grid)) == grid);
        QVERIFY(readCellGrid("\"5\" pipe\t1\r\nb\t2\r\n") == (CellGrid{{"\"5\" pipe", "1"}, {"b", "2"}}));
    }

    void findsHeaderAndNamesInAPastedTable() {
        const InstanceData named = pasted("Order\tSaw\tMill\n4711\t1.5\t4 x2\n\n4712\t\t3\n");
        QCOMPARE(writeHfs(named), "2 2\n1 2\n1.5 1  4 2\n0 1  3 1\n");
        QCOMPARE(named.jobs[1].name, "4712");
        QCOMPARE(named.stages[1].name, "Mill");
        QCOMPARE(writeHfs(pasted("1\t2\n3\t4\n")), "2 2\n1 1\n1 1  2 1\n3 1  4 1\n");
        QCOMPARE(pasted("Shaft\t2\nLid\t4\n").jobs[0].name, "Shaft");
        QCOMPARE(pasted("Saw\tMill\n1\t2\n").stages.size(), 2U);
    }

    void aWordAmongNumbersIsAnError() {
        VERIFY_CONTAINS(refusalOf([] { pasted("A\t1\t2\nB\tsoon\t4\n"); }), "cell B2");
        VERIFY_CONTAINS(refusalOf([] { pasted("1\t2\nn/a\t4\n5\t6\n"); }), "cell A2");
        VERIFY_CONTAINS(refusalOf([] { pasted("just some words"); }), "no table of jobs");
    }
};

CDADS_SUITE(CellsTest, "cells")

} // namespace cdads::testing

#include "cells_test.moc"
