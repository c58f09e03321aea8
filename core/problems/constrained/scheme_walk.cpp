#include "core/problems/constrained/scheme_walk.h"

#include <algorithm>
#include <cassert>

namespace cdads {

SchemeWalk::SchemeWalk(const FixedWork& fixed, GeneralScheme scheme, TaskOrders start,
                       const EnergyWeights& weights, const Score& goal, std::uint64_t seed)
    : fixed_(fixed), scheme_(std::move(scheme)), weights_(weights), goal_(goal), random_(seed),
      orders_(std::move(start)), trial_(orders_) {
    for (StageId stage = 0; stage < std::ssize(orders_); ++stage) {
        if (orders_[stage].size() > 1) {
            movableStages_.push_back(stage);
        }
    }
}

void SchemeWalk::step(Stint& stint, double temperature) {
    // In a smaller shop, reading the clock takes longer than a stage does.
    constexpr int mostTasksWithoutChecks = 5'000;
    const bool isLarge = fixed_.instance().taskCount() > mostTasksWithoutChecks;
    advance(temperature, isLarge ? Interruption([&stint] { return stint.over(); }) : Interruption());
    stint.countEvaluations(1);
}

void SchemeWalk::advance(double temperature, const Interruption& interruption) {
    constexpr int stepsBetweenSortings = 64;
    if (score_ == noScore) {
        if (const Score first = scheme_.generate(orders_, 0, never, interruption); first != noScore) {
            adopt(first);
        }
    } else if (++stepsSinceSorting_ % stepsBetweenSortings == 0) {
        sortByStart(interruption);
    } else {
        tryMove(temperature, interruption);
    }
}

void SchemeWalk::report(Stint& stint) {
    if (bestScore_.miss == 0 && bestScore_ < stint.score()) {
        stint.report(GeneralScheme(scheme_).schedule(bestOrders_), bestScore_);
    }
}

void SchemeWalk::adopt(const Score& score) {
    assert(GeneralScheme(scheme_).generate(trial_) == score);
    scheme_.accept();
    score_ = score;
    energy_ = weights_.of(score, scheme_.meanEnd());
    orders_ = trial_;
    missed_ = score.miss > 0 ? scheme_.missedPins() : std::vector<TaskRef>();
    if (score < bestScore_) {
        bestScore_ = score;
        bestOrders_ = orders_;
    }
}

void SchemeWalk::tryMove(double temperature, const Interruption& interruption) {
    const bool aimsAtAPin = !missed_.empty() && random_.between(0, 2) == 0;
    const std::optional<Move> move = aimsAtAPin ? drawMoveForAMissedPin() : drawMove();
    const std::optional<StageId> changed = move ? apply(*move) : std::nullopt;
    if (!changed) {
        return;
    }
    const double tolerance = drawTolerance(random_, temperature);
    // Only where nothing else can make up for a longer schedule.
    const bool cuts = weights_.makespan > 0 && score_.miss == 0 && score_.tardiness == 0;
    const Time cutoff =
        cuts ? score_.makespan + static_cast<Time>((tolerance + temperature) / weights_.makespan) : never;
    const Score score = scheme_.generate(trial_, *changed, cutoff, interruption);
    if (score != noScore &&
        (weights_.of(score, scheme_.meanEnd()) <= energy_ + tolerance || score < bestScore_)) {
        adopt(score);
    } else {
        std::copy(orders_.begin() + *changed, orders_.begin() + move->lastStage + 1,
                  trial_.begin() + *changed);
    }
}

/// Tasks that fill gaps start out of turn, and a move between neighbours in the order would then mean little.
void SchemeWalk::sortByStart(const Interruption& interruption) {
    for (const StageId stage : movableStages_) {
        std::ranges::stable_sort(trial_[stage], {}, [&](JobId job) {
            return scheme_.end(job, stage) - fixed_.instance().task(job, stage).duration;
        });
    }
    if (const Score score = scheme_.generate(trial_, 0, never, interruption); !(score_ < score)) {
        adopt(score);
    } else {
        trial_ = orders_;
    }
}

std::optional<SchemeWalk::Move> SchemeWalk::drawMove() {
    if (movableStages_.empty()) {
        return std::nullopt;
    }
    const auto chance = [this](int percent) { return random_.between(0, 99) < percent; };
    const StageId stage = movableStages_[random_.next() % movableStages_.size()];
    const std::vector<JobId>& order = orders_[stage];
    const auto last = static_cast<int>(order.size()) - 1;
    // Orders near a good one seldom take a far move or a swap.
    constexpr int nearby = 4;
    constexpr int percentFar = 25;
    constexpr int percentSwaps = 20;
    const int distance = random_.between(1, chance(percentFar) ? last : std::min(last, nearby));
    const int first = random_.between(0, last - distance);
    Move move{order[first], order[first + distance], stage, stage, chance(percentSwaps), chance(50)};
    if (move.goesBefore) {
        std::swap(move.job, move.other);
    }
    // A change at one stage alone mostly makes the others wait.
    constexpr int percentFromTheFirst = 65;
    constexpr int percentToTheLast = 80;
    move.firstStage = chance(percentFromTheFirst) ? 0 : stage;
    move.lastStage = chance(percentToTheLast) ? fixed_.instance().stageCount() - 1 : stage;
    return move;
}

std::optional<SchemeWalk::Move> SchemeWalk::drawMoveForAMissedPin() {
    const TaskRef pin = missed_[random_.next() % missed_.size()];
    const StageId stage = random_.between(0, pin.stage - 1);
    const std::vector<JobId>& order = orders_[stage];
    const auto place = static_cast<int>(std::ranges::find(order, pin.job) - order.begin());
    if (place == 0 || place == std::ssize(order)) {
        return std::nullopt;
    }
    constexpr int farthest = 8;
    const JobId other = order[random_.between(std::max(0, place - farthest), place - 1)];
    return Move{pin.job, other, random_.between(0, 1) == 0 ? 0 : stage, random_.between(stage, pin.stage - 1),
                false,   true};
}

std::optional<StageId> SchemeWalk::apply(const Move& move) {
    std::optional<StageId> changed;
    for (StageId stage = move.firstStage; stage <= move.lastStage; ++stage) {
        std::vector<JobId>& order = trial_[stage];
        const auto job = std::ranges::find(order, move.job);
        const auto other = std::ranges::find(order, move.other);
        if (job == order.end() || other == order.end() || (!move.swaps && move.goesBefore == (job < other))) {
            continue;
        }
        if (move.swaps) {
            std::iter_swap(job, other);
        } else if (move.goesBefore) {
            std::rotate(other, job, job + 1);
        } else {
            std::rotate(job, job + 1, other + 1);
        }
        changed = changed.value_or(stage);
    }
    return changed;
}

} // namespace cdads
