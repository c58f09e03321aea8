#pragma once

#include "core/model/instance.h"

#include <vector>

namespace cdads {

/// A task, or a part of one, where the argument for a bound lays it on a stage's processors. It is for
/// drawing only, so its times are fractions of ticks.
struct BoundPiece {
    JobId job = 0;
    int firstProcessor = 0;
    int processors = 1;
    double from = 0;
    double to = 0;
};

/// The argument for M1: the work of all tasks fills one processor after the other to the same length.
std::vector<BoundPiece> workloadPieces(const Instance& instance, StageId stage);

/// The argument for M2: the tasks wider than half of the stage in sequence, and then those of exactly half in
/// two lanes of the same length.
std::vector<BoundPiece> wideTaskPieces(const Instance& instance, StageId stage);

} // namespace cdads
