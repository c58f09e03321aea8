#include "core/model/open_hours.h"

#include <algorithm>

namespace cdads {

OpenHours::OpenHours(std::span<const Stretch> open, Stretch cycle) : cycle_(cycle) {
    for (const Stretch stretch : open) {
        if (!open_.empty() && open_.back().to >= stretch.from) {
            open_.back().to = stretch.to;
        } else if (stretch.from < stretch.to) {
            open_.push_back(stretch);
        }
    }
    if (open_.front() == Stretch{0, cycle.to}) {
        *this = OpenHours();
        return;
    }
    for (const Stretch stretch : open_) {
        workedBefore_.push_back(workedBefore_.back() + stretch.to - stretch.from);
    }
    workInCycle_ = workedBefore_.back() - lookUpWork(cycle.from);
}

Time OpenHours::lookUpWork(Time time) const {
    const Time cycles = time < cycle_.to ? 0 : (time - cycle_.from) / (cycle_.to - cycle_.from);
    time -= cycles * (cycle_.to - cycle_.from);
    const auto begun = std::ranges::upper_bound(open_, time, {}, &Stretch::from) - open_.begin();
    if (begun == 0) {
        return cycles * workInCycle_ + std::min<Time>(time, 0);
    }
    return cycles * workInCycle_ + workedBefore_[begun] - std::max<Time>(0, open_[begun - 1].to - time);
}

Time OpenHours::lookUpStart(Time work) const {
    if (work < 0) {
        return work;
    }
    const Time cycles = work < workedBefore_.back() ? 0 : (work - workedBefore_.back()) / workInCycle_ + 1;
    work -= cycles * workInCycle_;
    const auto stretch = std::ranges::upper_bound(workedBefore_, work) - workedBefore_.begin() - 1;
    return cycles * (cycle_.to - cycle_.from) + open_[stretch].from + work - workedBefore_[stretch];
}

std::vector<OpenHours::Stretch> OpenHours::breaksWithin(Stretch within, std::size_t most) const {
    std::vector<Stretch> breaks;
    const bool endsWithTheFirstCycle = workInCycle_ == cycle_.to - cycle_.from;
    const Time until = endsWithTheFirstCycle ? std::min(within.to, cycle_.to) : within.to;
    for (Time time = std::max<Time>(within.from, 0); time < until && breaks.size() < most;) {
        const Time opens = nextOpen(time);
        if (opens > time) {
            breaks.push_back({time, std::min(opens, until)});
        }
        const Time length = cycle_.to - cycle_.from;
        const Time skipped = opens < cycle_.to ? 0 : (opens - cycle_.from) / length * length;
        time = skipped + std::ranges::upper_bound(open_, opens - skipped, {}, &Stretch::to)->to;
    }
    return breaks;
}

Time OpenHours::slowdown() const {
    return isAlwaysOpen() ? 1 : divideRoundingUp(cycle_.to - cycle_.from, workInCycle_);
}

int OpenHours::decimalsNeeded(TimeScale scale) const {
    const auto decimalsOf = [scale](Stretch stretch) {
        return std::max(scale.toDecimal(stretch.from).decimals(), scale.toDecimal(stretch.to).decimals());
    };
    int decimals = decimalsOf(cycle_);
    for (const Stretch stretch : open_) {
        decimals = std::max(decimals, decimalsOf(stretch));
    }
    return decimals;
}

OpenHours OpenHours::rescaled(TimeScale from, TimeScale to) const {
    const auto convert = [&](Stretch stretch) {
        return Stretch{to.toTicks(from.toDecimal(stretch.from)), to.toTicks(from.toDecimal(stretch.to))};
    };
    std::vector<Stretch> open;
    std::ranges::transform(open_, std::back_inserter(open), convert);
    return isAlwaysOpen() ? OpenHours() : OpenHours(open, convert(cycle_));
}

} // namespace cdads
