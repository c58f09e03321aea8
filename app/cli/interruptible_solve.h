#pragma once

#include "core/solve.h"

namespace cdads::cli {

/// Solves with a line of progress on a terminal. Ctrl-C ends the search and returns the best so far.
Result solveUntilInterrupted(const Instance& instance, const SolveOptions& options);

} // namespace cdads::cli
