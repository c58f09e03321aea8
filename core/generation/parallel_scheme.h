#pragma once

#include "core/generation/scheme.h"
#include "core/generation/waiting_jobs.h"

namespace cdads {

/// The paper's scheme, which gives non-delay schedules. Move forward in time; whenever tasks are ready and
/// fit on the free processors, start the one that is first in the list, and repeat.
class ParallelScheme final : public Scheme {
public:
    using Scheme::Scheme;

private:
    bool fillStage(const StageWork& work, std::span<Time> starts, std::span<Completion> departures) override;

    WaitingJobs waiting_;
};

} // namespace cdads
