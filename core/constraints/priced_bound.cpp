#include "core/constraints/priced_bound.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace cdads {
namespace {

/// More periods price more exactly, but the prices take longer to settle.
constexpr Time mostPeriods = 150;

Time stepsIn(Time duration, Time unit, bool roundsDown) {
    return (duration + (roundsDown ? 0 : unit / 2)) / unit;
}

} // namespace

PricedBound::PricedBound(const OpenWork& work, Time horizon)
    : work_(work), period_(1 + horizon / mostPeriods), periods_(static_cast<int>(1 + horizon / period_)),
      prices_(work.pieces().stageCount(), std::vector<double>(periods_)), bestPrices_(prices_),
      direction_(prices_), sums_(prices_), costs_(prices_) {
    capacity_ = prices_;
    for (StageId stage = 0; stage < work.pieces().stageCount(); ++stage) {
        spread(capacity_[stage], std::ranges::min(work.surroundings().releases), never,
               work.pieces().processors(stage));
        for (const BusyPeriod& busy : work.surroundings().busyAt(stage)) {
            spread(capacity_[stage], std::max(busy.from, std::ranges::min(work.surroundings().releases)),
                   busy.to, -busy.size);
        }
    }
}

void PricedBound::spread(std::vector<double>& periods, Time from, Time to, double size) const {
    for (Time period = from / period_; period < periods_ && std::max(from, period * period_) < to; ++period) {
        periods[period] += size * static_cast<double>(std::min(to, (period + 1) * period_) -
                                                      std::max(from, period * period_));
    }
}

void PricedBound::usePrices(const Prices& prices) {
    for (std::size_t stage = 0; stage < prices.size(); ++stage) {
        sums_[stage].assign(1, 0);
        for (const double price : prices[stage]) {
            sums_[stage].push_back(sums_[stage].back() + price);
        }
    }
}

double PricedBound::priceUntil(StageId stage, Time time) const {
    const std::vector<double>& sums = sums_[stage];
    const Time period = std::min<Time>(time / period_, periods_ - 1);
    const Time within = std::min(time - period * period_, period_);
    return sums[period] * static_cast<double>(period_ - within) +
           sums[period + 1] * static_cast<double>(within);
}

/// Between two starts of the grid, the price bends only where the task's end passes into the next period.
double PricedBound::priceOfTask(StageId stage, const Task& task, Time start, Grid grid) const {
    const auto priceFrom = [&](Time time) {
        return task.size * (priceUntil(stage, time + task.duration) - priceUntil(stage, time));
    };
    if (!grid.isSafe || grid.unit == 1) {
        return priceFrom(start);
    }
    const Time last = start + grid.unit - 1;
    const auto nextBend = [&](Time offset) {
        return std::min(last, divideRoundingUp(start + offset, period_) * period_ - offset);
    };
    return std::min(
        {priceFrom(start), priceFrom(last), priceFrom(nextBend(0)), priceFrom(nextBend(task.duration))});
}

/// From the last stage back. After the prices end, a job just runs.
double PricedBound::planAlone(JobId piece, Grid grid) {
    const Instance& pieces = work_.pieces();
    const Window::Dates& dates = work_.dates(piece);
    const Time steps = divideRoundingUp(periods_ * period_, grid.unit);
    const auto tardinessAt = [&dates](Time end) {
        return static_cast<double>(dates.weight) * static_cast<double>(std::max<Time>(0, end - dates.due));
    };
    const std::vector<double>* next = nullptr;
    Time first = 0;
    for (StageId stage = pieces.stageCount() - 1; stage >= 0; --stage) {
        const Task& task = pieces.task(piece, stage);
        if (task.skipped()) {
            continue;
        }
        std::vector<double>& costs = costs_[stage];
        first = std::min(
            steps, stepsIn(work_.fixed().earliestStart(work_.jobOf(piece), stage), grid.unit, grid.isSafe));
        const Time length = stepsIn(task.duration, grid.unit, grid.isSafe);
        costs.resize(steps + 1);
        costs[steps] =
            tardinessAt(std::max(steps * grid.unit, work_.fixed().earliestStart(work_.jobOf(piece), stage)) +
                        task.duration + task.tail);
        for (Time step = steps - 1; step >= first; --step) {
            const double atLeast = tardinessAt(step * grid.unit + task.duration + task.tail);
            const double later =
                next == nullptr ? atLeast : std::max(atLeast, (*next)[std::min(step + length, steps)]);
            costs[step] = std::min(costs[step + 1], priceOfTask(stage, task, step * grid.unit, grid) + later);
        }
        std::fill_n(costs.begin(), first, costs[first]);
        next = &costs;
    }
    return next->front();
}

