#pragma once

#include "core/update/plan_update.h"

namespace cdads {

/// A plan's values as the list of changes shows them.
class ValueText {
public:
    /// The choices must outlive it.
    ValueText(const InstanceData& plan, const UpdateChoices& choices);

    /// "330 min", or "none" for 0.
    std::string duration(Decimal time) const;
    /// A date, or a time since the start.
    std::string moment(const PlanTime& time, DateKind kind) const;
    std::string release(const JobData& job) const;
    std::string due(const JobData& job) const;
    /// "60 min on Laser 1, not on Laser 2".
    std::string timesByMachine(const TaskData& task, const StageData& stage) const;
    /// "6 tasks, due 2026-12-30".
    std::string job(const JobData& given) const;

    static std::string text(std::string_view value) { return std::string(value.empty() ? "none" : value); }
    static std::string jobName(const InstanceData& data, JobId job);
    static std::string stageName(const InstanceData& data, StageId stage);
    static std::string machineName(const StageData& stage, int processor);

private:
    std::string withUnit(Decimal time) const;

    const UpdateChoices& choices_;
    std::string unit_;
    std::optional<Calendar> calendar_;
};

} // namespace cdads
