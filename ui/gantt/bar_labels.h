#pragma once

#include "core/model/instance.h"

#include <QFont>
#include <QHash>
#include <QStaticText>

#include <memory>

class QPainter;

namespace cdads::ui {

/// Writes job names on bars. They stay laid out from one frame to the next.
class BarLabels {
public:
    /// Call it before each frame, and give the painter the same font.
    void prepare(const std::shared_ptr<const Instance>& instance, const QFont& font);

    /// In the first way that fits: whole, on two lines, upright, elided, or not at all. False in that case.
    bool paint(QPainter& painter, JobId job, const QRect& bar, const QColor& colour);

    /// An order number keeps its end, where it differs from the others. Any other name keeps its beginning.
    static QString shortened(const QString& name, const QFont& font, int width);

private:
    struct Name {
        QStaticText whole;
        QStaticText upright;
        /// Empty for a name of one word.
        QStaticText upper{};
        QStaticText lower{};
        /// By width.
        QHash<int, QStaticText> elided{};
    };

    Name& nameOf(JobId job);
    /// Empty if too little of the name would be left.
    const QStaticText& elide(Name& name, int width) const;
    QStaticText laidOut(const QString& text) const;

    std::shared_ptr<const Instance> instance_;
    QFont font_;
    int letterHeight_ = 0;
    int lineHeight_ = 0;
    QHash<JobId, Name> names_;
};

} // namespace cdads::ui
