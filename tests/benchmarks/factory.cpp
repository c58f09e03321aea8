#include "tests/benchmarks/factory.h"

#include "core/io/base/calendar_text.h"
#include "core/model/random.h"

namespace cdads::testing {
namespace {

constexpr int factoryFamilies = 8;
/// About the time that a job takes of the busiest stage.
constexpr int minutesForAJob = 40;

StageData factoryStage(int jobs, Random& random) {
    StageData stage{.processors = random.between(3, 5)};
    for (int from = 0; from < factoryFamilies; ++from) {
        for (int to = 0; to < factoryFamilies; ++to) {
            stage.changeovers.push_back(
                {std::to_string(from), std::to_string(to), Decimal(from == to ? 0 : random.between(5, 45))});
        }
    }
    for (int period = 0; period <= jobs / 100; ++period) {
        const int from = random.between(0, jobs * minutesForAJob);
        stage.downtime.push_back(
            {random.between(0, stage.processors - 1), Decimal(from), Decimal(from + 240)});
    }
    return stage;
}

TaskData factoryTask(int processors, Random& random) {
    const int duration = random.between(5, 90);
    TaskData task{Decimal(duration), random.between(0, 3) == 0 ? 2 : 1};
    for (int processor = 0; processor < processors; ++processor) {
        task.durationOn.emplace_back(Decimal(duration * (80 + 15 * processor) / 100));
    }
    if (random.between(0, 1) == 0) {
        task.durationOn[random.between(0, processors - 1)].reset();
    }
    task.waitAfter = Decimal(random.between(0, 3) == 0 ? random.between(10, 120) : 0);
    return task;
}

} // namespace

InstanceData factoryWithAllRules(int jobs, int stages) {
    Random random(1);
    InstanceData data{.timeUnit = "min"};
    data.calendar = {readStart("2026-03-02 06:00", std::nullopt), readWeekShifts("Mon-Fri 6:00-22:00")};
    for (int stage = 0; stage < stages; ++stage) {
        data.stages.push_back(factoryStage(jobs, random));
    }
    data.stages[stages / 2].shifts = {readWeekShifts("Mon-Fri 6:00-14:00")};
    for (int job = 0; job < jobs; ++job) {
        const int release = random.between(0, jobs * minutesForAJob / 3);
        JobData& added =
            data.jobs.emplace_back(JobData{.due = Decimal(release + random.between(0, jobs * minutesForAJob)),
                                           .release = Decimal(release),
                                           .family = std::to_string(random.between(0, factoryFamilies - 1))});
        for (const StageData& stage : data.stages) {
            added.tasks.push_back(factoryTask(stage.processors, random));
        }
    }
    return data;
}

} // namespace cdads::testing
