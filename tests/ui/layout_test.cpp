#include "core/io/json/instance_json.h"
#include "tests/support/suite.h"
#include "tests/ui/studio.h"
#include "tests/ui/week_plan.h"
#include "ui/common/folding_tabs.h"
#include "ui/gantt/bar_painter.h"

#include <QHeaderView>
#include <QPainter>
#include <QScrollBar>
#include <QTabBar>

namespace cdads::testing {

class LayoutTest : public QObject {
    Q_OBJECT

    static void openWeek(Studio& studio) {
        studio.open(fileWith(studio.path("week.json"), writeInstanceJson(weekPlan()).c_str()));
        QCoreApplication::processEvents();
    }

    static int namedBarsOn(const Studio& studio) {
        QImage image(studio.find<ui::GanttChart>().size(), QImage::Format_RGB32);
        QPainter painter(&image);
        std::vector<ui::PaintedBar> bars;
        ui::BarPainter().paint(painter, studio.scene(), &bars);
        return static_cast<int>(std::ranges::count(bars, true, &ui::PaintedBar::isNamed));
    }

private slots:
    void theWeekCanBeReadOnALaptop_data() {
        QTest::addColumn<QSize>("size");
        QTest::addRow("1366") << QSize(1366, 740);
        QTest::addRow("1280") << QSize(1280, 692);
    }

    void theWeekCanBeReadOnALaptop() {
        QFETCH(const QSize, size);
        Studio studio;
        studio.window().resize(size);
        openWeek(studio);
        const auto& chart = studio.find<ui::GanttChart>();
        const int tasks = studio.scene().instance().taskCount();
        qInfo() << "The chart has" << chart.size() << "and its bars" << studio.scene().area.size() << "with"
                << namedBarsOn(studio) << "of" << tasks << "named";
        QCOMPARE(studio.window().size(), size);
        QVERIFY(chart.width() > size.width() * 3 / 5 && chart.height() > size.height() * 2 / 3);
        QVERIFY(namedBarsOn(studio) > tasks * 3 / 4);

        const auto& table = studio.find<ui::PlanTable>("jobTable");
        QCOMPARE(table.horizontalScrollBar()->maximum(), 0);
        for (int column = 0; column <= 6; ++column) {
            QVERIFY(table.columnWidth(column) >= table.horizontalHeader()->sectionSizeHint(column));
        }
    }

    void aSelectionMovesNothingUnderThePointer() {
        Studio studio;
        openWeek(studio);
        const auto& inspector = studio.find<QWidget>("inspector");
        const auto& table = studio.find<ui::PlanTable>("jobTable");
        const QRect bars = studio.scene().area;
        const int idle = inspector.height();
        studio.clickTask(22, 2);
        QTRY_VERIFY(inspector.height() > idle);
        QCOMPARE(studio.scene().area, bars);
        QVERIFY(table.viewport()->rect().contains(table.visualRect(table.currentIndex())));
        Studio::press("Esc");
        QTRY_COMPARE(inspector.height(), idle);

        const QSize cells = table.size();
        studio.clickCell(table.rowAt(table.viewport()->height() - 30), 1);
        QCoreApplication::processEvents();
        QVERIFY(studio.window().selection().job() && table.size() == cells);
    }

    void theOtherJobsStayReadableBesideTheSelectedOne() {
        Studio studio;
        studio.openExample("classroom.json");
        studio.clickTask(1, 0);
        const QRect bar = studio.scene().taskRect(*studio.scene().solution->schedule().find(2, 0));
        const QImage picture = studio.find<ui::GanttChart>().viewport()->grab(bar).toImage();
        QVERIFY(picture.pixelColor(6, 6).hsvSaturation() > ui::jobColour(2).hsvSaturation() / 3);
        int darkest = 255;
        for (int x = 0; x < picture.width(); ++x) {
            darkest = std::min(darkest, picture.pixelColor(x, picture.height() / 2).value());
        }
        QVERIFY(darkest < picture.pixelColor(6, 6).value() / 2);
    }

    void emptyPanelsTakeNoRoom() {
        Studio studio;
        Studio::press("Ctrl+N");
        studio.settle();
        auto& lower = studio.find<ui::FoldingTabs>("lowerPanel");
        QVERIFY(!lower.isVisible() && !studio.find<QWidget>("inspector").isVisible());

        studio.openExample("classroom.json");
        QTRY_VERIFY(!lower.isVisible() && studio.find<QWidget>("inspector").isVisible());
        studio.solveQuickly();
        QTRY_VERIFY(studio.find<QWidget>("progressChart").isVisible() && lower.height() > 100);
        // An edit empties the curve, but the log is still there.
        studio.clickCell(0, 1);
        Studio::type("5\n");
        QTRY_VERIFY(lower.isVisible() && lower.height() <= lower.tabBar()->sizeHint().height());
        Studio::clickTab(studio.find<QWidget>("solveLog"));
        QTRY_VERIFY(studio.find<QWidget>("solveLog").isVisible() && lower.height() > 100);
        Studio::click(studio.find<QWidget>("foldButton"));
        QVERIFY(lower.isFolded());
    }

    void aPlanWithDatesGetsTheRoomBackAfterASearch() {
        Studio studio;
        openWeek(studio);
        Studio::setLimit("3600");
        Studio::press("F5");
        const auto& lower = studio.find<ui::FoldingTabs>("lowerPanel");
        QVERIFY(lower.isVisible() && !lower.isFolded());
        Studio::press("Shift+F5");
        studio.settle();
        QVERIFY(lower.isFolded());
    }
};

CDADS_SUITE(LayoutTest, "layout")

} // namespace cdads::testing

#include "layout_test.moc"
