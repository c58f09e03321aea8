#include "core/io/table/changeover_table.h"
#include "tests/support/checks.h"
#include "tests/support/suite.h"

namespace cdads::testing {
namespace {

/// Bars stand for tabs.
QString pastedInBrief(QString text, const char* unit = "min") {
    try {
        Notes notes;
        QStringList rules;
        for (const ChangeoverRule& rule :
             readPastedChangeovers(text.replace('|', '\t').toStdString(), unit, notes)) {
            rules << QString::fromStdString(rule.from + '>' + rule.to + ' ' + rule.time.toString());
        }
        return rules.join(", ");
    } catch (const InputError& error) {
        return error.what();
    }
}

} // namespace

class PastedChangeoversTest : public QObject {
    Q_OBJECT

private slots:
    void readsAMatrixWhateverItsCorner() {
        for (const char* corner : {"|", "From \\ To|", "Colour|", "", "Changeovers at Paint\n|"}) {
            QCOMPARE(pastedInBrief(corner + QString("Red|White\r\nRed|0|30\r\nWhite|10|-\r\n")),
                     "Red>White 30, White>Red 10");
        }
        QCOMPARE(pastedInBrief("|1|2\n1|x|5\n2|0|3"), "1>2 5, 2>1 0, 2>2 3");
    }

    void followsTheDirectionThatTheLabelsState() {
        QCOMPARE(pastedInBrief("To \\ From|Red|White\nRed||30\nWhite|10|"), "White>Red 30, Red>White 10");
        QCOMPARE(pastedInBrief("||From\n||Red|White\nTo|Red||30\n|White|10|"), "White>Red 30, Red>White 10");
        QCOMPARE(pastedInBrief("To|From|Time\nRed|White|5"), "White>Red 5");
    }

    void aRowMayHoldTheTimesBeforeTheFirstTask() {
        QCOMPARE(pastedInBrief("|Red|White\nStart|5|6\nRed||30"), ">Red 5, >White 6, Red>White 30");
        QCOMPARE(pastedInBrief("|Start|Red\nStart||5\nRed|6|"), "Start>Red 5, Red>Start 6");
        QCOMPARE(pastedInBrief("From|To|Time\n|Red|5"), ">Red 5");
    }

    void readsAListWithOrWithoutTitles() {
        for (const char* titles : {"", "From|To|Time\n", "Von|Nach|Minuten\n", "Ennen|Sitten|Kesto\n"}) {
            QCOMPARE(pastedInBrief(titles + QString("Red|White|30\nWhite|Red|7,5")),
                     "Red>White 30, White>Red 7.5");
        }
    }

    void convertsToTheUnitOfThePlan() {
        QCOMPARE(pastedInBrief("From|To|Time (h)\nA|B|0.5\nB|A|10 min\nA|C|1:15"), "A>B 30, B>A 10, A>C 75");
        QCOMPARE(pastedInBrief("From|To|Minutes\nA|B|90", "h"), "A>B 1.5");
        VERIFY_CONTAINS(pastedInBrief("From|To|Time\nA|B|2 h", "days"), "cell C2: \"2 h\" is in h");
    }

    void aRefusalNamesTheCell() {
        VERIFY_CONTAINS(pastedInBrief("|A|B\nA||soon\nB|1|"), "cell C2: found \"soon\"");
        VERIFY_CONTAINS(pastedInBrief("|A|B\nA||-3\nB|1|"), "cell C2: -3 is negative");
        VERIFY_CONTAINS(pastedInBrief("|A|B\nA||1,234\nB|1|"), "cell C2: \"1,234\" is ambiguous");
        VERIFY_CONTAINS(pastedInBrief("A|B|1\nA|B|2"),
                        "cell C2: the changeover from \"A\" to \"B\" has another");
        VERIFY_CONTAINS(pastedInBrief("From|To|Time\nA||2"), "cell B2: found an empty cell");
        VERIFY_CONTAINS(pastedInBrief("Stage|From|To|Time\nCut|A|B|2\nPaint|A|B|2"),
                        "cell A3: found the stage");
        VERIFY_CONTAINS(pastedInBrief("0|5\n7|0"), "cell A1: found no changeovers");
        VERIFY_CONTAINS(pastedInBrief(""), "found no cells");
    }
};

CDADS_SUITE(PastedChangeoversTest, "pasted_changeovers")

} // namespace cdads::testing

#include "pasted_changeovers_test.moc"
