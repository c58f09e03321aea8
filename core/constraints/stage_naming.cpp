#include "core/constraints/stage_naming.h"

#include <algorithm>
#include <array>
#include <bit>

namespace cdads {

StageNaming::StageNaming(const FixedWork& fixed, StageId stage)
    : instance_(fixed.instance()), processors_(instance_.processors(stage)) {
    // What takes the whole stage tells no processor from another.
    const auto add = [this](Time from, Time to, const std::vector<int>& named) {
        for (std::size_t index = 0; index < named.size() && std::ssize(named) < processors_; ++index) {
            reservations_.push_back({from, to, named[index]});
        }
    };
    for (const Downtime& period : instance_.downtimeAt(stage)) {
        add(period.from, period.to, processorsIn({&period.processors, 1}));
    }
    for (const Pin& pin : instance_.pinsAt(stage)) {
        add(pin.start, pin.end, processorsIn(pin.processors));
    }
    std::ranges::stable_sort(reservations_, {}, &Reservation::from);
}

int StageNaming::name(std::span<const ScheduledTask> tasks) {
    steps_.clear();
    busyUntil_.assign(processors_, 0);
    reservedUntil_.assign(processors_, 0);
    firstToTrade_.assign(processors_, 0);
    int failures = 0;
    std::size_t next = 0;
    const auto reserveUntil = [&](Time time) {
        for (; next < reservations_.size() && reservations_[next].from <= time; ++next) {
            failures += reserve(reservations_[next]) ? 0 : 1;
        }
    };
    for (const ScheduledTask& task : tasks) {
        reserveUntil(task.start);
        start(task, next);
    }
    reserveUntil(never);
    return failures;
}

std::vector<ProcessorRange> StageNaming::processorsOf(std::size_t task) const {
    std::vector<int> held;
    for (Mask rest = steps_[task].held; rest != 0; rest &= rest - 1) {
        held.push_back(std::countr_zero(rest));
    }
    return rangesOf(held);
}

StageNaming::Mask StageNaming::freeAt(Time time) const {
    Mask free = 0;
    for (int processor = 0; processor < processors_; ++processor) {
        free |= static_cast<Mask>(busyUntil_[processor] <= time) << processor;
    }
    return free;
}

/// Takes the processors that are wanted again soonest after its end, and last those that are wanted before.
void StageNaming::start(const ScheduledTask& task, std::size_t nextReservation) {
    const Mask free = freeAt(task.start);
    const int size = instance_.task(task.job, task.stage).size;
    Mask held = 0;
    int missing = size;
    const auto take = [&](Mask among) {
        for (Mask rest = among & free & ~held; rest != 0 && missing > 0; rest &= rest - 1, --missing) {
            held |= Mask{1} << std::countr_zero(rest);
            busyUntil_[std::countr_zero(rest)] = task.end;
        }
    };
    Mask wantedBefore = 0;
    for (std::size_t index = nextReservation;
         index < std::min(reservations_.size(), nextReservation + processors_); ++index) {
        const Mask wanted = Mask{1} << reservations_[index].processor;
        wantedBefore |= reservations_[index].from < task.end ? wanted : 0;
        take(wanted & ~wantedBefore);
    }
    take(~wantedBefore);
    take(wantedBefore);
    steps_.push_back({free, held});
}

bool StageNaming::reserve(const Reservation& reservation) {
    const auto [from, to, wanted] = reservation;
    // The trades by which `wanted` can come to have the later tasks of each other processor.
    struct Trade {
        int via = 0;
        std::size_t step = 0;
    };
    std::array<Trade, mostProcessors> trades;
    const Mask goal = reservedUntil_[wanted] > from ? Mask{1} << wanted : freeAt(from);
    Mask reached = Mask{1} << wanted;
    for (std::size_t step = firstToTrade_[wanted]; step < steps_.size() && (reached & goal) == 0; ++step) {
        const Mask via = steps_[step].free & reached;
        for (Mask rest = via != 0 ? steps_[step].free & ~reached : 0; rest != 0; rest &= rest - 1) {
            if (const int other = std::countr_zero(rest); firstToTrade_[other] <= step) {
                trades[other] = {std::countr_zero(via), step};
                reached |= Mask{1} << other;
            }
        }
    }
    if ((reached & goal) == 0) {
        return false;
    }
    std::vector<int> path;
    for (int other = std::countr_zero(reached & goal); other != wanted; other = trades[other].via) {
        path.push_back(other);
    }
    for (auto other = path.rbegin(); other != path.rend(); ++other) {
        trade(wanted, *other, trades[*other].step);
    }
    busyUntil_[wanted] = reservedUntil_[wanted] = std::max(reservedUntil_[wanted], to);
    firstToTrade_[wanted] = steps_.size();
    return true;
}

/// Both are free before that step.
void StageNaming::trade(int one, int other, std::size_t from) {
    const auto swapBits = [one, other](Mask& mask) {
        const Mask differ = (mask >> one ^ mask >> other) & 1U;
        mask ^= differ << one | differ << other;
    };
    for (Step& step : std::span(steps_).subspan(from)) {
        swapBits(step.free);
        swapBits(step.held);
    }
    std::swap(busyUntil_[one], busyUntil_[other]);
}

} // namespace cdads
