#include "ui/learn/drawing/slide_table.h"

#include "ui/style/wording.h"

namespace cdads::ui {
namespace {

constexpr Type smallTableType{19};

QString stageWithCount(const LessonShop& shop, StageId stage) {
    return QString("%1 (%2)").arg(shop.stage(stage), QString::number(shop.instance().processors(stage)));
}

QStringList taskCells(const LessonShop& shop, StageId stage) {
    return cellsOf(shop.allJobs(), [&](JobId job) { return shop.task(job, stage); });
}

double smallCaptionWidth(const LessonShop& shop) {
    double width = 0;
    for (StageId stage = 0; stage < shop.stageCount(); ++stage) {
        width = std::max(width, Slide::widthOf(stageWithCount(shop, stage), smallTableType));
    }
    return std::min(width + 12, 190.0);
}

} // namespace

SlideTable::SlideTable(const Slide& slide, const QRectF& room, double captionWidth, int columns,
                       double rowHeight, int typeSize)
    : slide_(slide), room_(room), captionWidth_(captionWidth), columns_(columns), rowHeight_(rowHeight),
      typeSize_(typeSize) {}

QRectF SlideTable::cell(int column) const {
    const QRectF row(room_.left() + captionWidth_, room_.top(), room_.width() - captionWidth_, rowHeight_);
    return columnOf(row, column, columns_, 0).adjusted(2, 1, -2, -1);
}

void SlideTable::light(int column, QColor Colours::*tone) const {
    slide_.box(cell(column).adjusted(0, 1, 0, -1), slide_.tint(tone), QPen(slide_.colours.*tone, 2));
}

void SlideTable::addRow(const QString& caption, const QStringList& cells, bool isBold) {
    const Type type{.size = typeSize_, .isBold = isBold};
    for (int column = 0; column < cells.size(); ++column) {
        slide_.text(cell(column), cells[column], type.centred());
    }
    const QRectF row = takeTop(room_, rowHeight_);
    slide_.text({row.topLeft(), QSizeF(captionWidth_ - 6, rowHeight_)}, caption, type);
    slide_.line(row.bottomLeft(), row.bottomRight(), QPen(slide_.colours.line, 1));
}

void SlideTable::addJobs(const QString& caption, const LessonShop& shop, const PriorityList& jobs) {
    for (int column = 0; column < std::ssize(jobs); ++column) {
        slide_.chip(cell(column), jobs[column], shop.job(jobs[column]));
    }
    addRow(caption, {});
}

void paintJobTable(const Slide& slide, const QRectF& room, const LessonShop& shop,
                   std::optional<TaskRef> lit) {
    const double rowHeight =
        std::min(110.0, room.height() / (shop.stageCount() + (shop.usesLetters() ? 2 : 1)));
    const int size = std::min(28, qRound(rowHeight * 0.62));
    SlideTable table(slide, room, room.width() * 0.28, shop.jobCount(), rowHeight, size);
    table.addJobs(LessonShop::tr("Job"), shop, shop.allJobs());
    if (shop.usesLetters()) {
        table.addRow(LessonShop::tr("Name"),
                     cellsOf(shop.allJobs(), [&](JobId job) { return Wording::job(shop.instance(), job); }));
    }
    for (StageId stage = 0; stage < shop.stageCount(); ++stage) {
        if (lit && lit->stage == stage) {
            table.light(lit->job);
        }
        table.addRow(shop.stage(stage) + ", " + LessonShop::processors(shop.instance().processors(stage)),
                     taskCells(shop, stage));
    }
}

double widthOfSmallJobTable(const LessonShop& shop) {
    double cell = 50;
    for (StageId stage = 0; stage < shop.stageCount(); ++stage) {
        for (const QString& task : taskCells(shop, stage)) {
            cell = std::max(cell, Slide::widthOf(task, smallTableType));
        }
    }
    return smallCaptionWidth(shop) + shop.jobCount() * std::min(cell + 14, 104.0);
}

void paintSmallJobTable(const Slide& slide, const QRectF& room, const LessonShop& shop) {
    SlideTable table(slide, room, smallCaptionWidth(shop), shop.jobCount(),
                     std::min(28.0, room.height() / (shop.stageCount() + 1)), smallTableType.size);
    table.addJobs({}, shop, shop.allJobs());
    for (StageId stage = 0; stage < shop.stageCount(); ++stage) {
        table.addRow(stageWithCount(shop, stage), taskCells(shop, stage));
    }
}

} // namespace cdads::ui
