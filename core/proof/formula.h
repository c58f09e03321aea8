#pragma once

#include "core/model/instance.h"
#include "core/model/interruption.h"
#include "core/proof/clauses.h"

#include <optional>

namespace cdads {

/// The size of a formula, settled before any of it is built.
struct FormulaPlan {
    /// Only makespans below this are asked for.
    Time ceiling = 0;
    /// Times are rounded down to multiples of this, which loses no schedule.
    Time unit = 1;
    bool withQueues = false;
    /// For each stage.
    std::vector<std::vector<std::vector<JobId>>> overloads{};
};

/// With the finest unit that keeps the times within about that many clauses; overloads and queues may each
/// take as many again. Nothing if it would be too coarse to be of use. Some schedule must reach the ceiling.
std::optional<FormulaPlan> planFormula(const Instance& instance, Time ceiling, std::int64_t mostClauses);

/// Clauses that every schedule below the ceiling satisfies.
///
/// A start is a ladder of literals "at most t". Each pair of tasks at a stage has a literal "a ends before b
/// starts", and each minimal overload a clause that one of its pairs is so ordered.
class Formula {
public:
    /// The instance and the solver must outlive the formula.
    Formula(const Instance& instance, FormulaPlan plan, CaDiCaL::Solver& solver);

    /// Adds the clauses that are still missing. False if interrupted; the next call goes on from there.
    bool complete(const Interruption& interruption);

    Time unit() const { return plan_.unit; }
    /// The literal, for two jobs that visit the stage.
    int before(StageId stage, JobId first, JobId second) const {
        return before_[indexOf(stage, first, second)];
    }
    /// A new literal that implies it, as far as the unit can tell.
    int makespanAtMost(Time makespan);

private:
    /// A task. All but its tail is in the formula's unit.
    struct Start {
        JobId job = 0;
        Time duration = 0;
        /// From its start to the job's end.
        Time tail = 0;
        Ladder ladder{};
    };

    std::size_t indexOf(StageId stage, JobId first, JobId second) const;
    void addTask(StageId stage, JobId job);
    void addOverloads(StageId stage);
    void addTransitivity(StageId stage);
    void addQueues(StageId stage, bool ahead);

    const Instance& instance_;
    FormulaPlan plan_;
    Clauses clauses_;
    /// Counted stage by stage, skipped ones too.
    int tasksAdded_ = 0;
    /// By stage.
    std::vector<std::vector<Start>> starts_;
    /// By job.
    std::vector<std::optional<Start>> lastStarts_;
    std::vector<int> before_;
};

} // namespace cdads
