#include "core/generation/parallel_scheme.h"

#include <algorithm>

namespace cdads {
namespace {

/// The jobs that have started at a stage, by ascending end. The ones still running are the last few, so
/// this one list is both the queue of events and the next stage's arrivals.
class StartedJobs {
public:
    explicit StartedJobs(std::span<Completion> storage) : jobs_(storage) {}

    bool complete() const { return started_ == jobs_.size(); }
    Time nextEnd() const { return finished_ < started_ ? jobs_[finished_].time : never; }
    JobId finishNext() { return jobs_[finished_++].job; }

    void add(JobId job, Time end) {
        std::size_t place = started_++;
        for (; place > finished_ && jobs_[place - 1].time > end; --place) {
            jobs_[place] = jobs_[place - 1];
        }
        jobs_[place] = {end, job};
    }

private:
    std::span<Completion> jobs_;
    std::size_t started_ = 0;
    std::size_t finished_ = 0;
};

} // namespace

bool ParallelScheme::fillStage(const StageWork& work, std::span<Time> starts,
                               std::span<Completion> departures) {
    waiting_.reset(work.list, work.tasks, work.processors);
    StartedJobs started(departures);
    auto arrival = work.arrivals.begin();
    const auto nextArrival = [&] { return arrival != work.arrivals.end() ? arrival->time : never; };
    int free = work.processors;

    while (!started.complete()) {
        // With all processors busy, only an end can change anything.
        const Time now = free == 0 ? started.nextEnd() : std::min(nextArrival(), started.nextEnd());
        while (nextArrival() <= now) {
            waiting_.add((arrival++)->job);
        }
        while (started.nextEnd() <= now) {
            free += work.tasks[started.finishNext()].size;
        }
        for (JobId job = 0; free > 0 && (job = waiting_.takeFirstFitting(free)) != WaitingJobs::nobody;) {
            const Task& task = work.tasks[job];
            if (NodeBound::ofJob(task, now) >= work.cutoff) {
                return false;
            }
            starts[job] = now;
            free -= task.size;
            started.add(job, now + task.duration);
        }
    }
    return true;
}

} // namespace cdads
