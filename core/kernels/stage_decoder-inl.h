// Highway's guard for a header that is compiled once for each instruction set.
#if defined(CDADS_STAGE_DECODER_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef CDADS_STAGE_DECODER_INL_H
#undef CDADS_STAGE_DECODER_INL_H
#else
#define CDADS_STAGE_DECODER_INL_H
#endif

#include "core/kernels/order_decoder.h"

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace cdads::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// One stage of a window, in its current state and as a move would leave it.
///
/// Times are stored less the horizon. So they are negative, and the zeros that a shift brings into a vector
/// stand for processors that are never free.
template <typename Lane>
class StageDecoder {
public:
    static constexpr int unchanged = std::numeric_limits<std::int16_t>::max();

    /// Room for whole vectors.
    static std::size_t padded(std::size_t count) { return (count / widest + 1) * widest; }

    StageDecoder(const Window::Stage& stage, Time horizon)
        : horizon_(horizon), count_(static_cast<int>(stage.order.size())),
          processors_(static_cast<int>(stage.freeFrom.size())), tasks_(stage.tasks.size()),
          tails_(padded(stage.tasks.size()), static_cast<Lane>(-horizon)), positions_(tails_.size(), absent),
          order_(padded(count_) + 2), trialOrder_(order_), ends_(tails_.size()), trialEnds_(ends_),
          needed_(padded(processors_), static_cast<Lane>(-horizon)),
          free_(inRegister() ? (count_ + 1) * blockLanes : padded(2 * processors_) + widest),
          trialFree_(free_) {
        for (int position = 0; position < count_; ++position) {
            const int job = stage.order[position];
            const Window::Slot& slot = stage.tasks[job];
            order_[position + 1] = static_cast<Lane>(job);
            positions_[job] = static_cast<Lane>(position);
            tails_[job] = static_cast<Lane>(slot.tail);
            tasks_[job] = {static_cast<Word>(slot.duration * (sizeof(Lane) == 2 ? 0x10001 : 1)), slot.size};
        }
        for (int processor = 0; processor < processors_; ++processor) {
            free_[processor] = static_cast<Lane>(stage.freeFrom[processor] - horizon);
            needed_[processor] = static_cast<Lane>(stage.neededFor[processor]);
        }
        for (auto period = stage.busy.begin(); period != stage.busy.end() && period->from < horizon;
             ++period) {
            busy_.push_back({period->from - horizon, std::min(period->to, horizon) - horizon, period->size});
        }
        if (!busy_.empty()) {
            // With these, a cursor needs no check for the ends.
            busy_.insert(busy_.begin(), {-never, -never});
            busy_.push_back({never, never});
        }
    }

    int jobAt(int position) const { return static_cast<int>(order_[position + 1]); }
    /// By job. One without a task here keeps the time at which it is ready.
    const Lane* ends() const { return ends_.data(); }
    const Lane* trialEnds() const { return trialEnds_.data(); }
    /// The longest sum of an end at this stage and the tail behind it.
    Time reach() const { return reach_; }
    Time trialReach() const { return trialReach_; }

    /// Makes the trial order, and returns the first position at which it differs.
    int reorder(const OrderMove& move) {
        const auto from = static_cast<int>(positions_[move.job]);
        int to = static_cast<int>(positions_[move.other]);
        if (from == absent || to == absent) {
            return unchanged;
        }
        const bool swap = move.kind == OrderMove::Kind::Swap;
        if (!swap && (move.kind == OrderMove::Kind::After) != (from < to)) {
            return unchanged;
        }
        const auto hole = all(swap ? to : from);
        for (std::size_t index = 0; index < padded(count_); index += hn::Lanes(Wide())) {
            const Lane* here = order_.data() + 1 + index;
            const auto position = hn::Iota(Wide(), static_cast<Lane>(index));
            const auto pulled = hn::AndNot(hn::Lt(position, hole), hn::Lt(position, all(to)));
            const auto pushed = hn::AndNot(hn::Gt(position, hole), hn::Gt(position, all(to)));
            store(hn::IfThenElse(pulled, load(here + 1), hn::IfThenElse(pushed, load(here - 1), load(here))),
                  trialOrder_.data() + 1 + index);
        }
        trialOrder_[1 + (swap ? from : to)] = static_cast<Lane>(move.other);
        trialOrder_[1 + to] = static_cast<Lane>(move.job);
        return std::min(from, to);
    }

