#include "ui/export/page_breaks.h"

#include "core/io/report/plan_days.h"

#include <cmath>
#include <utility>

namespace cdads::ui {
namespace {

double longestOf(std::span<const PageSpan> spans) {
    double longest = 0;
    for (const PageSpan span : spans) {
        longest = std::max(longest, span.to - span.from);
    }
    return longest;
}

/// As few pages as hold them, filled evenly. Each of them must fit on a page.
void appendJoined(std::span<const PageSpan> units, double capacity, std::vector<PageSpan>& pages) {
    const auto count = std::ssize(units);
    const auto fitting =
        static_cast<Time>(std::clamp(capacity / longestOf(units), 1.0, static_cast<double>(count)));
    const Time each = divideRoundingUp(count, divideRoundingUp(count, fitting));
    for (Time first = 0; first < count; first += each) {
        pages.push_back({units[first].from, units[std::min<Time>(first + each, count) - 1].to});
    }
}

void appendParts(PageSpan day, double capacity, double end, std::vector<PageSpan>& pages) {
    const double length = (day.to - day.from) / std::ceil((day.to - day.from) / capacity);
    for (int part = 0; day.from + (part + 0.5) * length < day.to && day.from + part * length < end; ++part) {
        pages.push_back({day.from + part * length, day.from + (part + 1) * length});
    }
}

std::vector<PageSpan> spansByCalendar(std::span<const PlanDay> days, double end, double capacity) {
    std::vector<std::vector<PageSpan>> daysByWeek;
    std::vector<PageSpan> weeks;
    std::optional<int> monday;
    for (const PlanDay& day : days) {
        if (std::exchange(monday, day.day - weekdayOf(day.day)) != day.day - weekdayOf(day.day)) {
            daysByWeek.emplace_back();
            weeks.push_back({day.from});
        }
        daysByWeek.back().push_back({day.from, day.to});
        weeks.back().to = day.to;
    }
    std::vector<PageSpan> pages;
    if (longestOf(weeks) <= capacity) {
        appendJoined(weeks, capacity, pages);
        return pages;
    }
    for (const std::vector<PageSpan>& week : daysByWeek) {
        if (longestOf(week) <= capacity) {
            appendJoined(week, capacity, pages);
        } else {
            std::ranges::for_each(week, [&](PageSpan day) { appendParts(day, capacity, end, pages); });
        }
    }
    return pages;
}

/// Rounded up to two digits, so that pages begin at times that are easy to say.
double roundSpan(double ticks) {
    const double step = std::max(1.0, std::pow(10.0, std::floor(std::log10(ticks)) - 1));
    return std::ceil(ticks / step) * step;
}

} // namespace

std::vector<PageSpan> pageSpans(const Instance& instance, Time end, double capacity, int most) {
    constexpr int mostDays = 20'000;
    const double length = std::max(1.0, static_cast<double>(end));
    capacity = std::max(capacity, length / most);
    const std::vector<PlanDay> days = workingDays(instance, end, mostDays);
    std::vector<PageSpan> pages;
    // Whole days leave part of each page empty, so the limit may call for more on a page.
    while (!days.empty() && (pages.empty() || std::ssize(pages) > most)) {
        pages = spansByCalendar(days, length, capacity);
        capacity *= 1.25;
    }
    if (days.empty()) {
        const double span = roundSpan(length / std::min<double>(std::ceil(length / capacity), most));
        for (int page = 0; page * span < length; ++page) {
            pages.push_back({page * span, (page + 1) * span});
        }
    }
    return pages;
}

} // namespace cdads::ui
