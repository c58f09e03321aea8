#include "core/kernels/insertion_batch.h"

#include <algorithm>
#include <cmath>
#include <limits>

// Highway compiles this file once for each instruction set, and picks one at run time.
// clang-format off
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/insertion_batch.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace cdads::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// All lanes place the same job at the same step, so that sizes and durations are the same in all of them.
/// Only the moved job is placed in one lane at a time.
class InsertionsInLanes {
public:
    using Tables = InsertionBatch::Tables;
    using Lane = InsertionBatch::Lane;
    using Tag = hn::CappedTag<Lane, InsertionBatch::positionsAtOnce>;
    static constexpr int mostLanes = hn::MaxLanes(Tag());

    explicit InsertionsInLanes(Tables& tables) : tables_(tables), free_(tables.rowLength) {}

    /// Lane k has the job at position `first` + k.
    void run(const PriorityList& order, int from, int first, float cutoff, float* costs) {
        const auto count = static_cast<int>(order.size());
        const auto lanes = static_cast<int>(hn::Lanes(Tag()));
        const int firstChanged = std::min(from, first);
        int position = std::min(tables_.lastValidRow, firstChanged);
        loadRow(position);
        for (; position < firstChanged; ++position) {
            place<false>(order[position], 0);
            storeRow(position + 1);
        }
        constexpr int jobsBetweenChecks = 8;
        for (; position < count && (position % jobsBetweenChecks != 0 || std::ranges::min(costs_) < cutoff);
             ++position) {
            if (position >= first && position < first + lanes) {
                place<true>(order[from], position - first);
            }
            if (position + 1 < count) {
                place<false>(order[position < from ? position : position + 1], 0);
            }
        }
        for (int lane = 0; lane < std::min(lanes, count - first); ++lane) {
            costs[lane] = costs_[lane] < cutoff ? costs_[lane] : HUGE_VALF;
        }
    }

private:
    using Vector = hn::Vec<Tag>;

    /// A vector in memory.
    struct alignas(mostLanes * sizeof(Lane)) Lanes {
        std::array<Lane, mostLanes> values{};

        Vector get() const { return hn::Load(Tag(), values.data()); }
        void set(Vector vector) { hn::Store(vector, Tag(), values.data()); }
    };

    static Vector all(Lane value) { return hn::Set(Tag(), value); }

    void loadRow(int position) {
        for (std::size_t index = 0; index < free_.size(); ++index) {
            free_[index].set(all(tables_.rows[position * free_.size() + index]));
        }
        costs_.fill(tables_.costs[position]);
    }

    void storeRow(int position) {
        for (std::size_t index = 0; index < free_.size(); ++index) {
            tables_.rows[position * free_.size() + index] = free_[index].values[0];
        }
        tables_.costs[position] = costs_[0];
        tables_.lastValidRow = position;
    }

    template <bool InOneLane>
    void place(JobId id, int onlyLane) {
        const Tables::Job& job = tables_.jobs[id];
        const auto isActive = hn::Eq(hn::Iota(Tag(), 0), all(static_cast<Lane>(onlyLane)));
        Lanes* const row = free_.data();
        Vector end = all(job.release);
        for (const Tables::Step& step :
             std::span(tables_.steps.data() + job.firstStep, job.endStep - job.firstStep)) {
            Lanes* const free = row + step.offset;
            Vector start = hn::Max(end, free[step.size - 1].get());
            for (int busy = step.firstBusy; busy < step.endBusy; ++busy) {
                start = startBeside(tables_.busy[busy], step, free, start);
            }
            end = hn::SaturatedAdd(start, all(step.duration));
            const int processors = step.processors;
            const Lanes* const later = free + step.size;
            for (int processor = 0; processor < processors; ++processor) {
                const Vector before = free[processor].get();
                const Vector shifted = later[processor].get();
                const Vector after = processors == 1
                                         ? end
                                         : hn::IfThenElse(hn::Gt(shifted, start),
                                                          hn::Max(before, hn::Min(shifted, end)), before);
                free[processor].set(InOneLane ? hn::IfThenElse(isActive, after, before) : after);
            }
        }
        Lanes ends;
        Lanes late;
        ends.set(end);
        late.set(hn::Sub(hn::Max(end, all(job.due)), all(job.due)));
        const float perLateTick = job.perLateTick;
        const float perTick = job.perTick;
        for (int lane = InOneLane ? onlyLane : 0; lane < (InOneLane ? onlyLane + 1 : mostLanes); ++lane) {
            costs_[lane] += perLateTick * static_cast<float>(late.values[lane]) +
                            perTick * static_cast<float>(ends.values[lane]);
        }
    }

