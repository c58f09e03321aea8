#pragma once

#include "core/bounds/node_bound.h"
#include "core/generation/priority_rule.h"
#include "core/generation/start_times.h"
#include "core/model/interruption.h"

#include <memory>
#include <optional>

namespace cdads {

enum class SchemeKind { Parallel, Serial };

/// Turns a priority list into start times.
///
/// Stages meet only through the times at which jobs leave one and reach the next. So generating them one
/// after the other gives the same schedule as one clock for the whole shop, and a scheme need only say
/// how it fills a single stage.
class Scheme {
public:
    /// The instance must outlive the scheme.
    explicit Scheme(const Instance& instance);
    Scheme(const Scheme&) = delete;
    Scheme& operator=(const Scheme&) = delete;
    virtual ~Scheme() = default;

    /// Returns the makespan if it is below `cutoff`. Generation is dropped, and nothing is returned, as
    /// soon as the node's bound reaches `cutoff` or the interruption says so.
    std::optional<Time> generate(const PriorityList& list, Time cutoff = never);

    /// Of the last generate(), if that returned a makespan.
    const StartTimes& startTimes() const { return startTimes_; }

    /// How far the last generate() came.
    int stagesBegun() const { return stagesBegun_; }

    void setInterruption(Interruption interruption) { interruption_ = std::move(interruption); }

protected:
    struct StageWork {
        int processors;
        /// Indexed by job.
        std::span<const Task> tasks;
        const PriorityList& list;
        /// The jobs that visit the stage, by ascending time of arrival.
        std::span<const Completion> arrivals;
        Time cutoff;
    };

    /// Writes each arriving job's start, and its end into `departures` by ascending time.
    /// Returns false to drop the schedule.
    virtual bool fillStage(const StageWork& work, std::span<Time> starts,
                           std::span<Completion> departures) = 0;

    /// Reports effort, in about the time of placing one task, and tells whether to give up.
    bool interruptedAfter(std::size_t effort);

private:
    bool passStage(StageId stage, const PriorityList& list, Time cutoff);

    const Instance& instance_;
    NodeBound bound_;
    StartTimes startTimes_;
    std::vector<bool> someJobSkips_;
    /// Every job, by ascending time.
    std::vector<Completion> completions_;
    std::vector<Completion> departures_;
    Interruption interruption_;
    std::size_t effortSinceAsking_ = 0;
    int stagesBegun_ = 0;
};

std::unique_ptr<Scheme> makeScheme(SchemeKind kind, const Instance& instance);

} // namespace cdads
