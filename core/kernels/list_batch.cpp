#include "core/kernels/list_batch.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>

// Highway compiles this file once for each instruction set, and picks one at run time.
// clang-format off
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/list_batch.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace cdads::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// The parallel scheme without events: the next task is the one that can start earliest, and among those the
/// first in the list. That is two minima over the jobs, which all lanes can take in step.
///
/// A time that still lies ahead is stored with the sign bit set. So it sorts as usual, and before the start
/// time that replaces it once the task is placed.
template <typename Lane>
class ListsInLanes {
public:
    ListsInLanes(const Instance& instance, std::span<const ListBatch::Stage> stages, Time cutoff)
        : instance_(instance), stages_(stages), cutoff_(cutoff), ranks_(instance.jobCount()),
          completions_(instance.jobCount()), slots_(instance.jobCount()), slotTasks_(instance.jobCount()) {}

    void evaluate(std::span<ListBatch::Entry> entries) {
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            const ListBatch::Entry& entry = entries[std::min(lane, entries.size() - 1)];
            for (std::size_t rank = 0; rank < entry.list.size(); ++rank) {
                ranks_[entry.list[rank]].values[lane] = static_cast<Lane>(rank);
            }
            firstWatched_.values[lane] = static_cast<Lane>(entry.watchedBegin);
            lastWatched_.values[lane] = static_cast<Lane>(entry.watchedEnd - 1);
            firstRival_.values[lane] = static_cast<Lane>(entry.list.size());
        }
        Lanes bound;
        for (StageId stage = 0; stage < instance_.stageCount() && any(hn::Lt(bound.get(), all(cutoff_)));
             ++stage) {
            fillStage(stage);
            bound.set(hn::Max(bound.get(), nodeBoundAfter(stage)));
        }
        for (std::size_t lane = 0; lane < entries.size(); ++lane) {
            entries[lane].makespan = std::min<Time>(bound.values[lane], cutoff_);
            entries[lane].firstRival = firstRival_.values[lane];
        }
    }

    using Tag = hn::CappedTag<Lane, 64 / sizeof(Lane)>;
    static constexpr std::size_t laneCount = hn::MaxLanes(Tag());

