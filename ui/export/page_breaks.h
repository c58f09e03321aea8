#pragma once

#include "core/model/instance.h"

namespace cdads::ui {

/// In ticks.
struct PageSpan {
    double from = 0;
    double to = 0;
};

/// Cuts the time until `end` into at most `most` pages of about `capacity` ticks. With a calendar they hold
/// whole weeks, whole days of one week, or equal parts of one day. Else they begin at round numbers.
std::vector<PageSpan> pageSpans(const Instance& instance, Time end, double capacity, int most);

} // namespace cdads::ui
