#include "core/io/sheet/readers.h"
#include "tests/support/checks.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "tests/support/tables.h"

#include <QDir>
#include <QRegularExpression>

namespace cdads::testing {
namespace {

using CellRows = QList<QStringList>;

QList<CellRows> sampleTables() {
    QList<CellRows> tables;
    for (const char* folder : {"tests/data/tables", "tests/data/trades"}) {
        for (const QFileInfo& file : QDir(sourcePath(folder)).entryInfoList({"*.csv"})) {
            CellRows& rows = tables.emplace_back();
            for (const QString& line : QString(contentOf(file.filePath())).split('\n').mid(0, 10)) {
                rows << line.split(QRegularExpression("[,;]"));
            }
        }
    }
    return tables;
}

qsizetype anyIndex(qsizetype size, Random& random) {
    return random.between(0, static_cast<int>(size) - 1);
}

/// Gives it a title or a column of the other table, or empties a cell.
void damage(CellRows& rows, const CellRows& other, Random& random) {
    const qsizetype column = anyIndex(rows.front().size(), random);
    const qsizetype source = anyIndex(other.front().size(), random);
    const int kind = random.between(0, 2);
    const qsizetype changed = kind == 0 ? 0 : anyIndex(rows.size(), random);
    for (qsizetype row = 0; row < rows.size(); ++row) {
        if (column < rows[row].size() && (kind == 1 || row == changed)) {
            rows[row][column] = kind == 2 ? QString() : other.value(row).value(source);
        }
    }
}

} // namespace

class DamagedTablesTest : public QObject {
    Q_OBJECT

private slots:
    void eachGivesAPlanAFaultOrAQuestionWhoseFlagsWork() {
        const QList<CellRows> samples = sampleTables();
        Random random(1);
        int asked = 0;
        for (int trial = 0; trial < 600; ++trial) {
            CellRows rows = samples[anyIndex(samples.size(), random)];
            for (int count = random.between(1, 3); count > 0; --count) {
                damage(rows, samples[anyIndex(samples.size(), random)], random);
            }
            QByteArray text;
            for (const QStringList& row : rows) {
                text += row.join('\t').remove('"').toUtf8() + '\n';
            }
            const Workbook workbook = readDelimited(text.toStdString());
            const TableReading reading = readTable(workbook);
            QVERIFY2(reading.data.has_value() != reading.fault.has_value(), text);
            TableOptions answered;
            for (const TableQuestion& question : reading.questions) {
                if (!question.isOffer) {
                    applyAnswer(question.answers.front(), answered);
                }
            }
            asked += reading.guess ? 1 : 0;
            QVERIFY2(!reading.guess || readTable(workbook, answered).data == reading.guess, text);
        }
        QVERIFY(asked > 20);
    }
};

CDADS_SUITE(DamagedTablesTest, "damaged_tables")

} // namespace cdads::testing

#include "damaged_tables_test.moc"
