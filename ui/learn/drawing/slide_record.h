#pragma once

#include "core/model/schedule.h"
#include "ui/learn/drawing/lesson_shop.h"

#include <QRectF>

namespace cdads::ui {

/// What was drawn on a slide, so that a caption can be held against its picture.
struct SlideRecord {
    struct Text {
        QString words;
        /// As wide as the words.
        QRectF place;
        int size = 0;
        bool isElided = false;
    };

    struct Chart {
        LessonShop shop;
        std::vector<ScheduledTask> tasks{};
        /// The times with a flag on the axis.
        std::vector<Time> flags{};
    };

    struct Bar {
        QRectF rect;
        QString name;
    };

    std::vector<Text> texts;
    std::vector<Chart> charts;
    std::vector<Bar> bars;
};

} // namespace cdads::ui
