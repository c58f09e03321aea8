#pragma once

#include "core/model/interruption.h"

#include <cstdint>
#include <memory>
#include <optional>

namespace CaDiCaL {
class Solver;
}

namespace cdads {

std::unique_ptr<CaDiCaL::Solver> makeSatSolver();

/// Whether the clauses can be met under the solver's assumptions; nothing if interrupted. It asks after a
/// fixed number of its own steps, so counting the questions measures its work repeatably.
std::optional<bool> isSatisfiable(CaDiCaL::Solver& solver, const Interruption& interruption);

/// The solver works about as long between two questions as so many of the quickest evaluations take.
inline constexpr std::int64_t workPerSatPoll = 2000;

} // namespace cdads
