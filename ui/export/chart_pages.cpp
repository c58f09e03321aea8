#include "ui/export/chart_pages.h"

#include "core/analysis/figures.h"
#include "ui/export/time_axis.h"
#include "ui/gantt/decorations.h"
#include "ui/gantt/overlays.h"
#include "ui/gantt/rule_marks.h"
#include "ui/style/rule_wording.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QFontInfo>
#include <QPainter>

namespace cdads::ui {
namespace {

constexpr int headingLines = 4;
constexpr int legendIndent = 8;

Colours paperColours() {
    QPalette palette(Qt::white);
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::Text, QColor::fromRgb(0x1B1F24));
    return Colours(palette);
}

/// Sized in dots and unhinted, so that text is as wide on paper as it was measured.
QFont paperFont() {
    QFont font(QFontInfo(QFont()).family());
    font.setPixelSize(16);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

/// Rounded up to two digits, so that pages begin at times that are easy to say.
double roundSpan(double ticks) {
    const double step = std::max(1.0, std::pow(10.0, std::floor(std::log10(ticks)) - 1));
    return std::ceil(ticks / step) * step;
}

} // namespace

ChartPages::ChartPages(const Solution& solution, const QString& title, QSize size, int margin,
                       const ColourKey& key)
    : title_(title.simplified()), size_(size), margin_(margin),
      lineHeight_(QFontMetrics(paperFont()).height()) {
    scene_.colours = paperColours();
    scene_.font = paperFont();
    scene_.show(solution);
    scene_.colouring = std::make_shared<const Colouring>(*solution.instance, key);
    legend_ = Legend(*scene_.colouring);
    legend_.addTitle(tr("%1:").arg(key.title()));
    legend_.addMarks(*solution.instance);
    // On paper nothing can be looked up, so the legend takes all the lines that it needs.
    constexpr int mostLines = 30;
    legend_.arrange(scene_.font, size.width() - 2 * (margin + legendIndent), mostLines);
    parts_.push_back({0, fullSpan()});
}

ChartPages ChartPages::onPaper(const Solution& solution, const QString& title, QSize page,
                               const ColourKey& key) {
    // Labels or a tiny sheet get the layout of a larger one, scaled down.
    constexpr QSize smallest(700, 500);
    const bool isTiny = page.width() < smallest.width() || page.height() < smallest.height();
    ChartPages pages(solution, title, isTiny ? page.scaled(smallest, Qt::KeepAspectRatioByExpanding) : page,
                     0, key);
    if (pages.scene_.hasTasks()) {
        pages.addDetails();
    }
    return pages;
}

ChartPages ChartPages::asPicture(const Solution& solution, const QString& title, QSize largest,
                                 const ColourKey& key) {
    constexpr QSize usual(1'800, 900);
    ChartPages picture(solution, title, usual, 24, key);
    if (picture.scene_.hasTasks()) {
        const QSize frame = usual - picture.barArea();
        const auto within = [](double needed, int least, int most) {
            return qRound(std::clamp<double>(needed, least, std::max(least, most)));
        };
        const double width = picture.readableWidth() + frame.width();
        const double height = picture.heightWithRows(picture.lineHeight_ + 4) + frame.height();
        const double roomyHeight = picture.heightWithRows(3 * picture.lineHeight_) + frame.height();
        picture.size_ = {within(width, usual.width(), largest.width()),
                         within(height, within(roomyHeight, 0, usual.height()), largest.height())};
        picture.isCrowded_ = width > largest.width() || height > largest.height();
    }
    return picture;
}

void ChartPages::paint(QPainter& painter, int page) {
    painter.save();
    painter.fillRect(QRect({}, size_), scene_.colours.background);
    paintHeading(painter, page);
    const QPoint legendCorner(margin_ + legendIndent, size_.height() - margin_ - legend_.height());
    painter.translate(legendCorner);
    legend_.paint(painter, scene_.colours);
    painter.translate(chartRect().topLeft() - legendCorner);
    paintChart(painter, parts_.at(page));
    painter.restore();
}

QRect ChartPages::chartRect() const {
    const int legendRoom = legend_.isEmpty() ? 0 : legend_.height() + lineHeight_ / 2;
    return QRect({}, size_).adjusted(margin_, margin_ + headingLines * lineHeight_, -margin_,
                                     -margin_ - legendRoom);
}

QSize ChartPages::barArea() const {
    return chartRect().size().shrunkBy(decorationMargins(scene_, chartRect().size()));
}

double ChartPages::fullSpan() const {
    return std::max(1.0, static_cast<double>(scene_.solution->result.makespan()) * 1.02);
}

/// The width at which three bars of four have room for a short name.
double ChartPages::readableWidth() const {
    std::vector<Time> durations;
    for (const ScheduledTask& task : scene_.solution->schedule().tasks()) {
        durations.push_back(scene_.instance().rules(task.stage).duration(task.job, task.processors));
    }
    const auto quartile = durations.begin() + std::ssize(durations) / 4;
    std::ranges::nth_element(durations, quartile);
    // Long idle times must not be spread over many empty pages.
    const double mostUseful = 4.0 * lineHeight_ * scene_.instance().jobCount();
    return std::min(fullSpan() / static_cast<double>(*quartile) * 2 * lineHeight_, mostUseful);
}

double ChartPages::heightWithRows(double rowHeight) const {
    return BandLayout::withRowHeight(scene_.instance(), rowHeight, lineHeight_).height();
}

void ChartPages::addDetails() {
    const QSizeF area = barArea();
    // A little crowding is better than a second page.
    constexpr double tolerated = 1.3;
    const bool rowsFit = heightWithRows(lineHeight_ * 0.85) <= area.height();
    double columns =
        readableWidth() <= tolerated * area.width() ? 1 : std::ceil(readableWidth() / area.width());
    if (rowsFit && columns == 1) {
        return;
    }
    std::vector<Rows> strips;
    for (int halvings = 0; strips.empty() || std::ssize(strips) >= mostPages; ++halvings) {
        detailLayout_ = rowsFit ? BandLayout(scene_.instance(), area.height(), lineHeight_, 1)
                                : BandLayout::withRowHeight(
                                      scene_.instance(), std::ldexp(lineHeight_ + 4, -halvings), lineHeight_);
        strips = cutRows(area.height());
        isCrowded_ = halvings > 0;
    }
    const auto mostColumns = (mostPages - 1) / std::ssize(strips);
    isCrowded_ = isCrowded_ || columns > static_cast<double>(mostColumns);
    columns = std::min(columns, static_cast<double>(mostColumns));
    const double span = columns == 1 ? fullSpan() : roundSpan(fullSpan() / columns);
    for (int column = 0; column * span < static_cast<double>(scene_.solution->result.makespan()); ++column) {
        for (const Rows& rows : strips) {
            parts_.push_back({column * span, span, rows});
        }
    }
}

/// Between stages where it can, and between processors where one stage is higher than a page.
std::vector<ChartPages::Rows> ChartPages::cutRows(double room) const {
    std::vector<Rows> strips{{0, 0}};
    for (StageId stage = 0; stage < scene_.instance().stageCount(); ++stage) {
        const Band& band = detailLayout_.band(stage);
        if (stage > 0 && band.bottom() - strips.back().top > room) {
            strips.push_back({band.top, band.top});
        }
        while (band.bottom() - strips.back().top > room) {
            const double cut =
                band.rowTop(static_cast<int>((strips.back().top + room - band.top) / band.rowHeight));
            strips.back().bottom = cut;
            strips.push_back({cut, cut});
        }
        strips.back().bottom = band.bottom();
    }
    return strips;
}

QString ChartPages::describe(const Part& part) const {
    if (!part.rows) {
        return tr("Overview");
    }
    const Instance& instance = scene_.instance();
    const Time end =
        std::min<Time>(std::llround(part.firstTick + part.span), scene_.solution->result.makespan());
    return tr("From %1").arg(Wording::period(instance, std::llround(part.firstTick), end));
}

void ChartPages::paintHeading(QPainter& painter, int page) const {
    const Instance& instance = scene_.instance();
    const Result& result = scene_.solution->result;
    QRect room(margin_ + 8, margin_, size_.width() - 2 * margin_ - 16, 2 * lineHeight_);
    const auto write = [&](const QString& text, Qt::Alignment side) {
        painter.drawText(room, static_cast<int>(side | Qt::AlignVCenter) | Qt::TextDontClip,
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, room.width()));
    };
    painter.setFont(scene_.font);
    painter.setPen(scene_.colours.mutedText);
    const QString place =
        count() == 1 ? QString()
                     : tr("%1 · Page %2 of %3").arg(describe(parts_.at(page))).arg(page + 1).arg(count());
    write(place, Qt::AlignRight);
    const int placeWidth = painter.fontMetrics().horizontalAdvance(place) + lineHeight_;

    room.adjust(0, 0, -placeWidth, 0);
    painter.setFont(scaledFont(scene_.font, 1.6, QFont::Bold));
    painter.setPen(scene_.colours.text);
    write(title_, Qt::AlignLeft);

    const QString bound = tr("Lower bound %1").arg(Wording::timeWithUnit(instance, result.bound.value));
    QStringList figures{tr("Makespan %1").arg(Wording::timeWithUnit(instance, result.makespan())), bound,
                        Wording::quality(instance, result)};
    if (instance.calendar()) {
        figures.prepend(tr("%1 to %2")
                            .arg(QString::fromStdString(instance.timeText(0)),
                                 QString::fromStdString(instance.timeText(result.makespan(), Edge::End))));
    }
    if (const std::optional<Time> tardiness = totalTardiness(instance, *result.schedule)) {
        figures << tr("Total tardiness %1").arg(Wording::timeWithUnit(instance, *tardiness));
    }
    if (anyStage(instance, &StageRules::hasChangeovers)) {
        figures << tr("Changeovers %1")
                       .arg(Wording::timeWithUnit(instance, changeoverTime(instance, *result.schedule)));
    }
    figures << Wording::shape(instance.data());
    room = QRect(room.left(), room.bottom(), room.width() + placeWidth, lineHeight_ * 3 / 2);
    painter.setFont(scene_.font);
    const QString separator = "  ·  ";
    // The chart itself shows the shape of the plan and the lower bound.
    for (const QString& spare : {Wording::shape(instance.data()), bound}) {
        if (painter.fontMetrics().horizontalAdvance(figures.join(separator)) > room.width()) {
            figures.removeOne(spare);
        }
    }
    write(figures.join(separator), Qt::AlignLeft);
}

void ChartPages::paintChart(QPainter& painter, const Part& part) {
    if (!scene_.hasTasks()) {
        return;
    }
    const QMargins margins = decorationMargins(scene_, chartRect().size());
    QSize chart = chartRect().size();
    if (part.rows) {
        scene_.layout = detailLayout_;
    } else {
        scene_.layout = BandLayout(scene_.instance(), barArea().height(), lineHeight_, 1);
        // Where even the names of the stages need more than a page, the whole chart shrinks.
        if (scene_.layout.height() > barArea().height()) {
            scene_.layout = BandLayout::withRowHeight(scene_.instance(), 0, lineHeight_);
            const double scale =
                std::min(1.0, chart.height() / (scene_.layout.height() + margins.top() + margins.bottom()));
            painter.scale(scale, scale);
            chart /= scale;
        }
    }
    const Rows rows = part.rows.value_or(Rows{0, scene_.layout.height()});
    scene_.area = QRect({}, chart).marginsRemoved(margins);
    scene_.area.setHeight(qRound(rows.bottom - rows.top));
    scene_.scroll = rows.top;
    scene_.firstTick = part.firstTick;
    scene_.pixelsPerTick = scene_.area.width() / part.span;

    paintBands(painter, scene_);
    paintClosedHours(painter, scene_);
    paintTimeAxis(painter, scene_);
    paintDowntime(painter, scene_);
    paintChangeoversAndWaits(painter, scene_);
    bars_.paint(painter, scene_);
    paintFoldsAndNow(painter, scene_);
    paintTaskMarks(painter, scene_);
    paintMarks(painter, scene_);
    paintStageNames(painter, scene_);
}

} // namespace cdads::ui
