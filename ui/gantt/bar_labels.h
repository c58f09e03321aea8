#pragma once

#include "core/model/instance.h"
#include "ui/gantt/short_names.h"

#include <QFont>
#include <QHash>
#include <QStaticText>

#include <array>
#include <memory>

class QPainter;

namespace cdads::ui {

/// By job.
QStringList jobNamesOf(const Instance& instance);

/// Writes job names on bars. They stay laid out from one frame to the next.
class BarLabels {
public:
    /// Call it before each frame.
    void prepare(const std::shared_ptr<const Instance>& instance, const QFont& font);

    /// In the first way that fits: whole, on two lines, in a short form, upright, elided or in small print.
    /// False if none does.
    bool paint(QPainter& painter, JobId job, const QRect& bar, const QColor& colour);

    const ShortNames& shortNames();

private:
    /// The usual one and the small print.
    struct Type {
        QFont font;
        /// The height of a capital or a digit, and how far their middle lies below the top of the line.
        int letterHeight = 0;
        double letterMiddle = 0;
    };
    /// A text that is turned would be laid out anew, so there is one for each direction.
    struct Form {
        QStaticText level;
        QStaticText upright;
    };
    struct Name {
        /// By type, the longest first.
        std::array<std::vector<Form>, 2> forms{};
        /// Empty for a name of one word.
        QStaticText upper{};
        QStaticText lower{};
        /// By width.
        QHash<int, QStaticText> elided{};
    };

    Name& nameOf(JobId job);
    bool paintOnTwoLines(QPainter& painter, const Name& name, const QRect& bar) const;
    bool paintElided(QPainter& painter, JobId job, const QRect& bar);
    static bool paintLevel(QPainter& painter, const QStaticText& text, const Type& type, const QRect& box);
    static bool paintUpright(QPainter& painter, const QStaticText& text, const Type& type, const QRect& box);

    std::shared_ptr<const Instance> instance_;
    /// They are found when the first bar is large enough for a name.
    bool hasShortNames_ = false;
    ShortNames shortNames_;
    std::array<Type, 2> types_;
    int lineHeight_ = 0;
    QHash<JobId, Name> names_;
};

} // namespace cdads::ui
