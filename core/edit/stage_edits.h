#pragma once

#include "core/model/instance_data.h"

#include <span>

/// What a planner does to the families, changeovers and shifts of a stage. Those that can refuse throw
/// InputError.
namespace cdads {

/// One cell of the changeover matrix.
struct ChangeoverCell {
    /// Empty: before a processor's first task.
    std::string from{};
    std::string to{};
    /// Unset: the pair has no time of its own.
    std::optional<Decimal> time{};
};

/// The time between any two families that have none of their own.
void setUsualChangeover(StageData& stage, Decimal time);
/// The other pairs keep their times. Of two cells for one pair, the later counts.
void setChangeovers(StageData& stage, std::span<const ChangeoverCell> cells);
/// Removes the rules that name one of unknownFamilies().
void dropUnknownFamilies(InstanceData& data, StageId stage);

/// Whether a job has a family, or a stage has changeovers that go by it.
bool usesJobFamilies(const InstanceData& data);
/// The jobs' fields, and the stage's present one even if no job has a value for it.
std::vector<std::string> familyFieldsFor(const InstanceData& data, StageId stage);
/// The field must be one of those. Empty: the jobs' family.
void setFamilyField(InstanceData& data, StageId stage, const std::string& field);

/// Without shifts, the stage works whenever the calendar does.
void setStageShifts(InstanceData& data, StageId stage, std::optional<StageShifts> shifts);

} // namespace cdads
