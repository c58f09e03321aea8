#include "tests/support/suite.h"
#include "tests/ui/slide_reading.h"
#include "tests/ui/studio.h"
#include "tests/ui/svg_texts.h"
#include "ui/learn/exercise_sheet.h"
#include "ui/learn/learn_view.h"
#include "ui/learn/lessons/challenge_lesson.h"
#include "ui/learn/lessons/scheme_lesson.h"
#include "ui/learn/lessons/tree_lesson.h"
#include "ui/learn/slide_view.h"
#include "ui/style/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QListView>
#include <QMenu>
#include <QMenuBar>
#include <QPicture>
#include <QTabBar>

namespace cdads::testing {

class LearnTest : public QObject {
    Q_OBJECT

    static ui::Lesson& lessonOf(const Studio& studio) { return studio.find<ui::LearnView>().lesson(); }
    static QString captionOf(const Studio& studio) {
        return QString(lessonOf(studio).shown().caption).replace(QChar::Nbsp, ' ');
    }

    static QStringList captionsOf(const Studio& studio) {
        QStringList captions;
        for (const ui::LessonStep& step : lessonOf(studio).steps()) {
            captions << QString(step.caption).replace(QChar::Nbsp, ' ');
        }
        return captions;
    }

    static void choose(const Studio& studio, const QString& name, const QString& keys) {
        studio.find<QComboBox>(name).setFocus();
        Studio::press(keys);
        studio.find<ui::SlideView>().setFocus();
    }

    static void dragOnSlide(Studio& studio, QPointF from, QPointF to) {
        const auto& slide = studio.find<ui::SlideView>();
        studio.dragOn(slide, slide.placement().map(from).toPoint(), slide.placement().map(to).toPoint());
    }

    /// Opens the challenge on a shop whose first stage is "Cut", with three processors.
    static void openChallenge(Studio& studio) {
        studio.open(sourcePath("tests/data/five-jobs.json"));
        Studio::press("Alt+2");
        choose(studio, "lessonShop", "Down");
        Studio::press("2");
    }

    static QByteArray exported(Studio& studio, Qt::Key entry, const QString& name) {
        studio.answering(
            [&] {
                auto& menu = Studio::childOf<QMenu>(studio.find<ui::LearnView>());
                menu.popup({});
                QTest::keyClick(&menu, entry);
            },
            {Studio::withFile(studio.path(name))});
        return contentOf(studio.path(name));
    }

    static qsizetype pagesIn(const QByteArray& pdf) { return pdf.count("/Type /Page\n"); }

private slots:
    void theRemoteAloneGoesThroughTheWholeCourse() {
        Studio studio;
        Studio::press("Alt+2, F5");
        QVERIFY(studio.window().isFullScreen() && !studio.window().menuBar()->isVisible());
        const auto& tabs = Studio::childOf<QTabBar>(studio.find<ui::LearnView>());
        for (int lesson = 0; lesson < tabs.count(); ++lesson) {
            for (int step = 0, last = lessonOf(studio).lastStep(); step <= last; ++step) {
                QCOMPARE(std::pair(tabs.currentIndex(), lessonOf(studio).step()), std::pair(lesson, step));
                Studio::press(std::array{"PgDown", "Right", "Down"}.at(step % 3));
            }
        }
        QCOMPARE(lessonOf(studio).shown().heading, "What to remember");
        Studio::press("Home, PgUp");
        QCOMPARE(lessonOf(studio).shown().heading, "The result");
        Studio::press("Esc");
        QVERIFY(!studio.window().isFullScreen() && studio.window().menuBar()->isVisible());
    }

    void theRemoteStepsWhateverWasClickedOrHasTheFocus() {
        Studio studio;
        Studio::press("Alt+2, 9");
        auto& depth = Studio::childOf<QComboBox>(lessonOf(studio), "lessonDepth");
        Studio::click(depth);
        QTest::keyClick(depth.view(), Qt::Key_Up);
        QTest::keyClick(depth.view(), Qt::Key_Return);
        Studio::activate(studio.window());
        Studio::press("PgDown, Right, Down, Up");
        QCOMPARE(depth.currentText(), "Depth 2");
        QCOMPARE(lessonOf(studio).step(), 2);
        depth.setFocus();
        Studio::press("PgDown, PgDown, Left");
        QCOMPARE(depth.currentText(), "Depth 2");
        QCOMPARE(lessonOf(studio).step(), 3);
    }

