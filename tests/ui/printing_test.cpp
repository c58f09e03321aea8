#include "core/io/json/instance_json.h"
#include "tests/support/suite.h"
#include "tests/ui/studio.h"
#include "tests/ui/svg_texts.h"
#include "tests/ui/week_plan.h"
#include "ui/export/chart_pages.h"
#include "ui/export/printing.h"
#include "ui/export/vector_file.h"
#include "ui/export/work_list_tables.h"

#include <QAction>
#include <QLabel>
#include <QLineEdit>
#include <QPrintEngine>
#include <QPrintPreviewWidget>
#include <QPrinter>

namespace cdads::testing {

constexpr auto cupsOptionsKey = static_cast<QPrintEngine::PrintEnginePropertyKey>(0xfe00);

/// Keeps its settings as Qt's engine for CUPS does, and prints nothing.
class MockCupsEngine final : public QPrintEngine {
public:
    void setProperty(PrintEnginePropertyKey key, const QVariant& value) override { values_[key] = value; }
    QVariant property(PrintEnginePropertyKey key) const override {
        return key == PPK_SupportsMultipleCopies ? QVariant(true) : values_.value(key);
    }
    bool newPage() override { return true; }
    bool abort() override { return true; }
    int metric(QPaintDevice::PaintDeviceMetric /*metric*/) const override { return 1; }
    QPrinter::PrinterState printerState() const override { return QPrinter::Idle; }

private:
    QMap<PrintEnginePropertyKey, QVariant> values_;
};

class PrinterWithEngine final : public QPrinter {
public:
    explicit PrinterWithEngine(QPrintEngine& engine) { setEngines(&engine, nullptr); }
};

QStringList textsOnPage(ui::Pages& pages, int page) {
    return textsInSvg(ui::svgOf({{}, pages.size(), [&](QPainter& painter) { pages.paint(painter, page); }}));
}

class PrintingTest : public QObject {
    Q_OBJECT

    static constexpr QSize a4{1'548, 1'054};

private slots:
    void cupsGetsTheCopiesButNotTheRange() {
        MockCupsEngine engine;
        PrinterWithEngine printer(engine);
        // As Qt's print dialog leaves it.
        engine.setProperty(cupsOptionsKey, QStringList{"job-billing", "page-ranges", "page-ranges", "2-3,5",
                                                       "number-up", "2"});
        printer.setPageRanges(QPageRanges::fromString("2-3,5"));
        printer.setPrintRange(QPrinter::PageRange);
        printer.setCopyCount(3);
        QCOMPARE(ui::takePageSequence(printer, 6), (std::vector{1, 2, 4}));
        QCOMPARE(engine.property(cupsOptionsKey).toStringList().join(' '),
                 "job-billing page-ranges number-up 2");
        QCOMPARE(printer.copyCount(), 3);
        printer.setPageOrder(QPrinter::LastPageFirst);
        QCOMPARE(ui::takePageSequence(printer, 6), (std::vector{4, 2, 1}));
        // What the dialog could not read must not print everything.
        engine.setProperty(cupsOptionsKey, QStringList{"page-ranges", ""});
        VERIFY_CONTAINS(refusalOf([&] { ui::takePageSequence(printer, 6); }), "as in 2-3,5");
    }

    void aFileGetsRangeCopiesAndOrderFromUs() {
        const QTemporaryDir folder;
        QPrinter printer;
        printer.setOutputFileName(folder.filePath("out.pdf"));
        printer.setPrintRange(QPrinter::PageRange);
        printer.setFromTo(2, 3);
        printer.setCopyCount(2);
        printer.setCollateCopies(false);
        QCOMPARE(ui::takePageSequence(printer, 4), (std::vector{1, 1, 2, 2}));
        printer.setCollateCopies(true);
        printer.setPageOrder(QPrinter::LastPageFirst);
        QCOMPARE(ui::takePageSequence(printer, 4), (std::vector{2, 1, 2, 1}));

        ui::TablePages pages(std::vector(4, ui::PaperTable{"Saw"}), a4);
        ui::printPages(printer, pages);
        QCOMPARE(contentOf(folder.filePath("out.pdf")).count("/Type /Page\n"), 4);
        printer.setFromTo(7, 9);
        VERIFY_CONTAINS(refusalOf([&] { ui::printPages(printer, pages); }),
                        "page 7-9, but the last page is 4");
    }

    void aPreviewLeavesARangeThatLimitsNothing() {
        const QTemporaryDir folder;
        QPrinter printer;
        printer.setOutputFileName(folder.filePath("preview.pdf"));
        ui::TablePages pages(std::vector(6, ui::PaperTable{"Saw"}), a4);
        ui::printPages(printer, pages);
        // The dialog of Qt 6.4 looks at this instead of at what the user has typed.
        QCOMPARE(printer.pageRanges().toString(), "1-6");
        QCOMPARE(ui::takePageSequence(printer, 8).size(), 8U);
    }