private:
    using Vector = hn::Vec<Tag>;
    static constexpr Lane ahead = std::numeric_limits<Lane>::min();
    static constexpr Lane none = std::numeric_limits<Lane>::max();

    /// A vector in memory.
    struct alignas(laneCount * sizeof(Lane)) Lanes {
        std::array<Lane, laneCount> values{};

        Vector get() const { return hn::Load(Tag(), values.data()); }
        void set(Vector vector) { hn::Store(vector, Tag(), values.data()); }
    };

    /// One job at the current stage.
    struct Slot {
        Lanes time;
        Lanes rank;
    };

    /// What a slot has that is the same in all lanes. Kept apart, it leaves the slots room in the fastest
    /// cache.
    struct SlotTask {
        JobId job = 0;
        /// Repeated to fill 32 bits, which is the least that a load alone can broadcast.
        std::int32_t durations = 0;

        Vector duration() const {
            return hn::BitCast(Tag(), hn::Set(hn::Repartition<std::int32_t, Tag>(), durations));
        }
    };

    /// The slots of one size that some lane has yet to place.
    struct OpenSlots {
        Lanes earliest{};
        Lanes chosen{};
        int size = 0;
        Slot* first = nullptr;
        Slot* last = nullptr;

        Slot* begin() const { return first; }
        Slot* end() const { return last; }
    };

    static Vector all(Time value) { return hn::Set(Tag(), static_cast<Lane>(value)); }
    static bool any(hn::Mask<Tag> mask) { return !hn::AllFalse(Tag(), mask); }

    SlotTask* taskOf(const Slot* slot) { return slotTasks_.data() + (slot - slots_.data()); }

    /// When the stage has that many processors free.
    Vector freeFor(int size) const { return free_[size - 1].get(); }

    void fillStage(StageId stage) {
        constexpr int stepsBetweenSweeps = 8;
        beginStage(stage);
        // Placing nobody finds the first start.
        Vector start = place(all(none), all(ahead));
        for (int step = 1; step <= stages_[stage].visitors; ++step) {
            const Vector chosen = firstThatFits(start);
            noteRivals(chosen, start);
            start = place(chosen, start);
            if (step % stepsBetweenSweeps == 0) {
                closePlacedSlots();
            }
        }
        closePlacedSlots();
    }

    void beginStage(StageId stage) {
        free_.resize(instance_.processors(stage));
        for (Lanes& time : free_) {
            time.set(all(ahead));
        }
        open_.resize(stages_[stage].classes.size());
        Slot* slot = slots_.data();
        for (std::size_t index = 0; index < open_.size(); ++index) {
            const ListBatch::SizeClass& group = stages_[stage].classes[index];
            open_[index] = {.size = group.size, .first = slot, .last = slot + group.jobs.size()};
            for (const JobId job : group.jobs) {
                constexpr Time repeat = sizeof(Lane) == 2 ? 0x10001 : 1;
                *taskOf(slot) = {job,
                                 static_cast<std::int32_t>(instance_.task(job, stage).duration * repeat)};
                slot->time.set(hn::Or(completions_[job].get(), all(ahead)));
                slot->rank = ranks_[job];
                ++slot;
            }
        }
    }

    /// The lowest rank among the jobs that are ready and fit at that time.
    Vector firstThatFits(Vector start) {
        const Vector later = hn::Add(start, all(1));
        Vector first = all(none);
        for (OpenSlots& group : open_) {
            Vector rank = all(none);
            for (const Slot& slot : group) {
                rank = hn::IfThenElse(hn::Gt(later, slot.time.get()), hn::Min(rank, slot.rank.get()), rank);
            }
            rank = hn::IfThenElse(hn::Gt(later, freeFor(group.size)), rank, all(none));
            group.chosen.set(rank);
            first = hn::Min(first, rank);
        }
        return first;
    }

    void noteRivals(Vector chosen, Vector start) {
        const Vector last = lastWatched_.get();
        const auto unwatched = hn::Or(hn::Lt(chosen, firstWatched_.get()), hn::Gt(chosen, last));
        // Nothing can come before a rival that directly follows the watched positions.
        if (!any(hn::AndNot(unwatched, hn::Gt(firstRival_.get(), hn::Add(last, all(1)))))) {
            return;
        }
        for (const OpenSlots& group : open_) {
            Vector first = firstRival_.get();
            for (const Slot& slot : group) {
                const auto rival = hn::AndNot(hn::Gt(slot.time.get(), start), hn::Gt(slot.rank.get(), last));
                first = hn::IfThenElse(rival, hn::Min(first, slot.rank.get()), first);
            }
            firstRival_.set(hn::IfThenElse(hn::Or(unwatched, hn::Gt(freeFor(group.size), start)),
                                           firstRival_.get(), first));
        }
    }

    /// Starts the job of that rank in each lane, and returns the earliest start of another job.
    Vector place(Vector chosen, Vector start) {
        const Vector placed = hn::AndNot(all(ahead), start);
        Vector duration = all(0);
        for (OpenSlots& group : open_) {
            Vector earliest = all(none);
            const SlotTask* task = taskOf(group.first);
            for (Slot& slot : group) {
                const auto isChosen = hn::Eq(chosen, slot.rank.get());
                const Vector time = hn::IfThenElse(isChosen, placed, slot.time.get());
                duration = hn::IfThenElse(isChosen, (task++)->duration(), duration);
                earliest = hn::Min(earliest, time);
                slot.time.set(time);
            }
            group.earliest.set(earliest);
        }
        occupy(chosen, hn::Min(hn::Add(start, duration), all(ahead + cutoff_)));

        Vector next = all(none);
        for (const OpenSlots& group : open_) {
            next = hn::Min(next, hn::Max(group.earliest.get(), freeFor(group.size)));
        }
        return next;
    }

    /// The free times stay sorted: the first `size` of them leave, and as many copies of `end` are merged in.
    void occupy(Vector chosen, Vector end) {
        const auto processors = static_cast<int>(free_.size());
        for (int count = 1; count <= processors; ++count) {
            Vector shifted = all(none);
            for (auto group = open_.begin(); group != open_.end() && count + group->size <= processors;
                 ++group) {
                shifted = hn::IfThenElse(hn::Eq(chosen, group->chosen.get()), freeFor(count + group->size),
                                         shifted);
            }
            free_[count - 1].set(hn::Max(freeFor(count), hn::Min(shifted, end)));
        }
    }

    /// Takes out the jobs that every lane has placed, so that later steps have less to look at.
    void closePlacedSlots() {
        for (OpenSlots& group : open_) {
            for (Slot* slot = group.last; slot != group.first;) {
                if (--slot; !any(hn::Lt(slot->time.get(), all(0)))) {
                    SlotTask& task = *taskOf(slot);
                    completions_[task.job].set(
                        hn::Min(hn::Add(slot->time.get(), task.duration()), all(cutoff_)));
                    *slot = *--group.last;
                    task = *taskOf(group.last);
                }
            }
        }
    }

    /// As NodeBound. After the last stage it is the makespan.
    Vector nodeBoundAfter(StageId done) const {
        Vector bound = all(0);
        for (JobId job = 0; job < instance_.jobCount(); ++job) {
            bound = hn::Max(bound, hn::Add(completions_[job].get(), all(instance_.task(job, done).tail)));
        }
        for (StageId stage = done + 1; stage < instance_.stageCount(); ++stage) {
            const Time rest = std::min(stages_[stage].bound.busyTime() + stages_[stage].bound.tail, cutoff_);
            Vector head = all(stages_[stage].visitors > 0 ? cutoff_ - rest : 0);
            for (JobId job = 0; job < instance_.jobCount(); ++job) {
                if (const Task& task = instance_.task(job, stage); !task.skipped()) {
                    const Time between = task.head - instance_.task(job, done + 1).head;
                    head = hn::Min(head, hn::Add(completions_[job].get(), all(between)));
                }
            }
            bound = hn::Max(bound, hn::Add(head, all(rest)));
        }
        return bound;
    }

    Lanes firstWatched_;
    Lanes lastWatched_;
    Lanes firstRival_;
    const Instance& instance_;
    std::span<const ListBatch::Stage> stages_;
    Time cutoff_;
    /// By job.
    std::vector<Lanes> ranks_;
    std::vector<Lanes> completions_;
    std::vector<Slot> slots_;
    std::vector<SlotTask> slotTasks_;
    /// By ascending size.
    std::vector<OpenSlots> open_;
    /// One for each processor, ascending.
    std::vector<Lanes> free_;
};