    void playsAndPauses() {
        const Studio studio;
        Studio::press("Alt+2, 6, Space, Space, Right, Right, Left");
        QCOMPARE(lessonOf(studio).step(), 2);
        choose(studio, "speed", "Down, Down");
        Studio::press("Space");
        QTRY_COMPARE(lessonOf(studio).step(), lessonOf(studio).lastStep());
    }

    void aDraggedBarKeepsTheRuleOfTheChallenge() {
        Studio studio;
        openChallenge(studio);
        const ui::SlideGantt chart = studio.find<ui::ChallengeLesson>().chart();
        dragOnSlide(studio, chart.rectOf(0, 4, 11).center(), chart.rectOf(0, 11, 18).center());
        const SlideReading seen(lessonOf(studio).shown());
        QCOMPARE(seen.row("Cut").join(' '), "A C D B E");
        QCOMPARE(seen.row("Weld").join(' '), "A B C D E");
        QCOMPARE(seen.task(0, "B", "Weld")->start, 18);
        QCOMPARE(seen.task(0, "C", "Weld")->start, 18);
        VERIFY_CONTAINS(captionOf(studio), "takes 33");
    }

    void theOptimumIsHiddenUntilItIsAskedFor() {
        Studio studio;
        openChallenge(studio);
        const std::vector<ui::OrderRow> rows = studio.find<ui::ChallengeLesson>().orderRows();
        dragOnSlide(studio, rows[0].chipRect(1).center(), rows[0].chipRect(3).center());
        QVERIFY(SlideReading(lessonOf(studio).shown()).texts().filter("24").isEmpty() &&
                !captionOf(studio).contains("24"));
        Studio::press("Right");
        VERIFY_CONTAINS(captionOf(studio), "At Weld, move");
        Studio::press("Right");
        VERIFY_CONTAINS(captionOf(studio), "takes 24, and no schedule is shorter. Yours takes 9 more");
        // Weld takes A, D, C, B, E.
        Studio::press("Shift+Down, Ctrl+Left, Ctrl+Left, Shift+Right, Ctrl+Right");
        VERIFY_CONTAINS(captionOf(studio), "yours is as short");
    }

    void theListOfTheSchemesCanBeDragged() {
        Studio studio;
        Studio::press("Alt+2, 3, Right");
        const ui::OrderRow row = studio.find<ui::SchemeLesson>().orderRows().front();
        dragOnSlide(studio, row.chipRect(3).center(), row.chipRect(0).center());
        QCOMPARE(studio.find<QComboBox>("lessonRule").currentText(), "Your own order");
        VERIFY_CONTAINS(captionOf(studio),
                        QString("At time 0, job %1 starts at Weld").arg(QChar('A' + row.jobs[3])));
    }

    void strategiesWalkThePapersFigure() {
        const Studio studio;
        Studio::press("Alt+2, 7, Right");
        VERIFY_CONTAINS(captionOf(studio), "It takes 20 visits to see all 8 leaves");
        Studio::press("Right, Right, Right, Right");
        QCOMPARE(lessonOf(studio).shown().heading, "DADS: depth-bounded adjacent discrepancy search");
        const SlideReading seen(lessonOf(studio).shown());
        int visit = 0;
        for (const QString leaf : {"000", "100", "010", "001", "110", "011", "111"}) {
            QCOMPARE(seen.cell(QString("Iteration %1").arg(leaf.count('1')), "Leaf", leaf),
                     QString::number(++visit));
        }
        choose(studio, "lessonTree", "Down");
        VERIFY_CONTAINS(captionOf(studio), "it sees 11 of the 24 leaves");
    }

    void theSearchClimbsPrunesAndRestarts() {
        const Studio studio;
        Studio::press("Alt+2, 9");
        const QStringList captions = captionsOf(studio);
        QCOMPARE(captions.filter("restarts").size(), 1);
        QVERIFY(captions.filter("The search climbs").size() >= 2 && !captions.filter("is pruned").isEmpty());
        VERIFY_CONTAINS(captions.last(), "proves it optimal");

        auto& slide = studio.find<ui::SlideView>();
        Studio::click(
            slide,
            slide.placement().map(ui::SearchPicture::treeRoom().bottomRight() - QPointF(9, 9)).toPoint());
        VERIFY_CONTAINS(captionOf(studio), "you chose");
        QCOMPARE(unfoundedSentence(captionOf(studio), SlideReading(lessonOf(studio).shown())), "");
        Studio::press("Ctrl+Right, Ctrl+Right");
        VERIFY_CONTAINS(captionOf(studio), "climbs");
        Studio::click(studio.find<QCheckBox>("lessonPastBound"));
        QCOMPARE(captionsOf(studio).filter("restarts").size(), 3);
    }

