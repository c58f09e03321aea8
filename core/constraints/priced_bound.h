#pragma once

#include "core/constraints/open_work.h"

namespace cdads {

/// A Lagrangian bound on the weighted tardiness. Each stage's processor time has a price in each period, and
/// each job plans alone at the least cost of tardiness and prices. The sum of those costs, less the price of
/// all the capacity, is a bound for any prices. A subgradient method raises the prices where the jobs
/// overload a stage.
class PricedBound {
public:
    /// Prices end at `horizon`. The open work must outlive it.
    PricedBound(const OpenWork& work, Time horizon);

    /// One step of the method, towards the tardiness of a known schedule.
    void adjustPrices(Time known);
    /// Once its steps have become too small to gain anything.
    bool hasSettled() const;

    /// About what the best prices so far give. It is no bound.
    double estimate() const { return bestEstimate_; }
    /// The bound under the best prices so far. Nothing if interrupted.
    std::optional<Time> bound(const Interruption& interruption = {});

    /// About how many times a step looks at a task.
    std::int64_t workOfAStep() const;

private:
    /// Jobs start only at multiples of `unit`. Where `isSafe`, each such start stands for the cheapest until
    /// the next.
    struct Grid {
        Time unit = 1;
        bool isSafe = false;
    };
    /// By stage and period, for one processor and tick.
    using Prices = std::vector<std::vector<double>>;

    void usePrices(const Prices& prices);
    double priceUntil(StageId stage, Time time) const;
    double priceOfTask(StageId stage, const Task& task, Time start, Grid grid) const;
    double planAlone(JobId piece, Grid grid);
    void addUsage(JobId piece, Grid grid, Prices& usage) const;
    void spread(std::vector<double>& periods, Time from, Time to, double size) const;
    double priceOfCapacity(const Prices& prices) const;

    const OpenWork& work_;
    Time period_;
    int periods_;
    /// Like prices: the processor time that pins and downtime leave.
    Prices capacity_;
    Prices prices_;
    Prices bestPrices_;
    Prices direction_;
    /// By stage, for the prices in use: the sum over the periods before each.
    Prices sums_;
    /// Of the last planAlone(), by stage and start on the grid: the least cost from there on.
    Prices costs_;
    double bestEstimate_ = 0;
    double stepFactor_ = 1;
    int stepsWithoutGain_ = 0;
};

} // namespace cdads