std::size_t lanesFor(bool narrow) {
    // Scalable vectors have no size to keep in memory, and emulated ones are slower than the plain scheme.
    if (HWY_HAVE_SCALABLE || HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_EMU128) {
        return 0;
    }
    return narrow ? ListsInLanes<std::int16_t>::laneCount : ListsInLanes<std::int32_t>::laneCount;
}

void evaluateLists(const Instance& instance, std::span<const ListBatch::Stage> stages, bool narrow,
                   std::span<ListBatch::Entry> entries, Time cutoff) {
    if (narrow) {
        ListsInLanes<std::int16_t>(instance, stages, cutoff).evaluate(entries);
    } else {
        ListsInLanes<std::int32_t>(instance, stages, cutoff).evaluate(entries);
    }
}

} // namespace cdads::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace cdads {

HWY_EXPORT(lanesFor);
HWY_EXPORT(evaluateLists);

ListBatch::ListBatch(const Instance& instance) : instance_(instance) {
    for (StageId id = 0; id < instance.stageCount(); ++id) {
        Stage& stage =
            stages_.emplace_back(Stage{{}, 0, stageBound(instance, id, HeadsAndTails::OfVisitingJobs)});
        std::vector<std::vector<JobId>> bySize(instance.processors(id) + 1);
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            bySize[instance.task(job, id).size].push_back(job);
            longestJob_ = std::max(longestJob_, instance.length(job));
        }
        for (int size = 1; size <= instance.processors(id); ++size) {
            if (!bySize[size].empty()) {
                stage.visitors += static_cast<int>(bySize[size].size());
                stage.classes.push_back({size, std::move(bySize[size])});
            }
        }
        mostProcessors_ = std::max(mostProcessors_, instance.processors(id));
    }
}

template <typename Lane>
bool ListBatch::fitsInto(Time cutoff) const {
    // Times are capped at the cutoff, and at most one job's length is added to one before the next cap.
    return cutoff < std::numeric_limits<Lane>::max() - longestJob_;
}

std::size_t ListBatch::capacity(Time cutoff) const {
    // A step costs time for each waiting job and each processor. The plain scheme's does not.
    constexpr int jobsPerLane = 16;
    const auto lanes = static_cast<int>(HWY_DYNAMIC_DISPATCH(lanesFor)(fitsInto<std::int16_t>(cutoff)));
    const bool pays = instance_.jobCount() <= jobsPerLane * lanes && mostProcessors_ <= lanes;
    return pays && fitsInto<std::int32_t>(cutoff) ? lanes : 0;
}

void ListBatch::evaluate(std::span<Entry> entries, Time cutoff) const {
    HWY_DYNAMIC_DISPATCH(evaluateLists)(instance_, stages_, fitsInto<std::int16_t>(cutoff), entries, cutoff);
}

} // namespace cdads
#endif
