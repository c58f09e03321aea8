#include "core/problems/plain/order_annealing.h"

#include "core/search/order_moves.h"

#include <cassert>

namespace cdads {
namespace {

/// One window while it is annealed.
struct OpenWindow {
    OpenWindow(const Instance& instance, const Timetable& late, WindowEdges edges,
               const Interruption& interruption)
        : cut(instance, {}, late, edges, interruption), moves(cut.window()) {}

    WindowCut cut;
    OrderMoves moves;
    std::unique_ptr<OrderDecoder> decoder;
    Time makespan = never;
    Time bestMakespan = never;
    std::vector<Time> bestEnds;
};

class StageOrders final : public Member {
public:
    StageOrders(const TwoWayShop& shop, Timetable start) : shop_(shop), current_(std::move(start)) {}

    std::unique_ptr<Member> clone() const override { return std::make_unique<StageOrders>(shop_, current_); }
    double energy() const override { return static_cast<double>(current_.makespan); }
    const Timetable& current() const { return current_; }

    Visit open(Stint& stint, double temperature) override {
        const Interruption interruption = [&stint] { return stint.over(); };
        direction_ = stint.random().between(0, 1) == 0 ? Direction::Forward : Direction::Backward;
        const Instance& instance = shop_.facing(direction_);
        const std::optional<Timetable> late = justify(
            shop_.facing(opposite(direction_)), shop_.turnedTo(opposite(direction_), current_), interruption);
        if (!late) {
            return {0};
        }
        window_.emplace(instance, reflect(instance, *late), drawWindow(instance, stint.random()),
                        interruption);
        if (stint.over()) {
            window_.reset();
            return {0};
        }
        // Annealing hardly ever climbs by so many temperatures.
        constexpr double headroom = 40;
        window_->decoder = makeOrderDecoder(window_->cut.window(),
                                            late->makespan + 2 + static_cast<Time>(headroom * temperature));
        window_->makespan = window_->bestMakespan = window_->decoder->makespan();
        window_->decoder->copyEnds(window_->bestEnds);
        // Enough that cutting the window, which reads every task, is the smaller part of the work.
        return {100 + instance.taskCount() * 2 / 5, window_->moves.betweenChecks()};
    }

    void step(Stint& stint, double temperature) override {
        stint.countEvaluations(1);
        OpenWindow& window = *window_;
        if (window.moves.empty()) {
            return;
        }
        const Time cutoff =
            window.makespan + 1 + static_cast<Time>(drawTolerance(stint.random(), temperature));
        const Time trial =
            window.decoder->tryMove(window.moves.draw(*window.decoder, stint.random()), cutoff);
        if (trial == never) {
            return;
        }
        window.decoder->accept();
        window.makespan = trial;
        if (trial < window.bestMakespan) {
            window.bestMakespan = trial;
            window.decoder->copyEnds(window.bestEnds);
        }
    }

    bool isDone(const Stint& stint) const override {
        return window_ && window_->bestMakespan <= stint.bound();
    }

    void close(Stint& stint) override {
        if (window_->bestMakespan < stint.makespan()) {
            stint.report(
                shop_.forwardFrom(direction_, window_->cut.rejoin(window_->bestEnds, window_->bestMakespan)));
        }
        std::vector<Time> ends;
        window_->decoder->copyEnds(ends);
        current_ = shop_.forwardFrom(direction_, window_->cut.rejoin(ends, window_->makespan));
        assert(agreesWithPlainDecoding(window_->cut.window(), *window_->decoder));
        assert(justify(shop_.forward, current_)->makespan <= current_.makespan);
        window_.reset();
    }

private:
    TwoWayShop shop_;
    Timetable current_;
    Direction direction_ = Direction::Forward;
    std::optional<OpenWindow> window_;
};

} // namespace

std::unique_ptr<Member> openStageOrders(const TwoWayShop& shop, Timetable start) {
    return std::make_unique<StageOrders>(shop, std::move(start));
}

Timetable annealOrders(const TwoWayShop& shop, Timetable start, Cooling cooling, Stint& stint) {
    StageOrders orders(shop, std::move(start));
    anneal(orders, cooling, stint);
    return orders.current();
}

} // namespace cdads
