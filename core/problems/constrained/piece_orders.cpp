#include "core/problems/constrained/piece_orders.h"

#include "core/model/averages.h"
#include "core/search/order_moves.h"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <tuple>

namespace cdads {
namespace {

/// In mean durations. It lets a hot walk pass through timetables whose processors cannot be named.
constexpr double missOfANamingFailure = 0.3;

/// A timetable with its exact figures.
struct Timed {
    Timetable timetable;
    std::vector<Time> ends;
    Score score;
    int namingFailures = 0;
    double energy = 0;
};

/// The figures of a window's orders.
struct Estimate {
    Lateness lateness;
    Time makespan = 0;
};

/// One window while it is annealed.
struct PieceWindow {
    PieceWindow(const OpenWork& work, const Timetable& late, WindowEdges edges,
                const Interruption& interruption)
        : cut(work.pieces(), work.surroundings(), late, edges, interruption), window(cut.window()),
          moves(window) {}

    WindowCut cut;
    Window window;
    OrderMoves moves;
    std::unique_ptr<OrderDecoder> decoder;
    /// The weights of the late jobs that end after the window. All of them gain or lose with its makespan.
    double lateWeightAfter = 0;
    double firstEnergy = 0;
    double energy = 0;
    Estimate current;
    Estimate best;
    std::vector<Time> bestEnds;
};

class PieceOrders final : public Member {
public:
    PieceOrders(const OpenWork& work, const Timetable& start, const EnergyWeights& weights)
        : work_(work), weights_(weights),
          failureEnergy_(missOfANamingFailure * meanDuration(work.pieces()) * weights.miss),
          current_(timed(start, {}).value()) {}
    PieceOrders(const PieceOrders& other)
        : work_(other.work_), weights_(other.weights_), failureEnergy_(other.failureEnergy_),
          current_(other.current_) {}

    std::unique_ptr<Member> clone() const override { return std::make_unique<PieceOrders>(*this); }
    double energy() const override { return current_.energy; }

    Visit open(Stint& stint, double temperature) override {
        const Interruption interruption = [&stint] { return stint.over(); };
        const std::optional<Timetable> late = work_.latest(current_.timetable, interruption);
        if (!late) {
            return {0};
        }
        WindowEdges edges = drawWindow(work_.pieces(), stint.random());
        // A window that reaches to the end knows the tardiness exactly, but is slow.
        constexpr int percentToTheEnd = 20;
        constexpr int longestToTheEnd = 150;
        const int pieces = work_.pieces().jobCount();
        if (current_.score.tardiness > 0 && pieces - edges.begin <= longestToTheEnd &&
            stint.random().between(0, 99) < percentToTheEnd) {
            edges.end = pieces;
        }
        open_.emplace(work_, *late, edges, interruption);
        if (stint.over()) {
            open_.reset();
            return {0};
        }
        setDates();
        temperature_ = temperature;
        // Annealing hardly ever climbs by so many temperatures.
        constexpr double headroom = 40;
        const double room =
            std::min(headroom * temperature / weights_.makespan, static_cast<double>(late->makespan));
        open_->decoder = makeOrderDecoder(open_->window, late->makespan + 2 + static_cast<Time>(room));
        open_->current = open_->best = {open_->decoder->lateness(), open_->decoder->makespan()};
        open_->energy = open_->firstEnergy = energyOf(open_->current);
        open_->decoder->copyEnds(open_->bestEnds);
        // Enough that cutting the window and timing the whole again are the smaller part of the work.
        return {100 + work_.pieces().taskCount() * 2 / 3, open_->moves.betweenChecks()};
    }

    void step(Stint& stint, double temperature) override {
        stint.countEvaluations(1);
        PieceWindow& open = *open_;
        if (open.moves.empty()) {
            return;
        }
        const double tolerance = drawTolerance(stint.random(), temperature);
        // Where nothing is late, hardly anything can make up for a longer schedule.
        const bool cuts = open.current.lateness.miss == 0 && open.current.lateness.tardiness == 0;
        const double affordable =
            (tolerance + temperature) / (weights_.makespan + weights_.tardiness * open.lateWeightAfter);
        const Time cutoff = cuts ? open.current.makespan + 1 + static_cast<Time>(affordable) : never;
        const Time makespan = open.decoder->tryMove(open.moves.draw(*open.decoder, stint.random()), cutoff);
        if (makespan == never) {
            return;
        }
        const Estimate trial{open.decoder->lateness(), makespan};
        if (const double energy = energyOf(trial); energy <= open.energy + tolerance) {
            open.decoder->accept();
            open.current = trial;
            open.energy = energy;
            if (rankOf(trial) < rankOf(open.best)) {
                open.best = trial;
                open.decoder->copyEnds(open.bestEnds);
            }
        }
    }

