#pragma once

#include "core/model/instance.h"

#include <vector>

namespace cdads::ui {

/// Why a job may change its colour.
enum class Recolour {
    /// Only because it follows a job of that colour on a machine.
    Sparingly,
    /// Also because it lies above or below one.
    Freely,
};

/// A job that has no colour yet.
inline constexpr int noTone = -1;

/// An index for valueColour() for each job, so that neighbouring bars differ. `tones` are those so far, and
/// stay unless `recolour` gives a reason. The colours past the first twelve are a last resort.
std::vector<int> tonesApart(const Instance& instance, const Schedule& schedule, std::vector<int> tones,
                            Recolour recolour);

} // namespace cdads::ui
