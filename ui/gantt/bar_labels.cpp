#include "ui/gantt/bar_labels.h"

#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QPainter>

namespace cdads::ui {
namespace {

/// Both sides together.
constexpr int airBesideLabel = 2;

QStaticText laidOut(const QString& text, const QFont& font) {
    constexpr int longerThanAnyBar = 400;
    QStaticText label(Wording::shortened(text, longerThanAnyBar));
    label.setTextFormat(Qt::PlainText);
    label.prepare({}, font);
    return label;
}

/// The blank nearest to the middle; -1 if there is none.
qsizetype bestBreak(const QString& text) {
    const qsizetype middle = text.size() / 2;
    const qsizetype before = text.lastIndexOf(' ', middle);
    const qsizetype after = text.indexOf(' ', middle);
    return after < 0 || (before >= 0 && middle - before <= after - middle) ? before : after;
}

} // namespace

QStringList jobNamesOf(const Instance& instance) {
    QStringList names;
    names.reserve(instance.jobCount());
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        names << Wording::job(instance, job);
    }
    return names;
}

void BarLabels::prepare(const std::shared_ptr<const Instance>& instance, const QFont& font) {
    if (instance_ == instance && types_.front().font == font) {
        return;
    }
    instance_ = instance;
    const auto typeOf = [](const QFont& each) {
        const QFontMetrics metrics(each);
        return Type{each, metrics.capHeight(), metrics.ascent() - metrics.capHeight() / 2.0};
    };
    types_ = {typeOf(font), typeOf(scaledFont(font, 0.8))};
    lineHeight_ = QFontMetrics(font).height();
    hasShortNames_ = false;
    names_.clear();
}

const ShortNames& BarLabels::shortNames() {
    if (!std::exchange(hasShortNames_, true)) {
        if (QStringList names = jobNamesOf(*instance_); names != shortNames_.names()) {
            shortNames_ = ShortNames(std::move(names));
        }
    }
    return shortNames_;
}

bool BarLabels::paint(QPainter& painter, JobId job, const QRect& bar, const QColor& colour) {
    if (std::min(bar.width(), bar.height()) <= types_.back().letterHeight) {
        return false;
    }
    const Name& name = nameOf(job);
    painter.setPen(colour);
    for (std::size_t size = 0; size < types_.size(); ++size) {
        const Type& type = types_.at(size);
        const std::vector<Form>& forms = name.forms.at(size);
        // A form that fills its bar runs into the next bar's, so only the shortest may do that.
        const auto airFor = [&](const Form& form) { return &form == &forms.back() ? 0 : 2; };
        const auto fitsLevel = [&](const Form& form) {
            return paintLevel(painter, form.level, type, bar.adjusted(airFor(form), 0, -airFor(form), 0));
        };
        const auto fitsUpright = [&](const Form& form) {
            return paintUpright(painter, form.upright, type,
                                bar.adjusted(0, 3 * airFor(form), 0, -3 * airFor(form)));
        };
        if (fitsLevel(forms.front()) || (size == 0 && paintOnTwoLines(painter, name, bar)) ||
            std::ranges::any_of(forms, fitsLevel) || std::ranges::any_of(forms, fitsUpright) ||
            (size == 0 && paintElided(painter, job, bar))) {
            return true;
        }
    }
    return false;
}

bool BarLabels::paintLevel(QPainter& painter, const QStaticText& text, const Type& type, const QRect& box) {
    if (text.size().width() > box.width() - airBesideLabel || type.letterHeight >= box.height()) {
        return false;
    }
    if (painter.font() != type.font) {
        painter.setFont(type.font);
    }
    painter.drawStaticText(box.left() + qRound((box.width() - text.size().width()) / 2),
                           box.top() + qFloor(box.height() / 2.0 - type.letterMiddle), text);
    return true;
}

bool BarLabels::paintUpright(QPainter& painter, const QStaticText& text, const Type& type, const QRect& box) {
    if (text.size().width() > box.height() - airBesideLabel || type.letterHeight >= box.width()) {
        return false;
    }
    // The same turn for every bar, or the text would be laid out anew.
    const QTransform level = painter.transform();
    const QTransform turn = QTransform().rotate(-90);
    painter.setTransform(turn, true);
    paintLevel(painter, text, type, turn.inverted().mapRect(box));
    painter.setTransform(level);
    return true;
}

bool BarLabels::paintOnTwoLines(QPainter& painter, const Name& name, const QRect& bar) const {
    return !name.upper.text().isEmpty() && bar.height() >= 2 * lineHeight_ &&
           name.lower.size().width() <= bar.width() - airBesideLabel &&
           paintLevel(painter, name.upper, types_.front(), bar.adjusted(0, 0, 0, -lineHeight_)) &&
           paintLevel(painter, name.lower, types_.front(), bar.adjusted(0, lineHeight_, 0, 0));
}

bool BarLabels::paintElided(QPainter& painter, JobId job, const QRect& bar) {
    constexpr int fewestLetters = 3;
    const Type& type = types_.front();
    // In steps, so that zooming does not lay out every label anew.
    const int width = (bar.width() - airBesideLabel) / 4 * 4;
    QHash<int, QStaticText>& known = nameOf(job).elided;
    auto label = known.find(width);
    if (label == known.end()) {
        const QFontMetricsF metrics(type.font);
        QString text;
        const qsizetype most = std::min<qsizetype>(shortNames().names()[job].size(), width / 2);
        for (qsizetype letters = fewestLetters; letters < most; ++letters) {
            const QString longer = shortNames().elided(job, letters);
            if (metrics.horizontalAdvance(longer) > width) {
                break;
            }
            text = longer.isEmpty() ? text : longer;
        }
        label = known.insert(width, laidOut(text, type.font));
    }
    return !label->text().isEmpty() && paintLevel(painter, *label, type, bar);
}

BarLabels::Name& BarLabels::nameOf(JobId job) {
    auto name = names_.find(job);
    if (name != names_.end()) {
        return *name;
    }
    name = names_.insert(job, {});
    const QStringList& forms = shortNames().formsOf(job);
    for (std::size_t size = 0; size < types_.size(); ++size) {
        const QFont& font = types_.at(size).font;
        std::ranges::transform(forms, std::back_inserter(name->forms.at(size)), [&](const QString& form) {
            return Form{laidOut(form, font), laidOut(form, font)};
        });
    }
    if (const qsizetype blank = bestBreak(forms.front()); blank >= 0) {
        name->upper = laidOut(forms.front().left(blank), types_.front().font);
        name->lower = laidOut(forms.front().mid(blank + 1), types_.front().font);
    }
    return *name;
}

} // namespace cdads::ui
