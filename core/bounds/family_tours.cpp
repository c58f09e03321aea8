#include "core/bounds/family_tours.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace cdads {
namespace {

constexpr int tourPriceRounds = 150;

/// By family before and after. A way through other families can be shorter than the changeover itself.
std::vector<std::vector<Time>> shortestWays(const StageRules& rules) {
    const int count = rules.familyCount();
    std::vector ways(count, std::vector<Time>(count));
    for (FamilyId from = 0; from < count; ++from) {
        for (FamilyId to = 0; to < count; ++to) {
            ways[from][to] = rules.changeover(from, to);
        }
    }
    for (FamilyId via = StageRules::firstFamily; via < count; ++via) {
        for (std::vector<Time>& way : ways) {
            for (FamilyId to = 0; to < count; ++to) {
                way[to] = std::min(way[to], way[via] + ways[via][to]);
            }
        }
    }
    return ways;
}

/// By set of the demand's families, with Held and Karp's recursion.
std::vector<Time> shortestTours(const StageRules& rules, const TourDemand& demand) {
    const std::vector<std::vector<Time>> ways = shortestWays(rules);
    const std::size_t count = demand.visits.size();
    std::vector<Time> tours(std::size_t{1} << count, never);
    std::vector<Time> endingWith(tours.size() * count, never);
    tours.front() = 0;
    for (unsigned set = 1; set < tours.size(); ++set) {
        for (unsigned lasts = set; lasts != 0; lasts &= lasts - 1) {
            const int last = std::countr_zero(lasts);
            const FamilyId to = demand.visits[last].family;
            const unsigned rest = set ^ 1U << last;
            Time least = rest != 0 ? never : ways[demand.paysToStart ? beforeFirstTask : noFamily][to];
            for (unsigned others = rest; others != 0; others &= others - 1) {
                const int other = std::countr_zero(others);
                least =
                    std::min(least, endingWith[rest * count + other] + ways[demand.visits[other].family][to]);
            }
            endingWith[set * count + last] = least;
            tours[set] = std::min(tours[set], least);
        }
    }
    return tours;
}

/// Each visit earns its family's price, and every tour takes the set that gains most. What the visits are
/// worth, less those gains, is a bound under any prices.
Time pricedTourTime(const std::vector<Time>& tours, const TourDemand& demand, std::vector<double> prices) {
    constexpr double decay = 0.965;
    // Far more than the rounding errors of these sums can come to.
    constexpr double margin = 1e-10;
    const auto tourCount = static_cast<double>(demand.tours);
    double step = static_cast<double>(tours.back()) / static_cast<double>(prices.size());
    std::vector<double> earnings(tours.size());
    double best = 0;
    for (int round = 0; round < tourPriceRounds; ++round) {
        unsigned chosen = 0;
        double gain = 0;
        for (unsigned set = 1; set < tours.size(); ++set) {
            earnings[set] = earnings[set & (set - 1)] + prices[std::countr_zero(set)];
            if (const double own = earnings[set] - static_cast<double>(tours[set]); own > gain) {
                gain = own;
                chosen = set;
            }
        }
        double worth = 0;
        for (std::size_t index = 0; index < prices.size(); ++index) {
            const auto wanted = static_cast<double>(demand.visits[index].count);
            worth += wanted * prices[index];
            prices[index] =
                std::max(0.0, prices[index] + step * (wanted / tourCount - (chosen >> index & 1U)));
        }
        best = std::max(best, worth - tourCount * gain - margin * tourCount * earnings.back());
        step *= decay;
    }
    return static_cast<Time>(std::ceil(best));
}

} // namespace

Time leastTourTime(const StageRules& rules, const TourDemand& demand, std::int64_t steps) {
    constexpr std::int64_t mostFamilies = 14;
    const std::int64_t count = std::ssize(demand.visits);
    const std::int64_t all = rules.familyCount();
    if (count == 0 || count > mostFamilies ||
        all * all * all + ((count * count / 4 + tourPriceRounds) << count) > steps) {
        return 0;
    }
    const std::vector<Time> tours = shortestTours(rules, demand);
    if (demand.tours == 1) {
        return tours.back();
    }
    std::vector<double> prices;
    std::ranges::transform(demand.visits, std::back_inserter(prices), [&rules](TourDemand::Visits visits) {
        return static_cast<double>(
            std::min(rules.leastChangeoverTo(visits.family), rules.longestChangeover()));
    });
    return pricedTourTime(tours, demand, std::move(prices));
}

} // namespace cdads
