#include "tests/support/checks.h"
#include "tests/support/suite.h"
#include "ui/experiments/gap_charts.h"
#include "ui/experiments/plot_file.h"

#include <QChartView>
#include <QGraphicsTextItem>
#include <QXmlStreamReader>

#include <cmath>
#include <map>

namespace cdads::testing {

class GapChartsTest : public QObject {
    Q_OBJECT

    /// By the value at the place where each is drawn.
    struct AxisLabels {
        std::map<double, QString> across;
        std::map<double, QString> up;
    };

    static AxisLabels labelsOf(std::unique_ptr<QChart> owned) {
        QChart& chart = *owned;
        QChartView view(owned.release());
        view.resize(600, 400);
        view.show();
        QCoreApplication::processEvents();
        AxisLabels labels;
        for (QGraphicsItem* item : view.scene()->items()) {
            const auto* text = qgraphicsitem_cast<QGraphicsTextItem*>(item);
            if (text == nullptr || !text->isVisible() ||
                !text->toPlainText().contains(QRegularExpression("^-?\\d"))) {
                continue;
            }
            const QPointF middle = chart.mapFromScene(text->sceneBoundingRect().center());
            const QPointF value = chart.mapToValue(middle);
            if (middle.y() > chart.plotArea().bottom() + 5) {
                labels.across[std::pow(10, value.x())] = text->toPlainText();
            } else {
                labels.up[value.y()] = text->toPlainText();
            }
        }
        return labels;
    }

    static double numberIn(const QString& label) { return QLocale().toDouble(label.section(' ', 0, 0)); }

    static Study studyWith(double limit) { return {.contenders = {{"One", {.timeLimit = limit}}}}; }

    /// Its bound is 10,000.
    static std::vector<StudyRun> runOf(double seconds, int makespan) {
        StudyRun run{
            .makespan = Decimal(makespan), .paperBound = Decimal(10'000), .steps = {{0, Decimal(makespan)}}};
        run.result.seconds = seconds;
        return {run};
    }

private slots:
    void eachTimeStandsAtItsPlace_data() {
        QTest::addColumn<double>("limit");
        QTest::addColumn<double>("longestRun");
        QTest::addColumn<double>("lastLabel");
        for (const double limit : {0.01, 0.05, 0.1, 0.12, 0.5, 0.95, 1.0, 2.0, 10.0, 60.0, 86'400.0}) {
            QTest::addRow("%g s", limit) << limit << limit * 1.003 << limit;
        }
        QTest::addRow("all end early") << 60.0 << 0.3 << 0.5;
        QTest::addRow("all end at once") << 60.0 << 0.0001 << 0.01;
        QTest::addRow("one overshoots") << 0.01 << 0.4 << 0.5;
    }

    void eachTimeStandsAtItsPlace() {
        QFETCH(double, limit);
        QFETCH(double, longestRun);
        QFETCH(double, lastLabel);
        const AxisLabels labels = labelsOf(ui::gapCurves(studyWith(limit), runOf(longestRun, 10'500), {}));
        QVERIFY(labels.across.size() >= 2);
        for (const auto& [seconds, label] : labels.across) {
            QVERIFY2(std::abs(numberIn(label) / seconds - 1) < 0.06,
                     qPrintable(label + " at " + QString::number(seconds)));
        }
        QCOMPARE(numberIn(labels.across.rbegin()->second), lastLabel);
    }

    void eachGapStandsAtItsPlace() {
        for (const int makespan : {10'000, 10'003, 10'045, 10'100, 10'730, 13'000, 250'000}) {
            for (const auto plot : {ui::gapCurves, ui::gapBoxPlots}) {
                const AxisLabels labels = labelsOf(plot(studyWith(1), runOf(1, makespan), {}));
                QVERIFY(labels.up.size() >= 2);
                const double step = std::next(labels.up.begin())->first - labels.up.begin()->first;
                for (const auto& [gap, label] : labels.up) {
                    QVERIFY2(!label.startsWith('-') && std::abs(numberIn(label) - gap) < step / 10,
                             qPrintable(label + " at " + QString::number(gap)));
                }
            }
        }
    }

    void aDrawingHasEachNameInFull() {
        const QString name = "<b>CDADS</b> (serial, backward, bottom first, depth 5) & Co ";
        Study study;
        std::vector<StudyRun> runs;
        for (std::size_t index = 0; index < 3; ++index) {
            study.contenders.push_back({name.toStdString() + std::to_string(index), {}});
            runs.emplace_back(runOf(1, 10'500).front()).contender = index;
        }
        for (const auto plot : {ui::gapCurves, ui::gapBoxPlots}) {
            QXmlStreamReader svg(ui::plotFileOf(plot(study, runs, ui::lookOnPaper()), "Title", "plot.SVG"));
            QStringList texts;
            while (!svg.atEnd()) {
                if (svg.readNext() == QXmlStreamReader::Characters && !svg.isWhitespace()) {
                    texts << svg.text().toString();
                }
            }
            QVERIFY(!svg.hasError());
            QVERIFY2(texts.filter(name).size() == 3, qPrintable(texts.join('|')));
            QCOMPARE(texts.filter("above the optimum or bound").size(), 1);
        }
    }
};

CDADS_SUITE(GapChartsTest, "gap_charts")

} // namespace cdads::testing

#include "gap_charts_test.moc"
