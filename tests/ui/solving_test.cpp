#include "core/model/checker.h"
#include "tests/support/suite.h"
#include "tests/ui/studio.h"
#include "ui/files/examples.h"
#include "ui/style/wording.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QGraphicsView>
#include <QPlainTextEdit>

namespace cdads::testing {

class SolvingTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Studio> studio_;
    /// No search proves it, so each goes on until it is ended.
    const QString hardPlan_ = sourcePath("tests/data/hard-40x8.hfs");

private slots:
    void init() { studio_ = std::make_unique<Studio>(); }
    void cleanup() { studio_.reset(); }

    void oneClickShowsAnExampleAndSolveProvesIt() {
        Studio::click(studio_->find<QAbstractButton>("classroom.json"));
        studio_->settle();
        QCOMPARE(studio_->label("makespan"), "32");
        QCOMPARE(studio_->label("lowerBound"), "24");
        QCOMPARE(studio_->label("quality"), "At most 33.4 % above the best possible");

        Studio::click(studio_->find<QAbstractButton>("solveButton"));
        studio_->settle();
        QCOMPARE(studio_->label("makespan"), "24");
        QCOMPARE(studio_->label("quality"), "Proven optimal");
        QVERIFY(studio_->find<QGraphicsView>().isVisible());
        VERIFY_CONTAINS(studio_->find<QPlainTextEdit>("solveLog").toPlainText(), "Makespan 24");
        QVERIFY(!studio_->find<QAbstractButton>("keepSearchingButton").isEnabled());
    }

    void everyExampleOpensWithAValidSchedule() {
        for (const ui::Example& example : ui::examples()) {
            Studio::click(studio_->find<QAbstractButton>(example.fileName));
            studio_->settle();
            QVERIFY(studio_->scene().hasTasks());
            QVERIFY(
                checkSchedule(*studio_->window().document().instance(), studio_->scene().solution->schedule())
                    .empty());
            Studio::press("Ctrl+W");
        }
    }

    void stopKeepsTheBestSoFar() {
        studio_->open(hardPlan_);
        const Time quick = studio_->session().solution()->result.makespan();
        studio_->startLongSearch();
        VERIFY_CONTAINS(studio_->label("activity"), "Searching: ");
        QVERIFY(!studio_->find<QAbstractButton>("solveButton").isEnabled());
        Studio::click(studio_->find<QAbstractButton>("stopButton"));
        studio_->settle();
        VERIFY_CONTAINS(studio_->label("activity"), "Stopped after");
        QVERIFY(studio_->scene().solution->result.makespan() < quick);
    }

    void theLimitEndsASearch() {
        studio_->open(hardPlan_);
        Studio::setLimit("0.1");
        Studio::press("F5");
        studio_->settle();
        QCOMPARE(studio_->session().run()->options.timeLimit, 0.1);
        VERIFY_CONTAINS(studio_->label("activity"), "time limit");
    }

    void theLimitFollowsTheMethodUntilItIsChanged() {
        studio_->openExample("classroom.json");
        const auto& limit = studio_->find<QDoubleSpinBox>("timeLimit");
        QCOMPARE(studio_->find<QComboBox>("method").currentText(), "CDADS+");
        QCOMPARE(limit.value(), 10);
        Studio::press("Alt+M, Down");
        QCOMPARE(limit.value(), 60);
        Studio::setLimit("7");
        Studio::press("Alt+M, Up");
        QCOMPARE(limit.value(), 7);
    }

    void aNarrowWindowKeepsItsSolveButton() {
        studio_->openExample("classroom.json");
        const auto& keepSearching = studio_->find<QAbstractButton>("keepSearchingButton");
        QCoreApplication::processEvents();
        const QWidget& controls = *keepSearching.parentWidget();
        const int tooNarrowForAllTexts = controls.geometry().right() - 20;
        studio_->window().resize(tooNarrowForAllTexts, 600);
        QTRY_VERIFY(keepSearching.width() < 2 * keepSearching.height());
        QTRY_VERIFY(studio_->find<QAbstractButton>("solveButton").isVisible());
    }

