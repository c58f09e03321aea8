#include "core/lesson/bound_pieces.h"

#include "core/bounds/lower_bound.h"

#include <algorithm>
#include <numeric>

namespace cdads {
namespace {

/// Lays the amounts, which are by job, end to end, and cuts them into lanes of the same length.
void pourIntoLanes(const std::vector<Time>& amounts, int lanes, int laneWidth, Time from,
                   std::vector<BoundPiece>& pieces) {
    // Lengths count in ticks divided by `lanes`, which makes them whole.
    const Time laneLength = std::accumulate(amounts.begin(), amounts.end(), Time{0});
    const auto timeAt = [&](Time length) {
        return static_cast<double>(from) + static_cast<double>(length) / lanes;
    };
    Time poured = 0;
    for (JobId job = 0; job < std::ssize(amounts); ++job) {
        for (const Time end = poured + amounts[job] * lanes; poured < end;) {
            const Time filled = poured % laneLength;
            const Time part = std::min(end - poured, laneLength - filled);
            pieces.push_back({job, static_cast<int>(poured / laneLength) * laneWidth, laneWidth,
                              timeAt(filled), timeAt(filled + part)});
            poured += part;
        }
    }
}

} // namespace

std::vector<BoundPiece> workloadPieces(const Instance& instance, StageId stage) {
    std::vector<Time> work;
    std::ranges::transform(instance.tasksAt(stage), std::back_inserter(work), &Task::energy);
    std::vector<BoundPiece> pieces;
    pourIntoLanes(work, instance.processors(stage), 1, 0, pieces);
    return pieces;
}

std::vector<BoundPiece> wideTaskPieces(const Instance& instance, StageId stage) {
    std::vector<BoundPiece> pieces;
    std::vector<Time> halfWide(instance.jobCount());
    Time end = 0;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        const Task& task = instance.task(job, stage);
        const int halves = halvesInWideTasks(task.size, instance.processors(stage));
        if (halves == 2) {
            pieces.push_back(
                {job, 0, task.size, static_cast<double>(end), static_cast<double>(end + task.duration)});
            end += task.duration;
        }
        halfWide[job] = halves == 1 ? task.duration : 0;
    }
    pourIntoLanes(halfWide, 2, instance.processors(stage) / 2, end, pieces);
    return pieces;
}

} // namespace cdads
