#include "core/kernels/order_decoder.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>

// Highway compiles this file once for each instruction set, and picks one at run time.
// clang-format off
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/order_decoder.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
// clang-format on

#include "core/kernels/stage_decoder-inl.h"

HWY_BEFORE_NAMESPACE();
namespace cdads::HWY_NAMESPACE {

/// Leads a move through the stages, and stops where it has no more effect.
template <typename Lane>
class OrdersInLanes final : public OrderDecoder {
public:
    OrdersInLanes(const Window& window, Time horizon)
        : leastMakespan_(window.leastMakespan), horizon_(horizon), ready_(Stage::padded(window.jobs.size())),
          jobCount_(window.jobs.size()) {
        std::ranges::transform(window.ready, ready_.begin(),
                               [horizon](Time time) { return static_cast<Lane>(time - horizon); });
        stages_.reserve(window.stages.size());
        for (const Window::Stage& stage : window.stages) {
            stages_.emplace_back(stage, horizon);
        }
        const Lane* ready = ready_.data();
        for (Stage& stage : stages_) {
            stage.decode(ready, 0, false, stage);
            stage.accept();
            ready = stage.ends();
        }
        const auto inLane = [horizon](Time date) {
            return static_cast<Lane>(std::clamp<Time>(date, 0, horizon) - horizon);
        };
        for (const Window::Dates& dates : window.dates) {
            dues_.push_back(inLane(dates.due));
            deadlines_.push_back(inLane(dates.deadline));
            weights_.push_back(static_cast<Lane>(dates.weight));
            overdue_ += dates.weight * std::max<Time>(0, -dates.due);
        }
    }

    Lateness lateness() const override {
        // A job keeps its end through the stages that it has no task at.
        const Lane* ends = endTried_ == std::ssize(stages_) && !isAccepted_ ? stages_.back().trialEnds()
                                                                            : stages_.back().ends();
        Sum tardiness = 0;
        Sum miss = 0;
        Sum sumOfEnds = 0;
        for (std::size_t job = 0; job < dues_.size(); ++job) {
            tardiness += Sum{weights_[job]} * static_cast<Lane>(std::max(ends[job], dues_[job]) - dues_[job]);
            miss += static_cast<Lane>(std::max(ends[job], deadlines_[job]) - deadlines_[job]);
            sumOfEnds += ends[job];
        }
        return {overdue_ + tardiness, miss, sumOfEnds + horizon_ * std::ssize(dues_)};
    }

    Time makespan() const override {
        Time longest = leastMakespan_;
        for (const Stage& stage : stages_) {
            longest = std::max(longest, stage.reach());
        }
        return longest;
    }

    int jobAt(StageId stage, int position) const override { return stages_[stage].jobAt(position); }

    void copyEnds(std::vector<Time>& ends) const override {
        ends.resize(stages_.size() * jobCount_);
        auto next = ends.begin();
        for (const Stage& stage : stages_) {
            next = std::transform(stage.ends(), stage.ends() + jobCount_, next,
                                  [this](Lane end) { return end + horizon_; });
        }
    }

    Time tryMove(const OrderMove& move, Time cutoff) override {
        cutoff = std::min(cutoff, horizon_);
        const auto stageCount = static_cast<StageId>(stages_.size());
        const Lane* ready = move.firstStage == 0 ? ready_.data() : stages_[move.firstStage - 1].ends();
        int from = Stage::unchanged;
        Time longest = leastMakespan_;
        isAccepted_ = false;
        firstTried_ = move.firstStage;
        for (endTried_ = firstTried_;
             endTried_ < stageCount && (endTried_ <= move.lastStage || from != Stage::unchanged);
             ++endTried_) {
            Stage& stage = stages_[endTried_];
            const int reordered = endTried_ <= move.lastStage ? stage.reorder(move) : Stage::unchanged;
            from = stage.decode(ready, std::min(from, reordered), reordered != Stage::unchanged,
                                stages_[std::min(endTried_ + 1, stageCount - 1)]);
            longest = std::max(longest, stage.trialReach());
            if (longest >= cutoff) {
                return never;
            }
            ready = stage.trialEnds();
        }
        for (StageId stage = 0; stage < stageCount; ++stage) {
            const bool tried = firstTried_ <= stage && stage < endTried_;
            longest = std::max(longest, tried ? 0 : stages_[stage].reach());
        }
        return longest < cutoff ? longest : never;
    }

    void accept() override {
        isAccepted_ = true;
        for (StageId stage = firstTried_; stage < endTried_; ++stage) {
            stages_[stage].accept();
        }
    }

private:
    using Stage = StageDecoder<Lane>;
    using Sum = std::conditional_t<sizeof(Lane) == 2, std::int32_t, Time>;

    Time leastMakespan_;
    Time horizon_;
    std::vector<Lane> ready_;
    std::size_t jobCount_;
    std::vector<Stage> stages_;
    StageId firstTried_ = 0;
    StageId endTried_ = 0;
    bool isAccepted_ = true;
    /// By job.
    std::vector<Lane> dues_;
    std::vector<Lane> deadlines_;
    std::vector<Lane> weights_;
    /// The tardiness that the jobs have at time 0.
    Time overdue_ = 0;
};

/// Times count up to 0 at the horizon. No job passes it by more than its own durations and its tail, and
/// those are part of a schedule that ends before it. So a lane must hold all from -horizon to horizon.
std::unique_ptr<OrderDecoder> decoderInLanes(const Window& window, Time horizon) {
    Time weights = 0;
    for (const Window::Dates& dates : window.dates) {
        weights += 1 + dates.weight;
    }
    // The narrowest lanes sum up the lateness in 32 bits.
    if (horizon < std::numeric_limits<std::int16_t>::max() &&
        horizon * weights < std::numeric_limits<std::int32_t>::max()) {
        return std::make_unique<OrdersInLanes<std::int16_t>>(window, horizon);
    }
    if (horizon < std::numeric_limits<std::int32_t>::max()) {
        return std::make_unique<OrdersInLanes<std::int32_t>>(window, horizon);
    }
    return std::make_unique<OrdersInLanes<std::int64_t>>(window, horizon);
}

} // namespace cdads::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace cdads {

HWY_EXPORT(decoderInLanes);

std::unique_ptr<OrderDecoder> makeOrderDecoder(const Window& window, Time horizon) {
    return HWY_DYNAMIC_DISPATCH(decoderInLanes)(window, horizon);
}

} // namespace cdads
#endif
