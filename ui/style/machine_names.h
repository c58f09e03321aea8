#pragma once

#include "core/model/instance.h"

#include <QString>

namespace cdads::ui {

/// For where their stage is not named: "Old laser", or "Laser 1 and Laser 2".
QString machineNames(const Instance& instance, StageId stage, const std::vector<ProcessorRange>& ranges);

} // namespace cdads::ui
