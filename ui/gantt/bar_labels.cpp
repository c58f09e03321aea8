#include "ui/gantt/bar_labels.h"

#include "ui/style/wording.h"

#include <QPainter>

namespace cdads::ui {
namespace {

void drawCentred(QPainter& painter, const QStaticText& text, const QRect& box) {
    const QSize spare = box.size() - text.size().toSize();
    painter.drawStaticText(box.left() + spare.width() / 2, box.top() + spare.height() / 2, text);
}

/// The blank nearest to the middle; -1 if there is none.
qsizetype bestBreak(const QString& text) {
    const qsizetype middle = text.size() / 2;
    const qsizetype before = text.lastIndexOf(' ', middle);
    const qsizetype after = text.indexOf(' ', middle);
    return after < 0 || (before >= 0 && middle - before <= after - middle) ? before : after;
}

} // namespace

void BarLabels::prepare(const std::shared_ptr<const Instance>& instance, const QFont& font) {
    if (instance_ != instance || font_ != font) {
        instance_ = instance;
        font_ = font;
        letterHeight_ = QFontMetrics(font).ascent();
        lineHeight_ = QFontMetrics(font).height();
        names_.clear();
    }
}

bool BarLabels::paint(QPainter& painter, JobId job, const QRect& bar, const QColor& colour) {
    constexpr int padding = 4;
    if (std::min(bar.width(), bar.height()) < letterHeight_) {
        return false;
    }
    Name& name = nameOf(job);
    const int width = bar.width() - padding;
    painter.setPen(colour);
    if (name.whole.size().width() <= width) {
        drawCentred(painter, name.whole, bar);
    } else if (!name.upper.text().isEmpty() && bar.height() >= 2 * lineHeight_ &&
               std::max(name.upper.size().width(), name.lower.size().width()) <= width) {
        drawCentred(painter, name.upper, bar.adjusted(0, 0, 0, -lineHeight_));
        drawCentred(painter, name.lower, bar.adjusted(0, lineHeight_, 0, 0));
    } else if (bar.width() >= lineHeight_ && name.whole.size().width() <= bar.height() - padding) {
        // The same turn for every bar, or the text would be laid out anew.
        const QTransform level = painter.transform();
        const QTransform turn = QTransform().rotate(-90);
        painter.setTransform(turn, true);
        drawCentred(painter, name.upright, turn.inverted().mapRect(bar));
        painter.setTransform(level);
    } else if (width >= 2 * letterHeight_ && !elide(name, width).text().isEmpty()) {
        drawCentred(painter, elide(name, width), bar);
    } else {
        return false;
    }
    return true;
}

BarLabels::Name& BarLabels::nameOf(JobId job) {
    auto name = names_.find(job);
    if (name == names_.end()) {
        constexpr int longerThanAnyBar = 400;
        const QString text = Wording::job(*instance_, job).left(longerThanAnyBar);
        name = names_.insert(job, {.whole = laidOut(text), .upright = laidOut(text)});
        if (const qsizetype blank = bestBreak(text); blank >= 0) {
            name->upper = laidOut(text.left(blank));
            name->lower = laidOut(text.mid(blank + 1));
        }
    }
    return *name;
}

QString BarLabels::shortened(const QString& name, const QFont& font, int width) {
    const bool isNumber = !name.isEmpty() && name.back().isDigit() && !name.contains(' ');
    return QFontMetrics(font).elidedText(name, isNumber ? Qt::ElideLeft : Qt::ElideRight, width);
}

const QStaticText& BarLabels::elide(Name& name, int width) const {
    constexpr int fewestLetters = 3;
    // In steps, so that zooming does not lay out every label anew.
    const int stepped = width - width % 4;
    auto label = name.elided.find(stepped);
    if (label == name.elided.end()) {
        const QString text = shortened(name.whole.text(), font_, stepped);
        label = name.elided.insert(stepped, laidOut(text.size() > fewestLetters ? text : QString()));
    }
    return *label;
}

QStaticText BarLabels::laidOut(const QString& text) const {
    QStaticText label(text);
    label.setTextFormat(Qt::PlainText);
    label.prepare({}, font_);
    return label;
}

} // namespace cdads::ui
