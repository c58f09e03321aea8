#include "core/model/recipe.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "tests/ui/studio.h"
#include "tests/ui/svg_texts.h"
#include "tests/ui/week_plan.h"
#include "ui/export/chart_file.h"
#include "ui/export/chart_pages.h"
#include "ui/files/background_work.h"

#include <QApplication>
#include <QClipboard>
#include <QPainter>
#include <QPrintPreviewWidget>
#include <QProgressDialog>
#include <QTimer>

#include <set>
#include <thread>

namespace cdads::testing {
namespace {

QImage pageImage(ui::ChartPages& pages, int page) {
    QImage image(pages.size(), QImage::Format_RGB32);
    QPainter painter(&image);
    pages.paint(painter, page);
    return image;
}

bool showsColour(const QImage& image, const QColor& colour) {
    const std::span pixels(reinterpret_cast<const QRgb*>(image.constBits()), image.sizeInBytes() / 4);
    return std::ranges::find(pixels, colour.rgb()) != pixels.end();
}

} // namespace

class ChartExportTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QByteArray exported(const ui::Solution& solution, const QString& name, const QString& title = "Plan") {
        ui::writeChartFile(folder_.filePath(name).toStdString(), solution, title);
        return contentOf(folder_.filePath(name));
    }

private slots:
    void namesStayTextInSvg() {
        InstanceData data = shop("3 1/3/9 1/9 1/9 1").data();
        data.stages[0].name = "<i>Мельница";
        data.jobs[0].name = "<b>A&B</b>";
        data.jobs[1].name = "零件";
        data.jobs[2].name = "bell\a";
        const QStringList texts = textsInSvg(exported(quickSolutionOf(data), "names.svg", "</title>&\\1"));
        QCOMPARE(texts.count("</title>&\\1"), 2);
        for (const char* name : {"<i>Мельница", "<b>A&B</b>", "零件"}) {
            VERIFY_CONTAINS(texts.join(QString()), name);
        }
        VERIFY_CONTAINS(texts.join('|'), "Proven optimal");
    }

    void aSmallChartIsOneVectorPage() {
        const QByteArray pdf =
            exported(quickSolutionOf(generateInstance({8, 3, RecipeType::EqualStages, 1})), "small.pdf");
        QCOMPARE(pdf.count("/Type /Page\n"), 1);
        QVERIFY(pdf.contains("/Font") && !pdf.contains("/Subtype /Image"));
    }

    void everyRowIsOnADetailPage() {
        // Each job has a colour of its own, and only the last stage's last rows hold the last one.
        InstanceData data{.stages = {{"", 70}, {"", 9}, {"", 60}}};
        for (int job = 0; job < 12; ++job) {
            data.jobs.push_back({.tasks = {{}, {}, {}}});
            data.jobs.back().tasks[job < 7 ? 0 : 2] = {Decimal(5), job < 7 ? 10 : 12};
        }
        ui::ChartPages pages = ui::ChartPages::onPaper(quickSolutionOf(data), "Tall", {1'000, 700});
        QVERIFY(pages.count() > 5 && !pages.isCrowded());
        std::set<JobId> seen;
        for (int page = 1; page < pages.count(); ++page) {
            const QImage image = pageImage(pages, page);
            for (JobId job = 0; job < 12; ++job) {
                if (!seen.contains(job) && showsColour(image, ui::jobColour(job))) {
                    seen.insert(job);
                }
            }
        }
        QCOMPARE(seen.size(), 12U);
    }

    void aLongChartIsCutInTimeWithinTheLimit() {
        const auto pagesOf = [](int jobs) {
            return ui::ChartPages::onPaper(
                quickSolutionOf(generateInstance({jobs, 2, RecipeType::EqualStages, 1})), "Long",
                {1'000, 700});
        };
        QVERIFY(pagesOf(100).count() > 2 && !pagesOf(100).isCrowded());
        const ui::ChartPages longest = pagesOf(5'000);
        QVERIFY(longest.count() <= ui::ChartPages::mostPages && longest.isCrowded());
    }

    void aPlanWithoutTasksGivesAPage() {
        QVERIFY(!QImage::fromData(exported(quickSolutionOf(shop("1 1/1/0 1").data()), "empty.png")).isNull());
    }

    void theWindowExportsCopiesAndPrintsOnWhite() {
        Studio studio;
        studio.openExample("workshop.json");
        studio.find<QAction>("darkTheme").trigger();
        Studio::press("Ctrl++, Ctrl++");
        studio.answering([] { Studio::press("Ctrl+Shift+E"); }, {Studio::withFile(studio.path("chart.png"))});
        studio.answering([] { Studio::press("Ctrl+Shift+C"); }, {});
        studio.find<QAction>("systemTheme").trigger();
        const QImage file(studio.path("chart.png"));
        QCOMPARE(file.pixelColor(1, 1), QColor(Qt::white));
        QCOMPARE(QGuiApplication::clipboard()->image().convertToFormat(file.format()), file);
        QCOMPARE(file,
                 ui::chartImage(*studio.session().solution(), QString::fromStdString(studio.plan().name)));

        int previewed = 0;
        studio.answering([] { Studio::press("Ctrl+P"); }, {[&](QDialog& dialog) {
                             previewed = Studio::childOf<QPrintPreviewWidget>(dialog).pageCount();
                             dialog.reject();
                         }});
        QCOMPARE(previewed, 1);
    }

    void slowWorkCanBeCancelled() {
        QWidget window;
        QTimer user;
        connect(&user, &QTimer::timeout, [] {
            if (auto* dialog = qobject_cast<QProgressDialog*>(QApplication::activeModalWidget())) {
                Studio::withButton("Cancel")(*dialog);
            }
        });
        user.start(20);
        QVERIFY(!ui::runInBackground(window, "Working", [](const Interruption& isCancelled) {
            for (;; std::this_thread::sleep_for(std::chrono::milliseconds(5))) {
                ui::giveUpIf(isCancelled);
            }
        }));
        QVERIFY(QApplication::activeModalWidget() == nullptr);
    }
};

CDADS_SUITE(ChartExportTest, "chart_export")

} // namespace cdads::testing

#include "chart_export_test.moc"
