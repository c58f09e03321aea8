#pragma once

#include "core/edit/breakdown.h"
#include "ui/document/plan_document.h"

namespace cdads::ui {

class SolveSession;

/// Where a drop would lead.
struct MovePreview {
    /// Unset if it is impossible. Its bounds mean nothing.
    std::optional<Solution> solution{};
    std::vector<TaskRef> moved{};
    QString refusal{};
};

/// A step that has replanned the shop, for the line that tells its outcome.
struct Replanning {
    enum class Cause { Now, Report, Archive, Solve };

    Cause cause;
    /// What was on show before it, if anything.
    std::optional<Solution> before{};
    GivenWay given{};
    /// The tasks that a breakdown has caught.
    std::vector<TaskRef> caught{};
};

/// New downtime, and what to do about it.
struct DowntimeChange {
    std::vector<Stoppage> added;
    std::optional<Stoppage> replaced{};
    /// "Now" moves on to its start.
    bool isBreakdown = false;
    Recovery recovery = Recovery::Resume;
};

/// The planner's loop of editing and solving. It keeps the schedule on show in the document, so that every
/// step, a search too, is one entry in undo. Each edit throws InputError, and then changes nothing.
class Workbench final : public QObject {
    Q_OBJECT

public:
    Workbench(PlanDocument& document, SolveSession& session);

    const PlanDocument& document() const { return document_; }
    /// Null while the plan as it is now has no schedule.
    const Solution* solution() const;
    /// With the result of a search that is still running.
    PlanSchedules schedulesOnShow() const;

    /// Goes on from the schedule on show where the user has had a hand in it; else it starts afresh.
    void solve(SolveOptions options);
    void keepSearching(SolveOptions options);
    /// Ends a running search, and keeps what it has.
    void holdStill();
    void undo();
    void redo();
    void bringBackBest();

    /// `destination` is in ticks of `scale`, which may be finer than the plan's.
    MovePreview previewMove(const ScheduledTask& destination, TimeScale scale) const;
    void move(const ScheduledTask& destination, TimeScale scale);

    void pin(const std::vector<TaskRef>& tasks, bool withProcessors = true);
    /// Leaves the past alone.
    void unpin(const std::vector<TaskRef>& tasks);
    void pinBefore(Time time);

    // What the shop floor reports. The plan gives way to it, pins too.
    void setNow(Decimal time, UnreportedWork unreported = UnreportedWork::AsPlanned);
    /// Without a record, the task has not been started.
    void recordWork(TaskRef task, const std::optional<WorkRecord>& record);
    /// The begun tasks that it would catch.
    std::vector<TaskRef> tasksCaughtBy(const DowntimeChange& change) const;
    /// Downtime that is only planned is refused where a pin is in its way.
    void changeDowntime(const QString& name, const DowntimeChange& change);
    void archiveFinishedJobs();

    /// Any other change of the plan.
    void edit(const QString& name, const PlanDocument::Change& change);

    void keep(const QString& name);
    /// Brings back its version of the plan, too.
    void restore(std::size_t kept);
    void forget(std::size_t kept);

signals:
    void replanned(const cdads::ui::Replanning& step);

private:
    using Report =
        std::function<GivenWay(InstanceData& data, const Instance& before, const Schedule* schedule)>;

    void report(const QString& name, Replanning step, const Report& change);
    std::optional<Solution> shownSolution() const;
    void finishSolve();
    std::shared_ptr<const Schedule> scheduleToStayCloseTo() const;
    /// Commits the schedule on show, if the document lacks it.
    void record(const QString& name);
    void adoptIfQuick();
    void beforeEdit(const Instance& changed);
    const Solution& required() const;
    PlanDocument::Change moveOf(const ScheduledTask& destination, TimeScale scale) const;

    PlanDocument& document_;
    SolveSession& session_;
};

} // namespace cdads::ui