    void theOpenPlanIsCutAndItsNamesStayText() {
        Studio studio;
        studio.open(fileWith(
            studio.path("own.json"),
            contentOf(sourcePath("resources/examples/machine-vision.json"))
                .replace(R"("stages": [)", R"("stages": [{"name": "<b>A&B %2</b>", "processors": 9},)")
                .replace(R"("tasks": [)", R"("tasks": [{"duration": 2.5, "size": 4},)")));
        Studio::press("Alt+2");
        choose(studio, "lessonShop", "Down");
        Studio::press("3, Right");
        VERIFY_CONTAINS(captionOf(studio), "starts at <b>A&B %2</b>.");
        const QString text = textsInSvg(exported(studio, Qt::Key_S, "slide.svg")).join('\n');
        VERIFY_CONTAINS(text, "Cut to 5 of ");
        VERIFY_CONTAINS(text, "<b>A&B");
    }

    void slidesLessonsAndTheCourseBecomeOnePdf() {
        Studio studio;
        Studio::press("Alt+2, 4, Right");
        QCOMPARE(pagesIn(exported(studio, Qt::Key_S, "slide.pdf")), 1);
        QCOMPARE(pagesIn(exported(studio, Qt::Key_L, "lesson.pdf")), 5);
        const qsizetype pages = pagesIn(exported(studio, Qt::Key_C, "course.pdf"));
        qsizetype steps = 0;
        for (const ui::Lesson* lesson : studio.window().findChildren<ui::Lesson*>()) {
            steps += std::ssize(lesson->steps());
        }
        QCOMPARE(pages, steps);
        QCOMPARE(lessonOf(studio).step(), 1);
        QCOMPARE(pagesIn(exported(studio, Qt::Key_E, "exercises.pdf")), 4);
    }

    void theExerciseSheetHasItsAnswersOnlyInTheSolution() {
        Studio studio;
        studio.open(sourcePath("tests/data/five-jobs.json"));
        const std::vector<ui::SheetPage> pages =
            ui::exerciseSheet(ui::LessonShop(Instance(studio.plan()), ui::fitsOnASheet));
        std::array<QString, 2> texts;
        std::array<std::size_t, 2> bars{};
        for (std::size_t page = 0; page < pages.size(); ++page) {
            QPicture nowhere;
            QPainter painter(&nowhere);
            ui::SlideRecord record;
            pages[page]({painter, ui::Colours(ui::lightPalette()), &record});
            const std::size_t half = 2 * page / pages.size();
            bars.at(half) += record.bars.size();
            for (const ui::SlideRecord::Text& text : record.texts) {
                QVERIFY2(!text.isElided && QRectF({}, ui::sheetSize).contains(text.place),
                         qPrintable(text.words));
                texts.at(half) += QString(text.words).replace(QChar::Nbsp, ' ') + '\n';
            }
        }
        QVERIFY(bars[0] == 0 && bars[1] >= 30);
        for (const char* answer :
             {"NSPT: C A D B E", "The makespan is 28", "0\n20\n21\n7\n3\n24\nCut", "The lower bound is 24",
              "CDADS climbs to A D C B E", "takes 24. It meets the lower bound"}) {
            VERIFY_CONTAINS(texts[1], answer);
            QVERIFY2(!texts[0].contains(answer), answer);
        }
    }

    void thePlanCannotBeChangedUnseen() {
        Studio studio;
        studio.openExample("classroom.json");
        studio.clickCell(0, 1);
        Studio::type("19\n");
        Studio::press("Alt+2, Ctrl+Z, F5, Esc");
        QVERIFY(studio.window().document().isModified() && !studio.session().run());
        Studio::press("Alt+1, Ctrl+Z");
        QVERIFY(!studio.window().document().isModified());
    }
};

CDADS_SUITE(LearnTest, "learn")

} // namespace cdads::testing

#include "learn_test.moc"
