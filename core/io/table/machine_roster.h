#pragma once

#include "core/model/instance_data.h"

#include <span>
#include <unordered_map>

namespace cdads {

/// A task's duration on a machine, which goes by its number in a MachineRoster.
struct TimeOnMachine {
    int machine = 0;
    Decimal time{};
};

/// The machines that the tasks of one stage name.
class MachineRoster {
public:
    /// Its number. Names that differ only in spelling are one machine.
    int add(std::string_view name);
    int size() const { return static_cast<int>(names_.size()); }

    /// Names the stage's processors, in the order of their numbers if the names differ only in those.
    void nameProcessors(StageData& stage);
    /// After that: only these machines can do the task, and its duration is the least of their times. Throws
    /// InputError if they are too few.
    void restrict(TaskData& task, std::span<const TimeOnMachine> times, int processors) const;

private:
    std::vector<std::string> names_;
    std::unordered_map<std::string, int> numbers_;
    std::vector<int> processorOf_;
};

bool isShorter(Decimal one, Decimal other);
/// Throws InputError past the limit.
Decimal sumOfTimes(Decimal one, Decimal other);

} // namespace cdads
