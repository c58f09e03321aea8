#include "core/search/order_moves.h"

#include "core/generation/free_times.h"
#include "core/search/temperature.h"

#include <algorithm>

namespace cdads {
namespace {

/// Several small draws from one random number.
class Dice {
public:
    explicit Dice(Random& random) : bits_(random.next()) {}

    int below(int count) {
        const std::uint64_t product = (bits_ >> 16U) * static_cast<std::uint64_t>(count);
        bits_ = product << 16U;
        return static_cast<int>(product >> 48U);
    }
    bool percent(int chance) { return below(100) < chance; }

private:
    std::uint64_t bits_;
};

/// A change at one stage alone mostly makes the others wait, so most moves take in several.
void spreadOverStages(OrderMove& move, StageId last, Dice& dice) {
    // Each is a percentage of the moves that those before it leave.
    constexpr int atAllStages = 55;
    constexpr int fromTheFirst = 40;
    constexpr int toTheLast = 65;
    constexpr int atSomeRun = 70;
    if (dice.percent(atAllStages)) {
        move.firstStage = 0;
        move.lastStage = last;
    } else if (dice.percent(fromTheFirst)) {
        move.firstStage = 0;
    } else if (dice.percent(toTheLast)) {
        move.lastStage = last;
    } else if (dice.percent(atSomeRun)) {
        move.firstStage = dice.below(move.firstStage + 1);
        move.lastStage += dice.below(last - move.lastStage + 1);
    }
}

} // namespace

OrderMoves::OrderMoves(const Window& window) : window_(window) {
    for (StageId stage = 0; stage < std::ssize(window.stages); ++stage) {
        if (window.stages[stage].order.size() > 1) {
            movableStages_.push_back(stage);
        }
        taskCount_ += std::ssize(window.stages[stage].order);
    }
}

OrderMove OrderMoves::draw(const OrderDecoder& decoder, Random& random) const {
    // A good schedule seldom takes a far move or a swap.
    constexpr int nearby = 4;
    constexpr int percentFar = 30;
    constexpr int percentSwaps = 20;
    Dice dice(random);
    const StageId stage = movableStages_[dice.below(static_cast<int>(movableStages_.size()))];
    const auto count = static_cast<int>(window_.stages[stage].order.size());
    const int farthest = std::min(count - 1, dice.percent(percentFar) ? count : nearby);
    const int distance = 1 + dice.below(farthest);
    const int first = dice.below(count - distance);
    OrderMove move{decoder.jobAt(stage, first), decoder.jobAt(stage, first + distance),
                   OrderMove::Kind::After, stage, stage};
    dice = Dice(random);
    if (dice.percent(percentSwaps)) {
        move.kind = OrderMove::Kind::Swap;
    } else if (dice.percent(50)) {
        std::swap(move.job, move.other);
        move.kind = OrderMove::Kind::Before;
    }
    spreadOverStages(move, static_cast<StageId>(window_.stages.size()) - 1, dice);
    return move;
}

bool agreesWithPlainDecoding(const Window& window, const OrderDecoder& decoder, const Lateness& lateness) {
    std::vector<Time> ready = window.ready;
    std::vector<Time> ends;
    for (StageId id = 0; id < std::ssize(window.stages); ++id) {
        const Window::Stage& stage = window.stages[id];
        FreeTimes free(stage.freeFrom);
        for (int position = 0; position < std::ssize(stage.order); ++position) {
            const int job = decoder.jobAt(id, position);
            const Window::Slot& task = stage.tasks[job];
            ready[job] = free.place(ready[job], task.duration, task.size, stage.busy) + task.duration;
        }
        ends.insert(ends.end(), ready.begin(), ready.end());
    }
    Lateness plain;
    for (std::size_t job = 0; job < window.dates.size(); ++job) {
        plain.tardiness += window.dates[job].weight * std::max<Time>(0, ready[job] - window.dates[job].due);
        plain.miss += std::max<Time>(0, ready[job] - window.dates[job].deadline);
        plain.sumOfEnds += ready[job];
    }
    std::vector<Time> decoded;
    decoder.copyEnds(decoded);
    return decoded == ends && plain == lateness;
}

WindowEdges drawWindow(const Instance& instance, Random& random) {
    const int jobs = instance.jobCount();
    // Narrow windows are quick and wide ones see more.
    constexpr Cooling widths{20, 6};
    const auto width = static_cast<int>(widths.at(random.between(0, 999) / 1000.0));
    if (width >= jobs) {
        return {0, jobs};
    }
    // The first and last jobs decide how long the shop takes to fill and drain, so they come up more often.
    const int begin = std::clamp(random.between(-width / 2, jobs - width / 2), 0, jobs - width);
    // With more jobs, they overtake each other by hundreds of positions, and only edges in time keep a window
    // small.
    constexpr int mostJobsByPosition = 600;
    constexpr int percentByTime = 80;
    if (jobs > mostJobsByPosition && random.between(0, 99) < percentByTime) {
        return {std::max(0, begin - width / 2), begin + width, random.between(0, instance.stageCount() - 1)};
    }
    return {begin, begin + width};
}

} // namespace cdads
