#pragma once

#include "ui/learn/drawing/step.h"

namespace cdads::testing {

/// A slide as a student sees it: texts in their places, and charts. Numbers are in the user's unit.
class SlideReading {
public:
    explicit SlideReading(const ui::LessonStep& step);

    const ui::SlideRecord& record() const { return record_; }

    /// The rest of the first text in the picture that begins so. Empty if there is none.
    QString textAfter(const QString& beginning) const;
    /// The texts to the right of that one in its line, from left to right, and short of `until`.
    QStringList row(const QString& caption, double until = 1280) const;
    /// The text in the line of `caption` that stands under, or over, `heading` in the line of `headings`.
    QString cell(const QString& caption, const QString& headings, const QString& heading) const;
    /// The texts under that one, from the top down.
    QStringList column(const QString& heading) const;
    /// In the order of drawing.
    QStringList texts() const;

    double makespan(int chart) const;
    double flag(int chart) const;
    /// The task that was drawn last.
    const ScheduledTask& newest(int chart) const { return record_.charts.at(chart).tasks.back(); }
    /// Null if it is not drawn.
    const ScheduledTask* task(int chart, const QString& job, const QString& stage) const;
    const ui::LessonShop& shop(int chart) const { return record_.charts.at(chart).shop; }
    double time(int chart, Time ticks) const { return shop(chart).instance().scale().toDouble(ticks); }

private:
    std::vector<ui::SlideRecord::Text> lineOf(const QString& caption) const;

    ui::SlideRecord record_;
    /// Without the head and the caption.
    std::vector<ui::SlideRecord::Text> picture_;
};

/// NaN for a text that is not a number. A sign of "at least" and a unit are passed over.
double numberIn(QString text);

/// The first sentence of the caption with a number that the picture does not bear out. Empty if there is
/// none.
QString unfoundedSentence(const QString& caption, const SlideReading& picture);

} // namespace cdads::testing
