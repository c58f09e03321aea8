#pragma once

#include "core/update/value_text.h"

namespace cdads {

/// Whether the shop floor has begun the task, by a record or by a pin in the past.
bool isUnderWay(const InstanceData& plan, TaskRef task);

/// Copies the values that a table states from its jobs to those of the plan.
class JobValues {
public:
    /// `stages` has the plan's stage for each of the table's. All arguments must outlive it.
    JobValues(const JobTable& table, const std::vector<StageId>& stages, const UpdateChoices& choices,
              InstanceData& plan);

    /// Returns what has changed.
    std::vector<PlanChange> copy(JobId from, JobId to);
    /// How many of the stated values the two have in common.
    int likeness(JobId from, JobId to) const;

private:
    void copyFacts(const JobData& from, JobData& to);
    void copyTask(const TaskData& from, StageId tableStage, JobId job);
    void copyTimesByMachine(const TaskData& from, StageId tableStage, TaskData& to);
    /// Settles a task that has begun and that the table lacks. False for any other.
    bool settleBegunTask(TaskRef task);
    /// As the plan spells it, since another spelling would need a changeover.
    std::string familyAsInPlan(std::string_view family) const;
    void add(const std::string& what, std::string before, std::string after);

    const JobTable& table_;
    const std::vector<StageId>& stages_;
    const UpdateChoices& choices_;
    InstanceData& plan_;
    ValueText text_;
    /// The plan's fields and then the table's new ones, and the places of the table's among them.
    std::vector<std::string> fieldNames_;
    std::vector<std::pair<std::string, std::size_t>> statedFields_;
    /// By the table's stage and processor: the plan's processor.
    std::vector<std::vector<std::optional<int>>> machines_;
    /// By their matching keys.
    std::map<std::string, std::string> families_;
    /// Of the job that is being copied.
    JobId job_ = 0;
    std::vector<PlanChange> changes_;
};

} // namespace cdads