    void close(Stint& stint) override {
        const Interruption stop = [&] {
            return work_.pieces().taskCount() > mostTasksInHaste && stint.over();
        };
        std::vector<Time> ends;
        open_->decoder->copyEnds(ends);
        assert(agreesWithPlainDecoding(open_->window, *open_->decoder, open_->current.lateness));
        std::optional<Timed> next = timed(open_->cut.rejoin(ends, open_->current.makespan), stop);
        if (next) {
            report(*next, stint);
            if (rankOf(open_->best) < rankOf(open_->current) && mayBeTheBest(next->score, stint.score())) {
                if (const std::optional<Timed> best =
                        timed(open_->cut.rejoin(open_->bestEnds, open_->best.makespan), stop)) {
                    report(*best, stint);
                }
            }
            const double promised = std::max(0.0, open_->energy - open_->firstEnergy);
            if (next->energy - current_.energy <= promised + drawTolerance(stint.random(), temperature_)) {
                current_ = std::move(*next);
            }
        }
        open_.reset();
    }

private:
    std::optional<Timed> timed(const Timetable& orders, const Interruption& interruption) const {
        std::optional<Timetable> early =
            justifyWithin(work_.pieces(), work_.surroundings(), orders, interruption);
        if (!early) {
            return std::nullopt;
        }
        std::vector<Time> ends = work_.endsOf(*early);
        const Score score = work_.scoreOf(ends);
        const int failures = work_.namingFailures(*early);
        const double meanEnd =
            std::accumulate(ends.begin(), ends.end(), 0.0,
                            [](double sum, Time end) { return sum + static_cast<double>(end); }) /
            static_cast<double>(ends.size());
        const double energy =
            weights_.of({score.miss, score.tardiness, early->makespan}, meanEnd) + failures * failureEnergy_;
        return Timed{std::move(*early), std::move(ends), score, failures, energy};
    }

    static void report(const Timed& timed, Stint& stint) {
        if (timed.namingFailures == 0) {
            stint.report(timed.timetable, timed.score);
        }
    }

    void setDates() {
        Window& window = open_->window;
        // A job that passes the window by does not move with the block after it.
        window.leastMakespan = 0;
        for (const JobId piece : window.jobs) {
            window.dates.push_back(open_->cut.goesOnAfter(piece) ? Window::Dates() : work_.dates(piece));
        }
        for (JobId piece = 0; piece < work_.pieces().jobCount(); ++piece) {
            const bool isLate = current_.ends[piece] >= work_.dates(piece).due;
            open_->lateWeightAfter += isLate && open_->cut.goesOnAfter(piece) ? work_.dates(piece).weight : 0;
        }
    }

    /// The miss, the tardiness and the makespan, each up to a constant.
    std::tuple<Time, double, Time> rankOf(const Estimate& estimate) const {
        const auto shift = static_cast<double>(estimate.makespan - current_.timetable.makespan);
        return {estimate.lateness.miss,
                static_cast<double>(estimate.lateness.tardiness) + open_->lateWeightAfter * shift,
                estimate.makespan};
    }

    double energyOf(const Estimate& estimate) const {
        const auto [miss, tardiness, makespan] = rankOf(estimate);
        return weights_.of({miss, 0, makespan},
                           static_cast<double>(estimate.lateness.sumOfEnds) / work_.pieces().jobCount()) +
               weights_.tardiness * tardiness;
    }

    /// Whether the window's best orders promise to beat `known`, if its current ones come to `score`.
    bool mayBeTheBest(Score score, const Score& known) const {
        const auto [miss, tardiness, makespan] = rankOf(open_->current);
        const auto [bestMiss, bestTardiness, bestMakespan] = rankOf(open_->best);
        score.miss += bestMiss - miss;
        score.tardiness += static_cast<Time>(bestTardiness - tardiness);
        score.makespan += bestMakespan - makespan;
        return score < known;
    }

    const OpenWork& work_;
    EnergyWeights weights_;
    double failureEnergy_;
    Timed current_;
    double temperature_ = 0;
    std::optional<PieceWindow> open_;
};

} // namespace

std::unique_ptr<Member> openPieceOrders(const OpenWork& work, const Timetable& start,
                                        const EnergyWeights& weights) {
    return std::make_unique<PieceOrders>(work, start, weights);
}

} // namespace cdads
