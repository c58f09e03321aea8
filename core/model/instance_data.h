#pragma once

#include "core/model/calendar.h"
#include "core/model/decimal.h"

#include <optional>
#include <string>
#include <vector>

namespace cdads {

/// Jobs and stages count from 0 in code, and from 1 in everything that a user or a file sees.
using JobId = int;
using StageId = int;

struct TaskRef {
    JobId job = 0;
    StageId stage = 0;

    bool operator==(const TaskRef&) const = default;
};

struct TaskData {
    /// Zero: the job skips the stage.
    Decimal duration{};
    /// How many of the stage's processors the task holds at once.
    int size = 1;

    bool operator==(const TaskData&) const = default;
};

/// The job's task at that stage starts exactly then.
struct PinData {
    StageId stage = 0;
    Decimal start{};
    /// Ascending, counted from 0, and as many as the task holds. Empty: any.
    std::vector<int> processors{};

    bool operator==(const PinData&) const = default;
};

/// One of the user's own columns, such as the customer. The solver ignores it.
struct JobField {
    std::string name{};
    std::string value{};

    bool operator==(const JobField&) const = default;
};

struct JobData {
    std::string name{};
    /// One for each stage.
    std::vector<TaskData> tasks{};
    /// Below 0, the job was late before the plan began.
    std::optional<Decimal> due{};
    /// Its first task cannot start sooner.
    Decimal release{};
    /// Its tardiness counts so many times.
    int weight = 1;
    /// By ascending stage.
    std::vector<PinData> pins{};
    /// With distinct names. A field without a value is left out.
    std::vector<JobField> fields{};
    /// The dates behind `release` and `due`, where the working time does not give them back. See
    /// plan_dates.h.
    std::optional<TypedDate> releaseDate{};
    std::optional<TypedDate> dueDate{};

    bool operator==(const JobData&) const = default;
};

struct DowntimeData {
    /// Counted from 0. Unset: the whole stage.
    std::optional<int> processor{};
    Decimal from{};
    Decimal to{};
    /// As a job's dates. A period outside all shifts has both, and `to` equals `from`.
    std::optional<TypedDate> fromDate{};
    std::optional<TypedDate> toDate{};

    bool operator==(const DowntimeData&) const = default;
};

struct StageData {
    std::string name{};
    int processors = 1;
    std::vector<DowntimeData> downtime{};

    bool operator==(const StageData&) const = default;
};

/// An instance as it is read, typed or written. Nothing is checked until it becomes an Instance.
struct InstanceData {
    std::string name{};
    std::string timeUnit{};
    std::vector<StageData> stages{};
    std::vector<JobData> jobs{};
    /// Only pinned tasks may start before it.
    Decimal now{};
    std::optional<CalendarData> calendar{};

    bool operator==(const InstanceData&) const = default;
};

} // namespace cdads
