#include "ui/style/job_tones.h"

#include "ui/style/colours.h"

#include <array>
#include <tuple>
#include <utility>

namespace cdads::ui {
namespace {

/// A job is listed once for each place where the two meet.
struct NeighbourJobs {
    std::vector<JobId> onMachine;
    std::vector<JobId> aboveOrBelow;
};

/// `last` is the latest task so far on each processor of the stage.
void meetNeighbours(const ScheduledTask& task, ProcessorRange rows, std::vector<const ScheduledTask*>& last,
                    std::vector<NeighbourJobs>& neighbours) {
    const auto join = [&](std::vector<JobId> NeighbourJobs::*kind, const ScheduledTask* other) {
        if (other != nullptr && other != &task) {
            (neighbours[task.job].*kind).push_back(other->job);
            (neighbours[other->job].*kind).push_back(task.job);
        }
    };
    for (const int row : {rows.first - 1, rows.end()}) {
        if (row >= 0 && row < std::ssize(last) && last[row] != nullptr && last[row]->end > task.start) {
            join(&NeighbourJobs::aboveOrBelow, last[row]);
        }
    }
    const ScheduledTask* joined = nullptr;
    for (int row = rows.first; row < rows.end(); ++row) {
        if (last[row] != joined) {
            joined = last[row];
            join(&NeighbourJobs::onMachine, joined);
        }
        last[row] = &task;
    }
}

std::vector<NeighbourJobs> neighboursIn(const Instance& instance, const Schedule& schedule) {
    std::vector<NeighbourJobs> neighbours(instance.jobCount());
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        std::vector<const ScheduledTask*> last(instance.processors(stage));
        for (const ScheduledTask& task : schedule.tasksAt(stage)) {
            for (const ProcessorRange rows : task.processors) {
                meetNeighbours(task, rows, last, neighbours);
            }
        }
    }
    return neighbours;
}

using ToneCounts = std::array<int, distinctValueColours>;

ToneCounts countTones(const std::vector<JobId>& jobs, const std::vector<int>& tones) {
    ToneCounts counts{};
    for (const JobId job : jobs) {
        if (tones[job] != noTone) {
            ++counts.at(tones[job]);
        }
    }
    return counts;
}

/// `own` if that is as good as any.
int bestTone(int own, const NeighbourJobs& neighbours, const std::vector<int>& tones, const ToneCounts& uses,
             Recolour recolour) {
    const ToneCounts onMachine = countTones(neighbours.onMachine, tones);
    if (own != noTone && recolour == Recolour::Sparingly && onMachine.at(own) == 0) {
        return own;
    }
    const ToneCounts aboveOrBelow = countTones(neighbours.aboveOrBelow, tones);
    const auto cost = [&](int tone) {
        return std::tuple(onMachine.at(tone), tone >= distinctJobColours, aboveOrBelow.at(tone), tone != own,
                          uses.at(tone));
    };
    int best = 0;
    for (int tone = 1; tone < distinctValueColours; ++tone) {
        best = cost(tone) < cost(best) ? tone : best;
    }
    return best;
}

} // namespace

std::vector<int> tonesApart(const Instance& instance, const Schedule& schedule, std::vector<int> tones,
                            Recolour recolour) {
    const std::vector<NeighbourJobs> neighbours = neighboursIn(instance, schedule);
    ToneCounts uses{};
    for (int tone = 0; tone < distinctValueColours; ++tone) {
        uses.at(tone) = static_cast<int>(std::ranges::count(tones, tone));
    }
    // Each change lowers the cost of the whole, so the rounds end by themselves. The limit is for huge plans.
    constexpr int mostRounds = 8;
    bool hasChanged = true;
    for (int round = 0; round < mostRounds && std::exchange(hasChanged, false); ++round) {
        // From the last job on, so that of two that clash the newer one gives way.
        for (JobId job = instance.jobCount() - 1; job >= 0; --job) {
            const int own = tones[job];
            tones[job] = bestTone(own, neighbours[job], tones, uses, recolour);
            if (tones[job] != own) {
                hasChanged = true;
                ++uses.at(tones[job]);
                uses.at(std::max(own, 0)) -= own != noTone ? 1 : 0;
            }
        }
    }
    return tones;
}

} // namespace cdads::ui