    /// Decodes the trial from that position on. Returns the first position of the next stage that this
    /// affects.
    int decode(const Lane* ready, int from, bool reordered, const StageDecoder& next) {
        reordered_ = reordered;
        from_ = inRegister() ? std::min(from, count_) : 0;
        for (std::size_t job = 0; job < ends_.size(); job += hn::Lanes(Wide())) {
            store(hn::IfThenElse(hn::Eq(load(&positions_[job]), all(absent)), load(ready + job),
                                 load(&ends_[job])),
                  &trialEnds_[job]);
        }
        const Lane* order = (reordered_ ? trialOrder_ : order_).data() + 1;
        const Lane longest = place(order, ready);

        auto longestJob = all(longest);
        auto firstAffected = all(unchanged);
        for (std::size_t job = 0; job < ends_.size(); job += hn::Lanes(Wide())) {
            const auto end = load(&trialEnds_[job]);
            longestJob = hn::Max(longestJob, hn::IfThenElse(hn::Eq(load(&positions_[job]), all(absent)),
                                                            longestJob, hn::Add(end, load(&tails_[job]))));
            firstAffected =
                hn::Min(firstAffected, hn::IfThenElse(hn::Eq(end, load(&ends_[job])), all(unchanged),
                                                      load(&next.positions_[job])));
        }
        trialReach_ = hn::GetLane(hn::MaxOfLanes(Wide(), longestJob)) + horizon_;
        return static_cast<int>(hn::GetLane(hn::MinOfLanes(Wide(), firstAffected)));
    }

    void accept() {
        reach_ = trialReach_;
        ends_.swap(trialEnds_);
        if (inRegister()) {
            const std::size_t kept = (from_ + 1) * blockLanes;
            std::copy(trialFree_.begin() + kept, trialFree_.end(), free_.begin() + kept);
        }
        if (reordered_) {
            order_.swap(trialOrder_);
            for (int position = from_; position < count_; ++position) {
                positions_[order_[position + 1]] = static_cast<Lane>(position);
            }
        }
    }

private:
    /// Wider vectors would slow the processor down for the narrow ones, which do most of the work.
    static constexpr std::size_t widest = 32 / sizeof(Lane);
    static constexpr std::size_t blockLanes = 16 / sizeof(Lane);
    using Wide = hn::CappedTag<Lane, widest>;
    using Block = hn::CappedTag<Lane, blockLanes>;
    /// 32 bits are the least that a load alone can broadcast.
    using Word = std::conditional_t<sizeof(Lane) == 8, std::int64_t, std::int32_t>;
    /// The position of a job without a task here. A change to it must still be passed on.
    static constexpr int absent = unchanged - 1;

    struct SlotTask {
        /// Repeated to fill the word.
        Word durations = 0;
        int size = 0;
    };

    /// For each size, the bytes that spread lane `size - 1` and those that shift by `size` lanes.
    struct Shuffles {
        alignas(16) std::array<std::array<std::uint8_t, 32>, blockLanes + 1> bytes{};

        constexpr Shuffles() {
            for (std::size_t size = 1; size <= blockLanes; ++size) {
                for (std::size_t byte = 0; byte < 16; ++byte) {
                    const std::size_t shifted = byte + size * sizeof(Lane);
                    bytes[size][byte] =
                        static_cast<std::uint8_t>((size - 1) * sizeof(Lane) + byte % sizeof(Lane));
                    bytes[size][16 + byte] = static_cast<std::uint8_t>(shifted < 16 ? shifted : 0x80);
                }
            }
        }
    };

    static hn::Vec<Wide> all(Time value) { return hn::Set(Wide(), static_cast<Lane>(value)); }
    static hn::Vec<Wide> load(const Lane* lanes) { return hn::LoadU(Wide(), lanes); }
    static void store(hn::Vec<Wide> vector, Lane* lanes) { hn::StoreU(vector, Wide(), lanes); }

    /// The free times lose the `size` latest that are free at the start, and as many ends are merged in.
    template <typename Vector>
    static Vector occupy(Vector free, Vector shifted, Vector start, Vector end) {
        return hn::IfThenElse(hn::Gt(shifted, start), hn::Max(free, hn::Min(shifted, end)), free);
    }

    bool inRegister() const {
        return hn::MaxLanes(Block()) == blockLanes && processors_ <= static_cast<int>(blockLanes);
    }

    Lane place(const Lane* order, const Lane* ready) {
        if (!inRegister()) {
            return placeInMemory(order, ready);
        }
        return busy_.empty() ? placeInRegister<false>(order, ready) : placeInRegister<true>(order, ready);
    }

    /// Moves the cursor to the first busy period that ends after `start`, and tells whether the task meets
    /// it.
    static bool meetsBusyPeriod(const BusyPeriod*& cursor, Time start, Time duration) {
        while (cursor->to <= start) {
            ++cursor;
        }
        while (cursor[-1].to > start) {
            --cursor;
        }
        return cursor->from < start + duration;
    }

