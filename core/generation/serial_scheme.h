#pragma once

#include "core/generation/scheme.h"

namespace cdads {

/// Gives active schedules. Take tasks in list order; put each at the earliest time at which its job is
/// ready and enough processors are free throughout, in an earlier gap if one fits.
class SerialScheme final : public Scheme {
public:
    using Scheme::Scheme;

private:
    /// From this time until the next step, so many processors are free.
    struct Step {
        Time from;
        int free;
    };

    bool fillStage(const StageWork& work, std::span<Time> starts, std::span<Completion> departures) override;

    Time earliestStart(const Task& task, Time ready) const;
    void reserve(const Task& task, Time start);
    std::size_t stepAt(Time time) const;
    std::size_t beginStepAt(Time time);

    std::vector<Time> ready_;
    std::vector<Step> profile_;
};

} // namespace cdads
