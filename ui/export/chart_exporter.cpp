#include "ui/export/chart_exporter.h"

#include "ui/document/plan_document.h"
#include "ui/export/chart_file.h"
#include "ui/files/background_work.h"
#include "ui/files/file_writer.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QPrintPreviewDialog>
#include <QPrinter>

namespace cdads::ui {

ChartExporter::ChartExporter(const PlanDocument& document, FileWriter& writer, QWidget& window)
    : document_(document), writer_(writer), window_(window) {}

ChartExporter::~ChartExporter() = default;

void ChartExporter::exportToFile(const Solution& solution, const ColourKey& key) {
    const auto write = [solution, key, title = titleOf(solution)](const std::filesystem::path& path,
                                                                  const Interruption& isCancelled) {
        return writeChartFile(path, solution, title, key, isCancelled);
    };
    writer_.exportTo(
        writer_.askForPath(
            tr("Export Chart"), tr("-chart"),
            {{tr("PDF pages"), ".pdf"}, {tr("SVG drawings"), ".svg"}, {tr("PNG pictures"), ".png"}}),
        write);
}

void ChartExporter::copy(const Solution& solution, const ColourKey& key) {
    QImage image;
    const auto draw = [&image, solution, key, title = titleOf(solution)](const Interruption& isCancelled) {
        image = chartImage(solution, title, key);
        giveUpIf(isCancelled);
    };
    try {
        if (runInBackground(window_, tr("Drawing the chart…"), draw)) {
            QGuiApplication::clipboard()->setImage(image);
            emit noted(tr("Copied the chart as a picture"));
        }
    } catch (const std::exception& error) {
        emit failed(tr("Nothing was copied: %1.").arg(QString::fromStdString(error.what())));
    }
}

void ChartExporter::print(const Solution& solution, const ColourKey& key) {
    if (!printer_) {
        printer_ = std::make_unique<QPrinter>(QPrinter::HighResolution);
        printer_->setPageOrientation(QPageLayout::Landscape);
        printer_->setPageMargins({12, 12, 12, 12}, QPageLayout::Millimeter);
    }
    printer_->setDocName(titleOf(solution));
    printer_->setPageRanges({});
    QPrintPreviewDialog preview(printer_.get(), &window_);
    preview.resize(window_.size() * 0.9);
    connect(&preview, &QPrintPreviewDialog::paintRequested, this,
            [this, solution, key, title = titleOf(solution)](QPrinter* printer) {
                if (!printChart(*printer, solution, title, key)) {
                    emit failed(
                        tr("The chart was not printed: the printer or its file cannot be written to."));
                }
            });
    preview.exec();
}

QString ChartExporter::titleOf(const Solution& solution) const {
    return chartTitle(*solution.instance, document_.origin().title);
}

} // namespace cdads::ui
