#pragma once

#include "core/constraints/score.h"
#include "core/model/instance.h"
#include "core/proof/clauses.h"
#include "core/proof/sat_solver.h"

namespace cdads {

/// Which tasks an exact search must place, and by when.
struct ExactProblem {
    /// Each job that takes part has a time by which it must end. With `never`, its tasks after its last pin
    /// are left out, since they can always go after everything else.
    std::vector<std::optional<Time>> deadlines;
    /// Only counts the processors of a stage where nothing names them. That spares the search their
    /// symmetry. Every job must then take part.
    bool countsProcessors = false;
};

/// Clauses that every schedule of an ExactProblem satisfies, with named processors.
///
/// Tasks and downtime are blocks. Two that share a processor have a literal for "this one ends before that
/// one starts", tied to ladders of start times. Where ladders of single ticks would be too large, they take
/// coarser steps, and a solution must then be checked in exact times.
class GeneralFormula {
public:
    struct Block {
        /// The job is -1 for downtime.
        TaskRef task;
        Time duration = 0;
        int size = 0;
        Time earliest = 0;
        Time latest = 0;
        /// Of its job; -1 if it is the first.
        int previous = -1;
        /// Empty if the search chooses them.
        std::span<const ProcessorRange> processors{};
        int firstTimeVariable = 0;
        int firstProcessorVariable = 0;
    };
    struct Order {
        int first;
        int second;
        int literal;
    };

    /// Only lays out the blocks. The instance must outlive the formula.
    GeneralFormula(const Instance& instance, const ExactProblem& problem);
    ~GeneralFormula();

    /// False if interrupted, or if there would be more than about `mostClauses`.
    bool build(std::int64_t mostClauses, const Interruption& interruption);

    /// After build(): the weighted tardiness must be less, or as much with a shorter makespan. It rules out
    /// what the ladders can tell, so a solution must still be checked.
    void requireBetterThan(const Score& score);

    /// Whether the stage's processors are only counted. processorsOf() does not apply there.
    bool counts(StageId stage) const { return overloads_[stage].has_value(); }

    /// Ordered by stage.
    const std::vector<Block>& blocks() const { return blocks_; }
    const std::vector<Order>& orders() const { return orders_; }

    /// Whether all jobs together can be placed; nothing if interrupted.
    std::optional<bool> solve(const Interruption& interruption);
    /// After a no: jobs that cannot be placed together.
    std::vector<JobId> culprits() const;
    // After a yes.
    bool holds(int literal) const;
    std::vector<ProcessorRange> processorsOf(const Block& block) const;

    /// Not all of these may hold.
    void forbid(std::span<const int> literals);

private:
    void addBlocks(const ExactProblem& problem);
    template <typename Visit>
    bool forEachRivalPair(Visit visit) const;
    std::optional<Time> chooseStep(std::int64_t mostClauses) const;
    Ladder startOf(const Block& block) const;
    int uses(const Block& block, int processor) const;
    int takesPart(const Block& block) const;
    void addLadder(Block& block);
    void addProcessorChoice(Block& block);
    void addOverloads(StageId stage);
    Ladder addTardiness(const Ladder& sum, const Block& last, Time unit);
    int addOrder(int first, int second);
    void addRivalry(int one, int other);

    const Instance& instance_;
    std::vector<Block> blocks_;
    std::vector<Order> orders_;
    std::vector<JobId> jobs_;
    std::unique_ptr<CaDiCaL::Solver> solver_;
    std::optional<Clauses> clauses_;
    /// By stage, where processors are only counted.
    std::vector<std::optional<std::vector<std::vector<JobId>>>> overloads_;
    Time step_ = 1;
};

} // namespace cdads
