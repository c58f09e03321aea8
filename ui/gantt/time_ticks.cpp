#include "ui/gantt/time_ticks.h"

#include "core/io/report/plan_days.h"
#include "ui/style/round_step.h"
#include "ui/style/wording.h"

#include <QCoreApplication>

namespace cdads::ui {
namespace {

/// The same moment if work goes on then, and else the end of the break.
std::optional<Moment> resumption(const Calendar& calendar, Moment moment) {
    const std::optional<Moment> next = calendar.momentAt(calendar.workAt(moment), Edge::Start);
    return next ? std::optional(std::max(*next, moment)) : std::nullopt;
}

std::optional<Moment> momentNear(const Instance& instance, double ticks) {
    return instance.momentAt(std::llround(std::floor(ticks)), Edge::Start);
}

Moment nextMultiple(Moment moment, Moment step) {
    return moment + (step - (moment % step + step) % step) % step;
}

/// The first working moment of days, no closer than `gap` ticks.
std::vector<Moment> dayStarts(const Instance& instance, Moment from, double last, double gap) {
    std::vector<Moment> starts;
    for (std::optional<Moment> day = from; day && ticksAt(instance, *day) <= last;) {
        starts.push_back(*day);
        const std::optional<Moment> farEnough = momentNear(instance, ticksAt(instance, *day) + gap);
        const Moment midnight =
            Moment{dayOf(std::max(*day + secondsPerDay, farEnough.value_or(lastMoment)))} * secondsPerDay;
        day = resumption(*instance.calendar(), midnight);
        if (day && ticksAt(instance, *day) < ticksAt(instance, starts.back()) + gap) {
            day = resumption(*instance.calendar(), nextMultiple(*day + 1, secondsPerDay));
        }
    }
    return starts;
}

std::vector<TimeTick> clockTicks(const Instance& instance, double first, double last, double pixelsPerTick,
                                 const QFontMetrics& metrics) {
    const Calendar& calendar = *instance.calendar();
    const QString dayFormat = QCoreApplication::translate("GanttChart", "ddd d MMM");
    const double gap = (metrics.horizontalAdvance(Wording::clock(calendar.data().start, dayFormat)) +
                        1.5 * metrics.height()) /
                       pixelsPerTick;
    const double gapSeconds = gap * instance.scale().toDouble(1) * calendar.secondsInUnit();
    constexpr std::array<Moment, 11> steps{1, 10, 60, 300, 600, 900, 1'800, 3'600, 7'200, 14'400, 21'600};
    const auto* step = std::ranges::find_if(
        steps, [&](Moment seconds) { return static_cast<double>(seconds) >= gapSeconds; });
    const Moment shown = *momentNear(instance, first);
    const std::vector<Moment> days =
        dayStarts(instance, *resumption(calendar, Moment{dayOf(shown)} * secondsPerDay), last + gap, gap);

    std::vector<TimeTick> ticks;
    const auto add = [&](Moment moment, bool namesDay) {
        const double time = ticksAt(instance, moment);
        if (time >= first && time <= last) {
            const QString clock = moment % 60 != 0 ? "HH:mm:ss" : "HH:mm";
            ticks.push_back({time, Wording::clock(moment, namesDay ? dayFormat : clock)});
        }
    };
    for (std::size_t day = 0; day < days.size(); ++day) {
        add(days[day], true);
        const double until = day + 1 < days.size() ? ticksAt(instance, days[day + 1]) - 0.8 * gap : last;
        double taken = ticksAt(instance, days[day]);
        for (std::optional<Moment> at = std::max(days[day], shown);
             step != steps.end() && at && ticksAt(instance, *at) <= std::min(until, last);
             at = resumption(calendar, nextMultiple(*at + 1, *step))) {
            if (*at % *step == 0 && ticksAt(instance, *at) >= taken + 0.8 * gap) {
                add(*at, false);
                taken = ticksAt(instance, *at);
            }
        }
    }
    // Within one day, the first label must still say which.
    if (!ticks.empty() && !days.empty() && ticksAt(instance, days.front()) < first &&
        (days.size() == 1 || ticksAt(instance, days[1]) > last)) {
        ticks.front().label.prepend(Wording::clock(days.front(), "ddd d "));
    }
    return ticks;
}

} // namespace

std::vector<TimeTick> timeTicks(const Instance& instance, double first, double last, double pixelsPerTick,
                                const QFontMetrics& metrics) {
    if (momentNear(instance, last + 1)) {
        return clockTicks(instance, first, last, pixelsPerTick, metrics);
    }
    const int widest = metrics.horizontalAdvance(Wording::time(instance, std::llround(last)));
    const double least =
        std::max({60.0, widest + 1.5 * metrics.height(), (last - first) * pixelsPerTick / 16}) /
        pixelsPerTick;
    const Time step = std::llround(roundStep(std::max(1.0, least)));
    std::vector<TimeTick> ticks;
    for (Time time = divideRoundingUp(std::llround(std::ceil(first)), step) * step;
         static_cast<double>(time) <= last; time += step) {
        ticks.push_back({static_cast<double>(time), Wording::time(instance, time)});
    }
    return ticks;
}

std::vector<Fold> foldsWithin(const Instance& instance, double first, double last, int most) {
    const std::optional<Moment> end = momentNear(instance, last + 1);
    std::vector<Fold> folds;
    for (std::optional<Moment> at = momentNear(instance, first); end && at && *at < *end;) {
        const Moment pause = instance.calendar()->nextBreak(*at, *end);
        at = resumption(*instance.calendar(), pause);
        if (pause < *end && at) {
            folds.push_back({ticksAt(instance, pause), *at - pause >= secondsPerDay});
        }
        if (std::ssize(folds) > most) {
            return {};
        }
    }
    return folds;
}

} // namespace cdads::ui
