#include "ui/learn/drawing/step.h"

#include "ui/learn/drawing/slide_table.h"

namespace cdads::ui {

namespace {

constexpr Type captionType{26};

/// Breaks the line between two sentences, if both parts then fit.
QString brokenAtASentence(const QString& caption, double width) {
    const auto fits = [&](const QString& part) { return Slide::widthOf(part, captionType) < width; };
    for (qsizetype stop = caption.lastIndexOf(". "); stop > 0 && !fits(caption);
         stop = caption.lastIndexOf(". ", stop - 1)) {
        if (fits(caption.left(stop + 1)) && fits(caption.mid(stop + 2))) {
            return QString(caption).replace(stop + 1, 1, '\n');
        }
    }
    return caption;
}

} // namespace

QColor captionShade(const Colours& colours) {
    return blend(colours.accent, colours.background, 0.12F);
}

void paintStep(const Slide& slide, const QString& lessonTitle, const LessonStep& step) {
    slide.painter.fillRect(QRect({}, slideSize), slide.colours.background);
    slide.painter.fillRect(slideFoot, captionShade(slide.colours));
    slide.painter.setRenderHint(QPainter::Antialiasing);
    QRectF head(slideBody.left(), 8, slideBody.width(), slideBody.top() - 16);
    if (step.shop) {
        paintSmallJobTable(slide, takeRight(head, widthOfSmallJobTable(*step.shop)), *step.shop);
        takeRight(head, 20);
    }
    QRectF title = takeTop(head, 28);
    takeLeft(title, slide.text(title, lessonTitle, {20, &Colours::accent, true}) + 16);
    if (step.credit != Credit::ThePaper) {
        const QString mark = step.credit == Credit::OurReading ? LessonShop::tr("Our reading of the paper")
                                                               : LessonShop::tr("Our own work");
        const QRectF badge =
            takeLeft(title, Slide::widthOf(mark, {.size = 16, .isBold = true}) + 20).adjusted(0, 2, 0, -2);
        slide.box(badge, slide.colours.bound);
        slide.label(badge, mark, slide.colours.bound, 16);
    }
    slide.text(takeTop(head, 42), step.heading, {30, &Colours::text, true});
    slide.text(head, step.shop ? step.shop->note() : step.note, {16, &Colours::bound});
    step.paint(slide, slideBody);
    slide.paragraph(slideFoot.adjusted(slideBody.left(), 2, -slideBody.left(), -2),
                    brokenAtASentence(step.caption, slideBody.width()), captionType);
}

} // namespace cdads::ui
