#pragma once

#include "core/model/instance.h"

namespace cdads::testing {

/// Whether the calendar works at that moment, straight from its shifts and exceptions.
bool worksAt(const CalendarData& calendar, Moment moment);
/// Whether a stage's own shifts hold the moment. It works then only if the calendar does too.
bool worksAt(const StageShifts& shifts, Moment moment);

/// The rules of a plan as the document states them, one tick at a time. With a calendar, a tick must be a
/// whole number of seconds.
class NaiveRules {
public:
    /// Stands for the job before a processor's first task.
    static constexpr JobId nobody = -1;

    /// The instance must outlive it.
    explicit NaiveRules(const Instance& instance) : data_(instance.data()), scale_(instance.scale()) {}

    /// 0 for a job that skips the stage.
    int size(TaskRef task) const;
    /// Nothing if one of the processors cannot do it.
    std::optional<Time> duration(TaskRef task, const std::vector<int>& processors) const;
    Time changeover(JobId before, TaskRef task) const;
    const PinData* pin(TaskRef task) const;

    /// For the tick that begins then.
    bool isOpen(StageId stage, Time time) const;
    bool isDown(StageId stage, int processor, Time from, Time to) const;
    Time endOf(StageId stage, Time start, Time work) const;
    /// When work begins that runs directly before `start`. Negative if the plan is too young for it.
    Time beginBefore(StageId stage, Time start, Time work) const;
    /// When the job can go on, if the task ends then.
    Time readyAfter(TaskRef task, Time end) const;

private:
    std::string family(TaskRef task) const;
    /// When that tick begins.
    Moment momentOf(Time time) const;

    const InstanceData& data_;
    TimeScale scale_;
    /// Each tick that has been asked for, and those before it.
    mutable std::vector<Moment> moments_;
    mutable std::vector<std::vector<bool>> open_{data_.stages.size()};
};

} // namespace cdads::testing
