#pragma once

#include "app/cli/command.h"
#include "core/solve.h"

namespace cdads::cli {

/// The method, its limits and the paper's knobs. They store into `options`, which must outlive them.
std::vector<Argument> solveFlags(SolveOptions& options);

} // namespace cdads::cli