    void aLongListRepeatsItsHeadingAndLosesNothing() {
        InstanceData data{.stages = {{"<b>Saw</b>", 1}}};
        for (int job = 0; job < 45; ++job) {
            data.jobs.push_back({.name = "Job" + std::to_string(job), .tasks = {{Decimal(5)}}});
            for (int field = 0; field < 12; ++field) {
                data.jobs.back().fields.push_back(
                    {"Field" + std::to_string(field), "Value" + std::to_string(100 * job + field) + "."});
            }
        }
        ui::TablePages pages(ui::workListTables(quickSolutionOf(data), "Plan", {}), {1'054, 1'548});
        QVERIFY(pages.count() > 1);
        QString all;
        for (int page = 0; page < pages.count(); ++page) {
            const QStringList texts = textsOnPage(pages, page);
            QVERIFY(texts.contains("<b>Saw</b>") && texts.contains("Start") &&
                    texts.contains(QString("Sheet %1 of %2").arg(page + 1).arg(pages.count())));
            all += texts.join(' ');
        }
        for (const JobData& job : data.jobs) {
            for (const JobField& field : job.fields) {
                QCOMPARE(all.count(field.value.c_str()), 1);
            }
        }
    }

    void theWindowPrintsTheDayOfNowForEachMachine() {
        InstanceData data = weekPlan();
        data.now = Decimal(540);
        Studio studio;
        studio.open(fileWith(studio.path("week.json"), writeInstanceJson(data).c_str()));
        const auto refusalFor = [](QDialog& dialog, const QString& day) {
            Studio::press("Alt+F, Ctrl+A");
            Studio::type(day + '\n');
            return Studio::childOf<QLabel>(dialog, "formRefusal").text();
        };
        int previewed = 0;
        studio.answering([] { Studio::press("Ctrl+Shift+P"); },
                         {[&](QDialog& dialog) {
                              QCOMPARE(Studio::childOf<QLineEdit>(dialog, "workListFrom").text(),
                                       "2026-12-29");
                              VERIFY_CONTAINS(refusalFor(dialog, "2027-01-02"),
                                              "Saturday 2 January 2027: the plan has no working time");
                              VERIFY_CONTAINS(refusalFor(dialog, "2027-06-01"), "no work to list");
                              refusalFor(dialog, "2026-12-30");
                          },
                          [&](QDialog& dialog) {
                              previewed = Studio::childOf<QPrintPreviewWidget>(dialog).pageCount();
                              dialog.reject();
                          }});
        QCOMPARE(previewed, 13);

        studio.answering([&] { studio.find<QAction>("exportWorkLists").trigger(); },
                         {[](QDialog&) { Studio::press("Alt+S, Down, Return"); },
                          Studio::withFile(studio.path("lists.pdf"))});
        QCOMPARE(contentOf(studio.path("lists.pdf")).count("/Type /Page\n"), 2);
    }

    void chartPagesHoldWholeWeeksOrDaysOrPartsOfADay() {
        const Instance instance(weekPlan());
        const auto startsFor = [&](Time end, double capacity, int most = 199) {
            QStringList starts;
            for (const ui::PageSpan span : ui::pageSpans(instance, end, capacity, most)) {
                starts << QString::number(span.from / 480);
            }
            return starts.join(' ');
        };
        QCOMPARE(startsFor(9'000, 5'000), "0 10");
        QCOMPARE(startsFor(3'000, 2'000), "0 3 5");
        QCOMPARE(startsFor(1'000, 500), "0 1 2");
        QCOMPARE(startsFor(700, 300), "0 0.5 1");
        QCOMPARE(startsFor(9'000, 100, 4), "0 5 10 15");
    }

    void everyBarOfTheWallChartIsIdentified() {
        InstanceData data = weekPlan();
        data.jobs[16].tasks[3].duration = Decimal(1);
        const ui::Solution solution = quickSolutionOf(data);
        ui::ChartPages pages = ui::ChartPages::onPaper(solution, "Week", a4);
        QVERIFY(pages.count() > 1 && !pages.isCrowded());
        QCOMPARE(pages.listedBarCount(), 0);
        std::vector<QStringList> texts(pages.count());
        for (int page = 1; page < pages.count(); ++page) {
            texts[page] = textsOnPage(pages, page);
            QCOMPARE(std::fmod(pages.spanOf(page).from, 480), 0);
            QVERIFY(texts[page].contains("Late order") && texts[page].contains("01 stands for SO-1001"));
        }
        // Each task uses up one mention of its job, on a page that shows it.
        for (const ScheduledTask& task : solution.schedule().tasks()) {
            const QString name = solution.instance->jobName(task.job).c_str();
            bool isNamed = false;
            for (int page = 1; page < pages.count() && !isNamed; ++page) {
                const ui::PageSpan span = pages.spanOf(page);
                isNamed =
                    static_cast<double>(task.start)<span.to&& static_cast<double>(task.end)> span.from &&
                    (texts[page].removeOne(name) || texts[page].removeOne(name.right(4)) ||
                     texts[page].removeOne(name.right(2)));
            }
            QVERIFY2(isNamed, qPrintable(name));
        }
    }

    void barsWithoutRoomForACalloutAreListed() {
        InstanceData data{.stages = {{"Test", 40}}};
        data.jobs.assign(39, {.tasks = {{Decimal(1'000)}}});
        data.jobs.push_back({.name = "Speck", .tasks = {{Decimal(1)}}});
        ui::ChartPages pages = ui::ChartPages::onPaper(quickSolutionOf(data), "Flat", a4);
        QCOMPARE(pages.listedBarCount(), 1);
        QVERIFY(textsOnPage(pages, pages.count() - 1).contains("Speck"));
    }
};

CDADS_SUITE(PrintingTest, "printing")

} // namespace cdads::testing

#include "printing_test.moc"
