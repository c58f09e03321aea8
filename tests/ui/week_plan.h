#pragma once

#include "core/io/base/calendar_text.h"
#include "core/io/instance_file.h"
#include "tests/support/checks.h"
#include "ui/document/solution.h"

namespace cdads::testing {

/// Monday's 40 orders at six stages and 13 machines, from Monday 28 December 2026 on, 8:00 to 16:00.
inline InstanceData weekPlan() {
    constexpr int workers = 7;
    return readInstanceFile(sourcePath("tests/data/week/monday.xlsx").toStdString(),
                            {.columns = {{workers, Role::Field}},
                             .timeUnit = "min",
                             .start = readStart("2026-12-28 08:00", std::nullopt)})
        .instances.front();
}

inline ui::Solution quickSolutionOf(InstanceData data) {
    const auto instance = std::make_shared<const Instance>(std::move(data));
    return {instance, solve(*instance, ui::quickScheduleOptions(*instance))};
}

} // namespace cdads::testing
