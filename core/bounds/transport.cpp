#include "core/bounds/transport.h"

#include <algorithm>

namespace cdads {
namespace {

/// A source that has run out has a price, such that each demand is served only by its cheapest sources.
class TransportSolver {
public:
    TransportSolver(const Transport& transport, std::int64_t steps)
        : transport_(transport), stepsLeft_(steps), spare_(transport.supplies), prices_(spare_.size()),
          flows_(spare_.size(), std::vector<Time>(transport.demands.size())) {}

    void meetDemands() {
        for (int demand = 0; demand < std::ssize(transport_.demands); ++demand) {
            for (Time missing = transport_.demands[demand]; missing > 0 && stepsLeft_ > 0;) {
                const int source = findSpareSource(demand);
                missing -= source < 0 ? missing : send(source, missing);
            }
        }
    }

    /// The dual's value, which is a bound under any prices.
    Time bound() const {
        Time value = 0;
        for (int demand = 0; demand < std::ssize(transport_.demands); ++demand) {
            Time cheapest = never;
            for (int source = 0; source < std::ssize(prices_); ++source) {
                cheapest = std::min(cheapest, pricedCost(demand, source));
            }
            value += transport_.demands[demand] * cheapest;
        }
        for (std::size_t source = 0; source < prices_.size(); ++source) {
            value -= transport_.supplies[source] * prices_[source];
        }
        return std::max<Time>(0, value);
    }

private:
    /// How a source is reached: `demand` takes from it what it gives back to `former`.
    struct Label {
        Time distance = never;
        int demand = 0;
        int former = -1;
        bool isFinal = false;
    };

    Time pricedCost(int demand, int source) const {
        const Time cost = transport_.costs[demand][source];
        return cost == never ? never : cost + prices_[source];
    }

    void reachSources(int demand, int former) {
        const Time before = former < 0 ? 0 : labels_[former].distance - pricedCost(demand, former);
        for (int source = 0; source < std::ssize(labels_); ++source) {
            const Time cost = pricedCost(demand, source);
            if (cost != never && before + cost < labels_[source].distance) {
                labels_[source] = {before + cost, demand, former};
            }
        }
        stepsLeft_ -= 2 * std::ssize(labels_);
    }

    /// Of equally near ones, one with something to spare. -1 if none is left.
    int nearestSource() const {
        int nearest = -1;
        Time least = never;
        for (int source = 0; source < std::ssize(labels_); ++source) {
            const Time distance = labels_[source].distance;
            if (!labels_[source].isFinal &&
                (distance < least || (distance == least && nearest >= 0 && spare_[source] > 0))) {
                nearest = source;
                least = distance;
            }
        }
        return nearest;
    }

    /// Dijkstra's search, which then raises the prices of the sources that it passed.
    int findSpareSource(int demand) {
        labels_.assign(spare_.size(), {});
        std::vector<bool> isReached(transport_.demands.size());
        isReached[demand] = true;
        reachSources(demand, -1);
        int source = nearestSource();
        for (; source >= 0 && spare_[source] == 0; source = nearestSource()) {
            labels_[source].isFinal = true;
            for (int served = 0; served < demand; ++served) {
                if (flows_[source][served] > 0 && !isReached[served]) {
                    isReached[served] = true;
                    reachSources(served, source);
                }
            }
        }
        for (std::size_t passed = 0; passed < labels_.size() && source >= 0; ++passed) {
            prices_[passed] +=
                labels_[passed].isFinal ? labels_[source].distance - labels_[passed].distance : 0;
        }
        return source;
    }

    /// Along the labels, as much as it can. Returns how much.
    Time send(int spareSource, Time wanted) {
        Time amount = std::min(wanted, spare_[spareSource]);
        for (Label label = labels_[spareSource]; label.former >= 0; label = labels_[label.former]) {
            amount = std::min(amount, flows_[label.former][label.demand]);
        }
        spare_[spareSource] -= amount;
        for (int source = spareSource; source >= 0; source = labels_[source].former) {
            const Label& label = labels_[source];
            flows_[source][label.demand] += amount;
            if (label.former >= 0) {
                flows_[label.former][label.demand] -= amount;
            }
        }
        return amount;
    }

    const Transport& transport_;
    std::int64_t stepsLeft_;
    // By source.
    std::vector<Time> spare_;
    std::vector<Time> prices_;
    std::vector<Label> labels_;
    /// By source and then by demand.
    std::vector<std::vector<Time>> flows_;
};

} // namespace

Time leastTransportCost(const Transport& transport, std::int64_t steps) {
    TransportSolver solver(transport, steps);
    solver.meetDemands();
    return solver.bound();
}

} // namespace cdads
