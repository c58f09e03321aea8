#pragma once

#include "core/constraints/score.h"
#include "core/constraints/stage_naming.h"
#include "core/generation/window.h"
#include "core/model/problem_statement.h"

#include <memory>

namespace cdads {

/// The tasks that are free to move, as a plain shop within surroundings. That lets the vector kernels work on
/// them.
///
/// Pins cut a job into pieces, which do not depend on each other. Each piece is a job of that shop, with a
/// release date, and with a deadline or the job's due date. Pins and downtime only count processors there, so
/// a timetable is valid only if its processors can also be named.
class OpenWork {
public:
    static constexpr Features supported{Feature::ReleaseDates, Feature::Pins, Feature::Downtime,
                                        Feature::DueDates};

    /// Null if nothing can move, or if the shop is past the limits of an instance or of StageNaming. `fixed`
    /// must outlive it.
    static std::unique_ptr<OpenWork> of(const FixedWork& fixed, Objective objective);

    const FixedWork& fixed() const { return fixed_; }
    const Instance& pieces() const { return pieces_; }
    const Surroundings& surroundings() const { return surroundings_; }
    const Window::Dates& dates(JobId piece) const { return dates_[piece]; }
    JobId jobOf(JobId piece) const { return jobs_[piece]; }
    /// What the jobs that end on a pin come to.
    const Score& fixedScore() const { return fixedScore_; }

    Timetable timetableOf(const Schedule& schedule) const;
    /// By piece.
    std::vector<Time> endsOf(const Timetable& timetable) const;
    Score scoreOf(std::span<const Time> ends) const;

    /// Each task as late as it can be, without making the score of any piece worse.
    std::optional<Timetable> latest(const Timetable& timetable, const Interruption& interruption) const;

    /// Whether naming the processors can fail at any stage.
    bool mayLackNames() const;
    /// How often naming them fails.
    int namingFailures(const Timetable& timetable) const;
    /// For a timetable that misses no deadline and has no such failure.
    Schedule publish(const Timetable& timetable) const;

private:
    OpenWork(const FixedWork& fixed, Objective objective, const std::vector<TaskRef>& firstTasks,
             Instance pieces);

    /// With the pins that leave their processors open, by ascending start.
    std::vector<ScheduledTask> unnamedTasksAt(StageId stage, const Timetable& timetable) const;

    const FixedWork& fixed_;
    Instance pieces_;
    Instance mirror_;
    Surroundings surroundings_;
    // By piece.
    std::vector<JobId> jobs_;
    std::vector<StageId> lastStages_;
    std::vector<Window::Dates> dates_;
    Score fixedScore_;
    /// By stage, where processors are named.
    std::vector<std::optional<StageNaming>> namings_;
};

} // namespace cdads
