#pragma once

#include "core/io/table/rule_times.h"
#include "core/io/table/stage_finder.h"
#include "core/io/table/table.h"

#include <set>

namespace cdads {

/// What the readers of shop rules share, once the jobs are read.
struct RuleReading {
    InstanceData& data;
    /// That of the jobs. It holds the options, and takes the questions.
    Table& table;
    RuleTimes& times;
    Notes& notes;
    /// The table turns off all guessing.
    bool isExact = false;
    /// The stages for which the user has said what gives the families.
    std::set<StageId> withChosenFamilies{};
};

} // namespace cdads
