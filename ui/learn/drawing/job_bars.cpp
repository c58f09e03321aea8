#include "ui/learn/drawing/job_bars.h"

namespace cdads::ui {
namespace {

constexpr double narrowestJobBar = 4;
constexpr int jobTagSize = 15;

/// Beside the bar: the first place from its top down, and then further right, that nothing has taken.
QRectF placeOfTag(const QRectF& bar, double width, const std::vector<QRectF>& taken) {
    QRectF tag(bar.right() + 4, bar.top() + 1, width, jobTagSize + 3);
    while (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(tag); })) {
        tag.translate(0, 4);
        if (tag.bottom() > bar.bottom()) {
            tag.moveTopLeft({tag.left() + 4, bar.top() + 1});
        }
    }
    return tag;
}

} // namespace

void paintJobBars(const Slide& slide, const LessonShop& shop, std::vector<JobBar> bars) {
    // Narrow bars and outlines come last, so that no neighbour covers them.
    std::ranges::stable_sort(bars, {}, [](const JobBar& bar) {
        return std::tuple(bar.rect.width() < 3 * narrowestJobBar, bar.isMarked, -bar.rect.width());
    });
    std::vector<QRectF> taken;
    std::vector<JobBar> nameless;
    for (JobBar& bar : bars) {
        bar.rect.setWidth(std::max(bar.rect.width(), narrowestJobBar));
        const bool isNarrow = bar.rect.width() < 3 * narrowestJobBar;
        const QColor& edge = bar.isMarked ? slide.colours.text : slide.colours.background;
        slide.box(bar.rect, jobColour(bar.job), QPen(edge, (bar.isMarked ? 4 : 1.5) / (isNarrow ? 3 : 1)));
        if (slide.label(bar.rect, shop.job(bar.job), jobColour(bar.job))) {
            const double width = Slide::widthOf(shop.job(bar.job), {.size = 24, .isBold = true});
            taken.emplace_back(bar.rect.center() - QPointF(width / 2, 12), QSizeF(width, 24));
        } else {
            nameless.push_back(bar);
            taken.push_back(bar.rect);
        }
        if (slide.record != nullptr) {
            slide.record->bars.push_back({bar.rect, shop.job(bar.job)});
        }
    }
    for (const JobBar& bar : nameless) {
        const double width = Slide::widthOf(shop.job(bar.job), {.size = jobTagSize, .isBold = true}) + 7;
        const QRectF tag = taken.emplace_back(placeOfTag(bar.rect, width, taken));
        slide.line({bar.rect.right(), tag.center().y()}, {tag.left(), tag.center().y()},
                   QPen(slide.colours.text, 1));
        slide.box(tag, jobColour(bar.job), QPen(slide.colours.text, 1));
        slide.label(tag, shop.job(bar.job), jobColour(bar.job), jobTagSize);
    }
}

} // namespace cdads::ui
