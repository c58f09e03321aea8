#include "core/bounds/changeover_bound.h"

#include "core/bounds/family_tours.h"
#include "core/bounds/transport.h"

#include <utility>

namespace cdads {
namespace {

/// Counts by family, in which a task counts once for each processor that it holds.
class FamilyCounts {
public:
    FamilyCounts(const Instance& instance, const TaskGroup& group, Time head)
        : rules_(instance.rules(group.stage)), lanes_(group.lanes()), held_(rules_.familyCount()),
          widest_(held_), exits_(held_) {
        for (const JobId job : group.jobs) {
            const Time size = group.sizeOf(instance.task(job, group.stage));
            held_[rules_.family(job)] += size;
            widest_[rules_.family(job)] = std::max(widest_[rules_.family(job)], size);
        }
        // Other tasks of the stage may come between those of the group, and shorten the way.
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            if (const Pin* pin = instance.pin(job, group.stage); pin == nullptr || pin->start >= head) {
                exits_[rules_.family(job)] += group.sizeOf(instance.task(job, group.stage));
            }
        }
        exits_[beforeFirstTask] = lanes_;
        for (FamilyId family = StageRules::firstFamily; family < rules_.familyCount(); ++family) {
            if (held_[family] > 0) {
                needed_.push_back(family);
            }
        }
    }

    const std::vector<FamilyId>& needed() const { return needed_; }
    Time freeEntries() const { return lanes_ + exits_[noFamily]; }
    Time entryCost(FamilyId family) const {
        return std::min(rules_.leastChangeoverTo(family), rules_.longestChangeover());
    }

    /// Each at its cheapest, and the dearest of them free.
    Time byCheapestEntries() const {
        std::vector<std::pair<Time, Time>> costsAndCounts;
        for (const FamilyId family : needed_) {
            costsAndCounts.emplace_back(entryCost(family), widest_[family]);
            costsAndCounts.emplace_back(std::min(entryCost(family), rules_.changeover(family, family)),
                                        held_[family] - widest_[family]);
        }
        std::ranges::sort(costsAndCounts, std::greater());
        Time free = freeEntries();
        Time total = 0;
        for (const auto& [cost, count] : costsAndCounts) {
            total += cost * std::max<Time>(0, count - free);
            free = std::max<Time>(0, free - count);
        }
        return total;
    }

    /// Each task can be followed only once. This is strong where families have few tasks.
    Time byTransport(FirstChangeovers first, std::int64_t steps) const {
        if (std::ssize(needed_) * rules_.familyCount() * 4 > steps) {
            return 0;
        }
        Transport transport{.supplies = exits_};
        for (const FamilyId family : needed_) {
            std::vector<Time> costs(exits_.size());
            for (FamilyId from = 0; from < rules_.familyCount(); ++from) {
                const bool isFree = from == beforeFirstTask && first == FirstChangeovers::Free;
                costs[from] = isFree ? 0 : rules_.changeover(from, family);
            }
            if (costs[family] > 0 && held_[family] > widest_[family]) {
                transport.demands.push_back(held_[family] - widest_[family]);
                transport.costs.push_back(costs);
            }
            costs[family] = never;
            transport.demands.push_back(widest_[family]);
            transport.costs.push_back(std::move(costs));
        }
        return leastTransportCost(transport, steps);
    }

    /// Each processor's families must hang together. This is strong where there are few families.
    Time byTours(FirstChangeovers first, std::int64_t steps) const {
        TourDemand demand{.tours = freeEntries(),
                          .paysToStart = first == FirstChangeovers::Counted && exits_[noFamily] == 0};
        for (const FamilyId family : needed_) {
            demand.visits.push_back({family, widest_[family]});
        }
        return leastTourTime(rules_, demand, steps);
    }

private:
    const StageRules& rules_;
    int lanes_;
    // By family. The first two are of the group's tasks.
    std::vector<Time> held_;
    std::vector<Time> widest_;
    std::vector<Time> exits_;
    std::vector<FamilyId> needed_;
};

} // namespace

Time leastChangeoverTime(const Instance& instance, const TaskGroup& group, Time head, FirstChangeovers first,
                         std::int64_t steps) {
    if (!instance.rules(group.stage).hasChangeovers()) {
        return 0;
    }
    const FamilyCounts counts(instance, group, head);
    return std::max(
        {counts.byCheapestEntries(), counts.byTransport(first, steps), counts.byTours(first, steps)});
}

std::vector<Time> leastChangeoverTimeByCount(const Instance& instance, const TaskGroup& group, Time head) {
    const StageRules& rules = instance.rules(group.stage);
    const FamilyCounts counts(instance, group, head);
    std::vector<int> tasksOfFamily(rules.familyCount());
    for (const JobId job : group.jobs) {
        ++tasksOfFamily[rules.family(job)];
    }
    std::vector<Time> entryCosts;
    std::ranges::transform(counts.needed(), std::back_inserter(entryCosts),
                           [&counts](FamilyId family) { return counts.entryCost(family); });
    std::ranges::sort(entryCosts);
    // At best the largest families come first, and are the cheapest to enter.
    std::vector<Time> times(std::exchange(tasksOfFamily[noFamily], 0));
    std::ranges::sort(tasksOfFamily, std::greater());
    Time total = 0;
    for (Time entered = 0; entered < std::ssize(entryCosts); ++entered) {
        total += entered < counts.freeEntries() ? 0 : entryCosts[entered - counts.freeEntries()];
        times.insert(times.end(), tasksOfFamily[entered], total);
    }
    return times;
}

} // namespace cdads
