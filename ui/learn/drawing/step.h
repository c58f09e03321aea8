#pragma once

#include "ui/learn/drawing/slide.h"

#include <functional>

namespace cdads::ui {

inline constexpr QSize slideSize(1280, 720);
/// Where a step's own picture goes, and its caption.
inline constexpr QRectF slideBody(28, 106, 1224, 522);
inline constexpr QRectF slideFoot(0, 636, 1280, 84);

/// Whose content a slide shows.
enum class Credit { ThePaper, OurReading, OurWork };

/// One slide. It owns all that it shows, so that it can be painted later and on any thread.
struct LessonStep {
    /// Its job table stands at the head of the slide.
    std::optional<LessonShop> shop;
    QString heading;
    QString caption;
    std::function<void(const Slide&, QRectF body)> paint;
    Credit credit = Credit::ThePaper;
    /// What was cut from the plan, for a slide that has no job table at its head.
    QString note{};
};

using LessonSteps = std::vector<LessonStep>;

void paintStep(const Slide& slide, const QString& lessonTitle, const LessonStep& step);

/// The shade behind a caption.
QColor captionShade(const Colours& colours);

inline QString asArgument(QString text) {
    return text;
}

inline QString asArgument(int count) {
    return QString::number(count);
}

/// Ticks are not the user's unit: pass LessonShop::time().
QString asArgument(Time) = delete;

/// Fills in all places at once, so that a "%2" in a user's name stays as it is.
template <typename... Values>
QString filled(const QString& text, const Values&... values) {
    return text.arg(asArgument(values)...);
}

} // namespace cdads::ui
