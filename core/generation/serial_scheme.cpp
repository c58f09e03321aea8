#include "core/generation/serial_scheme.h"

#include <algorithm>

namespace cdads {

bool SerialScheme::fillStage(const StageWork& work, std::span<Time> starts,
                             std::span<Completion> departures) {
    ready_.resize(work.tasks.size());
    for (const Completion& arrival : work.arrivals) {
        ready_[arrival.job] = arrival.time;
    }
    profile_.assign({{0, work.processors}, {never, 0}});

    auto departure = departures.begin();
    for (const JobId job : work.list) {
        const Task& task = work.tasks[job];
        if (task.skipped()) {
            continue;
        }
        const Time start = earliestStart(task, ready_[job]);
        if (NodeBound::ofJob(task, start) >= work.cutoff || interruptedAfter(profile_.size())) {
            return false;
        }
        reserve(task, start);
        starts[job] = start;
        *departure++ = {start + task.duration, job};
    }
    std::ranges::sort(departures, {}, &Completion::time);
    return true;
}

Time SerialScheme::earliestStart(const Task& task, Time ready) const {
    Time start = ready;
    for (std::size_t step = stepAt(ready); profile_[step].from < start + task.duration; ++step) {
        if (profile_[step].free < task.size) {
            start = profile_[step + 1].from;
        }
    }
    return start;
}

void SerialScheme::reserve(const Task& task, Time start) {
    const std::size_t first = beginStepAt(start);
    const std::size_t end = beginStepAt(start + task.duration);
    for (std::size_t step = first; step < end; ++step) {
        profile_[step].free -= task.size;
    }
}

std::size_t SerialScheme::stepAt(Time time) const {
    return std::ranges::upper_bound(profile_, time, {}, &Step::from) - profile_.begin() - 1;
}

std::size_t SerialScheme::beginStepAt(Time time) {
    std::size_t step = stepAt(time);
    if (profile_[step].from != time) {
        const Step rest{time, profile_[step].free};
        profile_.insert(profile_.begin() + static_cast<std::ptrdiff_t>(++step), rest);
    }
    return step;
}

} // namespace cdads
