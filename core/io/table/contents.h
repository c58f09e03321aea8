#pragma once

#include "core/model/plan_dates.h"

namespace cdads {

/// What a table says that the shop floor has done to one task. Any part may be missing.
struct WorkReport {
    TaskRef task{};
    /// Unset: not begun, as far as the report knows.
    std::optional<WorkState> state{};
    std::optional<PlanTime> start{};
    std::optional<PlanTime> end{};
    /// By name or number, between commas.
    std::string machines{};
    std::optional<Decimal> percentDone{};
    std::optional<Decimal> timeLeft{};
    /// For messages, such as "row 7".
    std::string place{};
};

struct StageContents {
    bool hasProcessors = false;
    bool hasSizes = false;
    bool hasWaits = false;
    bool hasFamilies = false;
    bool hasTimesByMachine = false;
};

/// Which values a table states. The plan that is read from it has defaults for all others, and those must not
/// replace the values of a plan that it updates.
struct TableContents {
    bool hasNames = true;
    bool hasReleaseDates = false;
    bool hasDueDates = false;
    bool hasWeights = false;
    bool hasFamilies = false;
    /// Also those whose cells are all blank.
    std::vector<std::string> fields{};
    /// Those among them that only repeat the families.
    std::vector<std::string> familyFields{};
    std::vector<StageContents> stages{};
    /// By job and then by stage, for the tasks that have begun.
    std::vector<WorkReport> reports{};
};

} // namespace cdads
