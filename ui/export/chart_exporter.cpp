#include "ui/export/chart_exporter.h"

#include "core/io/base/files.h"
#include "core/model/input_error.h"
#include "ui/document/plan_document.h"
#include "ui/export/chart_file.h"
#include "ui/export/chart_pages.h"
#include "ui/export/printing.h"
#include "ui/export/work_list_dialog.h"
#include "ui/files/background_work.h"
#include "ui/files/file_writer.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QPrintPreviewDialog>
#include <QPrinter>
#include <QToolBar>

namespace cdads::ui {

ChartExporter::ChartExporter(const PlanDocument& document, FileWriter& writer, QWidget& window)
    : document_(document), writer_(writer), window_(window) {}

ChartExporter::~ChartExporter() = default;

void ChartExporter::exportToFile(const Solution& solution, const Colouring& colouring, Inquiry inquiry) {
    const auto write = [solution, colouring, inquiry, title = titleOf(solution)](
                           const std::filesystem::path& path, const Interruption& isCancelled) {
        return writeChartFile(path, solution, title, colouring, isCancelled, inquiry);
    };
    writer_.exportTo(
        writer_.askForPath(
            tr("Export Chart"), tr("-chart"),
            {{tr("PDF pages"), ".pdf"}, {tr("SVG drawings"), ".svg"}, {tr("PNG pictures"), ".png"}}),
        write);
}

void ChartExporter::copy(const Solution& solution, const Colouring& colouring, Inquiry inquiry) {
    QImage image;
    const auto draw = [&image, solution, colouring, inquiry,
                       title = titleOf(solution)](const Interruption& isCancelled) {
        image = chartImage(solution, title, colouring, inquiry);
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

void ChartExporter::print(const Solution& solution, const Colouring& colouring, Inquiry inquiry) {
    preview(titleOf(solution), [solution, colouring, inquiry, title = titleOf(solution)](QSize page) {
        return std::make_unique<ChartPages>(ChartPages::onPaper(solution, title, page, colouring, inquiry));
    });
}

void ChartExporter::exportWorkLists(const Solution& solution) {
    const QString planTitle = titleOf(solution);
    const std::vector<PaperTable> tables = askForWorkLists(window_, Solution(solution), planTitle);
    if (tables.empty()) {
        return;
    }
    const auto write = [&tables, title = tr("%1, work lists").arg(planTitle)](
                           const std::filesystem::path& path, const Interruption& isCancelled) {
        TablePages pages(tables, pdfLayoutSize());
        writeFile(path, pdfOf(pages, title, isCancelled).toStdString());
        return std::vector<std::string>();
    };
    writer_.exportTo(
        writer_.askForPath(tr("Export Work Lists"), tr("-work-lists"), {{tr("PDF pages"), ".pdf"}}), write);
}

void ChartExporter::printWorkLists(const Solution& solution) {
    const QString title = titleOf(solution);
    const std::vector<PaperTable> tables = askForWorkLists(window_, Solution(solution), title);
    if (!tables.empty()) {
        preview(tr("%1, work lists").arg(title),
                [&tables](QSize page) { return std::make_unique<TablePages>(tables, page); });
    }
}

void ChartExporter::preview(const QString& title,
                            const std::function<std::unique_ptr<Pages>(QSize)>& layOut) {
    if (!printer_) {
        printer_ = std::make_unique<QPrinter>(QPrinter::HighResolution);
        printer_->setPageOrientation(QPageLayout::Landscape);
        printer_->setPageMargins({12, 12, 12, 12}, QPageLayout::Millimeter);
    }
    printer_->setDocName(title);
    // What was chosen for the last printout must not shape this one, or its preview.
    printer_->setPrintRange(QPrinter::AllPages);
    printer_->setPageRanges({});
    printer_->setPageOrder(QPrinter::FirstPageFirst);
    printer_->setCopyCount(1);
    QPrintPreviewDialog dialog(printer_.get(), &window_);
    // Qt gives the preview's last button, Print, no key.
    if (const auto* buttons = dialog.findChild<QToolBar*>();
        buttons != nullptr && !buttons->actions().isEmpty()) {
        buttons->actions().constLast()->setShortcut(QKeySequence::Print);
    }
    dialog.resize(window_.size() * 0.9);
    connect(&dialog, &QPrintPreviewDialog::paintRequested, this, [&](QPrinter* printer) {
        try {
            printPages(*printer, *layOut(layoutSizeFor(*printer)));
        } catch (const InputError& error) {
            emit failed(tr("Nothing was printed: %1.").arg(QString::fromStdString(error.what())));
        }
    });
    dialog.exec();
}

QString ChartExporter::titleOf(const Solution& solution) const {
    return chartTitle(*solution.instance, document_.origin().title);
}

} // namespace cdads::ui
