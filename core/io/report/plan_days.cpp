#include "core/io/report/plan_days.h"

namespace cdads {

double ticksAt(const Instance& instance, Moment moment) {
    const Decimal work = instance.calendar()->workAt(moment);
    return work.toDouble() / instance.scale().toDouble(1);
}

std::vector<PlanDay> workingDays(const Instance& instance, Time end, int most) {
    const std::optional<Moment> last = instance.momentAt(end, Edge::End);
    std::vector<PlanDay> days;
    for (std::optional<Moment> at = instance.momentAt(0, Edge::Start); at && last && *at < *last;) {
        if (std::ssize(days) == most) {
            return {};
        }
        const Moment midnight = Moment{dayOf(*at) + 1} * secondsPerDay;
        days.push_back({dayOf(*at), ticksAt(instance, *at), ticksAt(instance, midnight)});
        at = instance.calendar()->momentAt(instance.calendar()->workAt(midnight), Edge::Start);
        at = at ? std::optional(std::max(*at, midnight)) : std::nullopt;
    }
    return days;
}

} // namespace cdads