void PricedBound::addUsage(JobId piece, Grid grid, Prices& usage) const {
    Time step = 0;
    for (StageId stage = 0; stage < work_.pieces().stageCount(); ++stage) {
        if (const Task& task = work_.pieces().task(piece, stage); !task.skipped()) {
            const std::vector<double>& costs = costs_[stage];
            while (step + 1 < std::ssize(costs) && costs[step + 1] <= costs[step]) {
                ++step;
            }
            spread(usage[stage], step * grid.unit, step * grid.unit + task.duration, task.size);
            step += stepsIn(task.duration, grid.unit, grid.isSafe);
        }
    }
}

double PricedBound::priceOfCapacity(const Prices& prices) const {
    double price = 0;
    for (std::size_t stage = 0; stage < prices.size(); ++stage) {
        price =
            std::inner_product(prices[stage].begin(), prices[stage].end(), capacity_[stage].begin(), price);
    }
    return price;
}

void PricedBound::adjustPrices(Time known) {
    // The direction keeps so much of its past, which damps the zigzag of plain subgradients.
    constexpr double memory = 0.9;
    // The steps are halved after so many without a gain.
    constexpr int patience = 20;
    const Grid grid{period_};
    usePrices(prices_);
    Prices usage(prices_.size(), std::vector<double>(periods_));
    double estimate = static_cast<double>(work_.fixedScore().tardiness) - priceOfCapacity(prices_);
    for (JobId piece = 0; piece < work_.pieces().jobCount(); ++piece) {
        if (work_.dates(piece).weight > 0) {
            estimate += planAlone(piece, grid);
            addUsage(piece, grid, usage);
        }
    }
    if (estimate > bestEstimate_) {
        bestEstimate_ = estimate;
        bestPrices_ = prices_;
        stepsWithoutGain_ = 0;
    } else if (++stepsWithoutGain_ % patience == 0) {
        stepFactor_ /= 2;
    }
    double norm = 0;
    for (std::size_t stage = 0; stage < prices_.size(); ++stage) {
        for (int period = 0; period < periods_; ++period) {
            const double overload = usage[stage][period] - capacity_[stage][period];
            double& direction = direction_[stage][period];
            direction = memory * direction + (1 - memory) * overload;
            norm += overload > 0 || prices_[stage][period] > 0 ? overload * overload : 0;
        }
    }
    const double step =
        stepFactor_ * std::max(0.0, static_cast<double>(known) - bestEstimate_) / std::max(norm, 1.0);
    for (std::size_t stage = 0; stage < prices_.size(); ++stage) {
        for (int period = 0; period < periods_; ++period) {
            prices_[stage][period] = std::max(0.0, prices_[stage][period] + step * direction_[stage][period]);
        }
    }
}

bool PricedBound::hasSettled() const {
    constexpr double smallestFactor = 0.005;
    return stepFactor_ < smallestFactor;
}

std::int64_t PricedBound::workOfAStep() const {
    return std::int64_t{work_.pieces().taskCount()} * periods_;
}

std::optional<Time> PricedBound::bound(const Interruption& interruption) {
    // A coarse grid loses up to its unit at each stage. So many looks take a few hundredths of a second.
    constexpr Time mostLooks = 2'000'000;
    const Time startsInAPeriod = std::clamp<Time>(mostLooks / workOfAStep(), 1, 64);
    const Grid grid{divideRoundingUp(period_, startsInAPeriod), true};
    usePrices(bestPrices_);
    double costs = 0;
    for (JobId piece = 0; piece < work_.pieces().jobCount(); ++piece) {
        if (interrupts(interruption)) {
            return std::nullopt;
        }
        costs += work_.dates(piece).weight > 0 ? planAlone(piece, grid) : 0;
    }
    // Far more than the rounding errors of these sums can come to.
    constexpr double margin = 1e-8;
    double scale = costs;
    for (StageId stage = 0; stage < work_.pieces().stageCount(); ++stage) {
        scale += priceUntil(stage, never) * work_.pieces().processors(stage);
    }
    const double safe = costs - priceOfCapacity(bestPrices_) - margin * scale;
    return work_.fixedScore().tardiness + static_cast<Time>(std::ceil(std::max(0.0, safe)));
}

} // namespace cdads