    static Vector startBeside(const Tables::Busy& busy, const Tables::Step& step, const Lanes* free,
                              Vector start) {
        const Vector enough = hn::Min(free[step.size + busy.size - 1].get(), all(busy.to));
        const auto meets = hn::Gt(hn::SaturatedAdd(start, all(step.duration)), all(busy.from));
        return hn::IfThenElse(hn::And(meets, hn::Gt(enough, hn::Max(start, all(busy.from)))), enough, start);
    }

    Tables& tables_;
    std::vector<Lanes> free_;
    std::array<float, mostLanes> costs_{};
};

void insertInLanes(InsertionBatch::Tables& tables, const PriorityList& order, int from, int first,
                   float cutoff, InsertionBatch::Costs& costs) {
    InsertionsInLanes lanes(tables);
    const auto step = static_cast<int>(hn::Lanes(InsertionsInLanes::Tag()));
    for (int done = 0; done < std::ssize(costs) && first + done < std::ssize(order); done += step) {
        lanes.run(order, from, first + done, cutoff, &costs[done]);
    }
}

} // namespace cdads::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace cdads {
namespace {

using Lane = InsertionBatch::Lane;
constexpr Lane neverFree = std::numeric_limits<Lane>::max();

/// Those that take most capacity after `earliest`, in order.
std::vector<BusyPeriod> largestBusyPeriods(std::span<const BusyPeriod> all, Time earliest, Time horizon) {
    // Each costs a task about as much as a processor does.
    constexpr std::size_t most = 6;
    std::vector<BusyPeriod> periods;
    std::ranges::copy_if(all, std::back_inserter(periods), [=](const BusyPeriod& period) {
        return period.to > earliest && period.from < horizon;
    });
    std::ranges::stable_sort(periods, std::greater(), [](const BusyPeriod& period) {
        return (period.to - period.from) * period.size;
    });
    periods.resize(std::min(periods.size(), most));
    std::ranges::sort(periods, {}, &BusyPeriod::from);
    return periods;
}

} // namespace

HWY_EXPORT(insertInLanes);

bool InsertionBatch::fits(const Instance& instance) {
    constexpr std::int64_t mostProcessorsInAllRows = 2'000'000;
    std::int64_t processors = 0;
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        processors += instance.processors(stage);
    }
    return processors * instance.jobCount() <= mostProcessorsInAllRows;
}

InsertionBatch::InsertionBatch(const Instance& instance, const Surroundings& surroundings,
                               std::span<const Price> prices, Time horizon, PriorityList order)
    : order_(std::move(order)) {
    const Time unit = 1 + horizon / neverFree;
    const auto inLane = [unit](Time time) {
        return static_cast<Lane>(std::clamp<Time>((time + unit / 2) / unit, 0, neverFree));
    };
    const std::vector<Time> releases = surroundings.releasesOf(instance.jobCount());
    std::vector<Tables::Step> stages;
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        const auto firstBusy = static_cast<int>(tables_.busy.size());
        for (const BusyPeriod& period :
             largestBusyPeriods(surroundings.busyAt(stage), std::ranges::min(releases), horizon)) {
            tables_.busy.push_back({inLane(period.from), inLane(period.to), period.size});
        }
        const int processors = instance.processors(stage);
        stages.push_back({static_cast<int>(tables_.rows.size()), processors, 0, firstBusy,
                          static_cast<int>(tables_.busy.size()), 0});
        tables_.rows.insert(tables_.rows.end(), processors, 0);
        tables_.rows.insert(tables_.rows.end(), processors, neverFree);
    }
    tables_.rowLength = tables_.rows.size();
    tables_.rows.resize(tables_.rowLength * order_.size());
    tables_.costs.resize(order_.size());
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        const auto firstStep = static_cast<int>(tables_.steps.size());
        for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
            if (const Task& task = instance.task(job, stage); !task.skipped()) {
                Tables::Step& step = tables_.steps.emplace_back(stages[stage]);
                step.size = task.size;
                step.duration = inLane(task.duration);
            }
        }
        const auto perUnit = [unit](double perTick) {
            return static_cast<float>(perTick * static_cast<double>(unit));
        };
        tables_.jobs.push_back({firstStep, static_cast<int>(tables_.steps.size()), inLane(releases[job]),
                                inLane(prices[job].due), perUnit(prices[job].perLateTick),
                                perUnit(prices[job].perTick)});
    }
}

InsertionBatch::Costs InsertionBatch::tryMoves(int from, int first, float cutoff) {
    Costs costs;
    costs.fill(HUGE_VALF);
    HWY_DYNAMIC_DISPATCH(insertInLanes)(tables_, order_, from, first, cutoff, costs);
    return costs;
}

void InsertionBatch::move(int from, int to) {
    moveInList(order_, from, to);
    tables_.lastValidRow = std::min({tables_.lastValidRow, from, to});
}

} // namespace cdads
#endif
