#include "core/problems/plain/list_annealing.h"

#include "core/generation/parallel_scheme.h"
#include "core/kernels/list_batch.h"
#include "core/search/annealing.h"

#include <algorithm>
#include <cassert>

namespace cdads {
namespace {

/// The same on every processor, however many lanes it has, so that the search takes the same steps.
constexpr std::int64_t neighboursAtOnce = 32;

void moveOneJob(PriorityList& list, Random& random) {
    const int last = static_cast<int>(list.size()) - 1;
    const int from = random.between(0, last);
    const int to = random.between(0, last);
    if (random.between(0, 1) == 0) {
        std::swap(list[from], list[to]);
    } else {
        moveInList(list, from, to);
    }
}

/// Side by side in vector lanes where that pays, or else one by one.
void evaluateLists(std::span<ListBatch::Entry> entries, Time cutoff, const ListBatch& batch, Scheme& scheme) {
    const std::size_t lanes = batch.capacity(cutoff);
    if (lanes == 0) {
        for (ListBatch::Entry& entry : entries) {
            entry.makespan = scheme.generate(entry.list, cutoff).value_or(cutoff);
        }
        return;
    }
    for (std::size_t done = 0; done < entries.size(); done += lanes) {
        batch.evaluate(entries.subspan(done, std::min(lanes, entries.size() - done)), cutoff);
    }
}

class JobList final : public Neighbourhood {
public:
    JobList(const TwoWayShop& shop, const ListedTimetable& start, Stint& stint)
        : shop_(shop), batch_(shop.facing(start.direction)),
          scheme_(shop.facing(start.direction)), best_{start.list, start.direction}, current_(start.list) {
        scheme_.setInterruption([&stint] { return stint.over(); });
        keep(current_, stint);
        makespan_ = best_.makespan();
    }

    const ListedTimetable& best() const { return best_; }

    void step(Stint& stint, double temperature) override {
        Random& random = stint.random();
        neighbours_.resize(stint.allowed(neighboursAtOnce));
        for (ListBatch::Entry& neighbour : neighbours_) {
            neighbour.list = current_;
            moveOneJob(neighbour.list, random);
        }
        const Time cutoff = makespan_ + 1 + static_cast<Time>(drawTolerance(random, temperature));
        evaluateLists(neighbours_, cutoff, batch_, scheme_);
        const ListBatch::Entry& shortest =
            *std::ranges::min_element(neighbours_, {}, &ListBatch::Entry::makespan);
        if (shortest.makespan < std::min(cutoff, best_.makespan())) {
            keep(shortest.list, stint);
        }
        if (const ListBatch::Entry* chosen =
                drawAmong(neighbours_, &ListBatch::Entry::makespan, cutoff, temperature, random)) {
            current_ = chosen->list;
            makespan_ = chosen->makespan;
            assert(scheme_.generate(current_).value_or(makespan_) == makespan_);
        }
        stint.countEvaluations(std::ssize(neighbours_));
    }

private:
    void keep(const PriorityList& list, Stint& stint) {
        if (const std::optional<Time> makespan = scheme_.generate(list)) {
            best_ = {list, best_.direction,
                     shop_.forwardFrom(best_.direction, {scheme_.startTimes(), *makespan})};
            stint.report(*best_.timetable);
        }
    }

    TwoWayShop shop_;
    ListBatch batch_;
    ParallelScheme scheme_;
    ListedTimetable best_;
    PriorityList current_;
    Time makespan_ = never;
    std::vector<ListBatch::Entry> neighbours_;
};

} // namespace

ListedTimetable annealList(const TwoWayShop& shop, const ListedTimetable& start, Cooling cooling,
                           Stint& stint) {
    JobList list(shop, start, stint);
    anneal(list, cooling, stint);
    return list.best();
}

} // namespace cdads
