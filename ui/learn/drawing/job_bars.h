#pragma once

#include "ui/learn/drawing/slide.h"

namespace cdads::ui {

/// A job's bar, whose width stands for a time.
struct JobBar {
    QRectF rect;
    JobId job = 0;
    bool isMarked = false;
};

/// Every bar stays visible, however short it is. One that is too narrow for its name gets a tag beside it.
void paintJobBars(const Slide& slide, const LessonShop& shop, std::vector<JobBar> bars);

} // namespace cdads::ui