    Lane startBesideBusy(const BusyPeriod* cursor, const Lane* free, Lane start, const SlotTask& task) const {
        return static_cast<Lane>(startBeside(std::span(cursor, &busy_.back()), std::span(free, processors_),
                                             start, static_cast<Lane>(task.durations), task.size));
    }

    /// Keeps the free times before each position, to start from. Returns the processors' longest reach.
    template <bool HasBusyPeriods>
    Lane placeInRegister(const Lane* order, const Lane* ready) {
        if constexpr (hn::MaxLanes(Block()) == blockLanes) {
            static constexpr Shuffles shuffles;
            const Block block;
            const hn::Repartition<std::uint8_t, Block> bytes;
            const SlotTask* tasks = tasks_.data();
            Lane* ends = trialEnds_.data();
            Lane* kept = trialFree_.data() + from_ * blockLanes;
            auto free = hn::LoadU(block, free_.data() + from_ * blockLanes);
            const BusyPeriod* cursor = HasBusyPeriods ? &busy_[1] : nullptr;
            if constexpr (HasBusyPeriods) {
                hn::StoreU(free, block, kept);
            }
            for (const Lane job : std::span(order + from_, order + count_)) {
                const std::uint8_t* shuffle = shuffles.bytes[tasks[job].size].data();
                const auto enoughFree = hn::TableLookupBytes(free, hn::Load(bytes, shuffle));
                const auto shifted = hn::TableLookupBytesOr0(free, hn::Load(bytes, shuffle + 16));
                const auto duration = hn::Set(hn::Repartition<Word, Block>(), tasks[job].durations);
                auto start = hn::Max(hn::BitCast(block, enoughFree), hn::Set(block, ready[job]));
                if (HasBusyPeriods &&
                    meetsBusyPeriod(cursor, hn::GetLane(start), static_cast<Lane>(tasks[job].durations))) {
                    start = hn::Set(block, startBesideBusy(cursor, kept, hn::GetLane(start), tasks[job]));
                }
                const auto end = hn::Add(start, hn::BitCast(block, duration));
                free = occupy(free, hn::BitCast(block, shifted), start, end);
                ends[job] = hn::GetLane(end);
                hn::StoreU(free, block, kept += blockLanes);
            }
            const auto reach = hn::Add(free, hn::LoadU(block, needed_.data()));
            return hn::GetLane(hn::MaxOfLanes(block, reach));
        }
        return 0;
    }

    /// For any number of processors. Keeping their free times at each position would take too much memory.
    Lane placeInMemory(const Lane* order, const Lane* ready) {
        const std::size_t step = hn::Lanes(Wide());
        Lane* free = trialFree_.data();
        std::copy_n(free_.begin(), processors_, free);
        const BusyPeriod* cursor = busy_.empty() ? nullptr : &busy_[1];
        for (const Lane job : std::span(order, count_)) {
            const int size = tasks_[job].size;
            Lane start = std::max(free[size - 1], ready[job]);
            if (cursor != nullptr &&
                meetsBusyPeriod(cursor, start, static_cast<Lane>(tasks_[job].durations))) {
                start = startBesideBusy(cursor, free, start, tasks_[job]);
            }
            const auto end = static_cast<Lane>(start + static_cast<Lane>(tasks_[job].durations));
            for (Lane* lanes = free; lanes < free + processors_; lanes += step) {
                store(occupy(load(lanes), load(lanes + size), all(start), all(end)), lanes);
            }
            trialEnds_[job] = end;
        }
        auto longest = all(-horizon_);
        for (int processor = 0; processor < processors_; processor += static_cast<int>(step)) {
            longest = hn::Max(longest, hn::Add(load(free + processor), load(&needed_[processor])));
        }
        return hn::GetLane(hn::MaxOfLanes(Wide(), longest));
    }

    Time horizon_;
    int count_;
    int processors_;
    /// By job.
    std::vector<SlotTask> tasks_;
    std::vector<Lane> tails_;
    std::vector<Lane> positions_;
    /// With a spare lane at each end, so that a vector can be read one position off.
    std::vector<Lane> order_;
    std::vector<Lane> trialOrder_;
    std::vector<Lane> ends_;
    std::vector<Lane> trialEnds_;
    std::vector<Lane> needed_;
    std::vector<BusyPeriod> busy_;
    std::vector<Lane> free_;
    std::vector<Lane> trialFree_;
    Time reach_ = 0;
    Time trialReach_ = 0;
    int from_ = 0;
    bool reordered_ = false;
};

} // namespace cdads::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
