#include "core/model/decimal.h"
#include "tests/support/checks.h"
#include "tests/support/suite.h"

namespace cdads::testing {

class DecimalTest : public QObject {
    Q_OBJECT

private slots:
    void readsExactly_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("value");
        QTest::addColumn<bool>("rounded");
        const auto row = [](const char* text, const char* value, bool rounded) {
            QTest::newRow(text) << text << value << rounded;
        };
        row("007", "7", false);
        row("7.50", "7.5", false);
        row(".25", "0.25", false);
        row("-0.000001", "-0.000001", false);
        row("1.5e3", "1500", false);
        row("75E-1", "7.5", false);
        row("0e999999999999", "0", false);
        row("999999999.999999", "999999999.999999", false);
        row("1.0000000000000000000000", "1", false);
        row("0.30000000000000004", "0.3", true);
        row("0.9999995", "1", true);
        row("5e-7", "0.000001", true);
        row("5e-400", "0", true);
    }

    void readsExactly() {
        QFETCH(QString, text);
        const ParsedDecimal parsed = parseDecimal(text.toStdString()).value();
        QTEST(QString::fromStdString(parsed.value.toString()), "value");
        QTEST(parsed.rounded, "rounded");
    }

    void refusesOtherText() {
        for (const char* text : {"", ".", "-", "1e", "e5", "1.2.3", "7a", "nan", "inf", "0x10", "1 2"}) {
            QVERIFY2(!parseDecimal(text), text);
        }
        VERIFY_CONTAINS(refusalOf([] { parseDecimal("99999999999999999999"); }), "too large");
        VERIFY_CONTAINS(refusalOf([] { parseDecimal("1e400"); }), "too large");
    }

    void groupsDigits() {
        QCOMPARE(Decimal(-12345675, 1).toString(",", "."), "-1.234.567,5");
        QCOMPARE(Decimal(123).toString(".", ","), "123");
    }
};

CDADS_SUITE(DecimalTest, "decimal")

} // namespace cdads::testing

#include "decimal_test.moc"