    void keepSearchingGoesOnFromTheScheduleOnShow() {
        studio_->open(hardPlan_);
        auto& keepSearching = studio_->find<QAbstractButton>("keepSearchingButton");
        studio_->startLongSearch();
        QVERIFY(!keepSearching.isEnabled());
        Studio::press("Shift+F5");
        studio_->settle();
        const Time reached = studio_->session().solution()->result.makespan();

        Studio::click(keepSearching);
        QTRY_VERIFY_WITH_TIMEOUT(!studio_->session().run()->steps.empty() && studio_->session().run()->phase,
                                 60'000);
        QCOMPARE(studio_->session().run()->steps.front().makespan, reached);
        VERIFY_CONTAINS(studio_->label("activity"), ui::Wording::phase(*studio_->session().run()->phase));
        VERIFY_CONTAINS(studio_->find<QPlainTextEdit>("solveLog").toPlainText(), "Going on with CDADS+");
    }

    void editingOpeningAndClosingDuringASearchAreSafe() {
        studio_->open(hardPlan_);
        studio_->startLongSearch();
        studio_->clickCell(0, 1);
        Studio::press("Ctrl+Del");
        QVERIFY(!studio_->session().isSearching());
        studio_->settle();
        QCOMPARE(studio_->scene().solution->schedule().tasks().size(), 312U);

        Studio::press("Ctrl+Z, F5");
        QVERIFY(studio_->session().isSearching());
        studio_->openExample("classroom.json");
        QCOMPARE(studio_->label("makespan"), "32");

        studio_->open(hardPlan_);
        Studio::press("F5, Ctrl+W");
        QVERIFY(studio_->find<QWidget>("welcomePage").isVisible());
        studio_->open(hardPlan_);
        Studio::press("F5, Ctrl+Q");
        QVERIFY(!studio_->window().isVisible());
    }

    void advancedSettingsReachTheSearch() {
        studio_->openExample("workshop.json");
        studio_->answering(
            [&] { Studio::click(studio_->find<QAbstractButton>("advancedButton")); }, {[](QDialog&) {
                Studio::press(
                    "End, Tab, Down, Tab, Down, Down, Tab, Down, Tab, Up, Up, Tab, Up, Tab, Up, Tab, "
                    "Up, Tab, Space, Tab, Space, Return");
            }});
        Studio::press("F5");
        const SearchSettings expected{PriorityRule::Spr,
                                      SchemeKind::Serial,
                                      Directions::Backward,
                                      VisitOrder::BottomFirst,
                                      2,
                                      500,
                                      1.4,
                                      true,
                                      false,
                                      3};
        QVERIFY(studio_->session().run()->options.search == expected);
        QCOMPARE(studio_->find<QAbstractButton>("advancedButton").text(), "Advanced (changed)");
    }

    void aWorseRunOffersTheEarlierSchedule() {
        studio_->openExample("workshop.json");
        studio_->solveQuickly();
        const QString searched = studio_->label("makespan");
        Studio::press("Alt+M, Down, F5");
        studio_->settle();
        QCOMPARE(studio_->session().solution()->result.method, "rule");
        QVERIFY(studio_->label("makespan") != searched);
        Studio::click(studio_->find<QAbstractButton>("noticeOffer"));
        QCOMPARE(studio_->label("makespan"), searched);
    }

    void theCommandLineCanOpenAndSolve() {
        studio_->window().start(
            {.file = sourcePath("tests/data/or-library.txt"), .instance = "Second", .solve = true});
        QTRY_VERIFY(studio_->session().run().has_value());
        studio_->settle();
        QCOMPARE(studio_->label("makespan"), "17");
    }
};

CDADS_SUITE(SolvingTest, "solving")

} // namespace cdads::testing

#include "solving_test.moc"
