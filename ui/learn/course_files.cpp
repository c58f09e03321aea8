#include "ui/learn/course_files.h"

#include "ui/export/vector_file.h"
#include "ui/files/background_work.h"
#include "ui/learn/exercise_sheet.h"
#include "ui/style/theme.h"

namespace cdads::ui {
namespace {

/// Files are light, whatever the window's theme.
FileWriter::Write writePages(QString title, QSize size, int resolution,
                             std::function<std::vector<SheetPage>()> makePages) {
    return [title = std::move(title), size, resolution, makePages = std::move(makePages),
            colours = Colours(lightPalette())](const std::filesystem::path& path,
                                               const Interruption& isCancelled) {
        std::vector<Drawing> drawings;
        for (SheetPage& page : makePages()) {
            drawings.push_back({title, size,
                                [&, page = std::move(page)](QPainter& painter) {
                                    giveUpIf(isCancelled);
                                    page({painter, colours});
                                },
                                resolution});
        }
        const bool isSvg = QString::fromStdString(path.string()).endsWith(".svg", Qt::CaseInsensitive);
        return FileWriter::bytes((isSvg ? svgOf(drawings.front()) : pdfOf(drawings)).toStdString())(
            path, isCancelled);
    };
}

} // namespace

FileWriter::Write writeSlides(QString title, std::vector<TitledStep> slides) {
    return writePages(std::move(title), slideSize, Drawing().dotsPerInch, [slides = std::move(slides)] {
        std::vector<SheetPage> pages;
        pages.reserve(slides.size());
        for (const TitledStep& each : slides) {
            pages.emplace_back([each](const Slide& slide) { paintStep(slide, each.lessonTitle, each.step); });
        }
        return pages;
    });
}

FileWriter::Write writeExerciseSheet(const Instance& plan) {
    return writePages(LessonShop::tr("Exercises"), sheetSize, sheetResolution,
                      [shop = LessonShop(plan, fitsOnASheet)] { return exerciseSheet(shop); });
}

} // namespace cdads::ui
