#pragma once

/// How a study that `provesSmallCases` does so.
namespace cdads::optimum_proof {

inline constexpr int mostJobs = 10;
inline constexpr double mostSeconds = 10;

} // namespace cdads::optimum_proof
