#include "tests/support/shops.h"

#include "core/generation/parallel_scheme.h"
#include "core/io/text/formats.h"

#include <QTest>

#include <algorithm>
#include <numeric>

namespace cdads::testing {

Instance shop(std::string text) {
    std::ranges::replace(text, '/', '\n');
    Notes notes;
    return Instance(readHfs(LineReader(text), notes));
}

Instance randomShop(Random& random, const ShopLimits& most) {
    InstanceData data;
    data.stages.resize(random.between(1, most.stages));
    data.jobs.resize(random.between((most.jobs + 1) / 3, most.jobs));
    for (StageData& stage : data.stages) {
        stage.processors = random.between(1, most.processors);
    }
    const bool withSkips = random.between(0, 1) == 1;
    for (JobData& job : data.jobs) {
        for (const StageData& stage : data.stages) {
            const bool skipped = withSkips && random.between(0, 3) == 0;
            job.tasks.push_back(skipped ? TaskData()
                                        : TaskData{Decimal(random.between(1, most.duration)),
                                                   random.between(1, stage.processors)});
        }
    }
    return Instance(std::move(data));
}

PriorityList randomList(Random& random, int jobCount) {
    PriorityList list(jobCount);
    std::iota(list.begin(), list.end(), 0);
    for (int position = 1; position < jobCount; ++position) {
        std::swap(list[position], list[random.between(0, position)]);
    }
    return list;
}

Timetable randomTimetable(Random& random, const Instance& instance) {
    ParallelScheme scheme(instance);
    const Time makespan = scheme.generate(randomList(random, instance.jobCount())).value();
    return {scheme.startTimes(), makespan};
}

Instance taillardShop(int jobs, int stages, std::int64_t seed) {
    constexpr std::int64_t modulus = 2'147'483'647;
    InstanceData data{.stages = std::vector<StageData>(stages), .jobs = std::vector<JobData>(jobs)};
    for (StageId stage = 0; stage < stages; ++stage) {
        for (JobData& job : data.jobs) {
            seed = seed * 16'807 % modulus;
            job.tasks.push_back({Decimal(1 + seed * 99 / modulus)});
        }
    }
    return Instance(std::move(data));
}

Surroundings randomSurroundings(Random& random, const Instance& instance, int duration) {
    Surroundings surroundings{std::vector<Time>(instance.jobCount())};
    std::ranges::generate(surroundings.releases, [&] { return random.between(0, duration); });
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        std::vector<BusyPeriod>& periods = surroundings.busy.emplace_back(3);
        Time end = 0;
        for (BusyPeriod& period : periods) {
            period.from = end + random.between(0, duration);
            end = period.to = period.from + random.between(1, duration);
            period.size = random.between(1, instance.processors(stage));
        }
    }
    return surroundings;
}

void forRandomShops(int count, const ShopLimits& most,
                    const std::function<void(const Instance&, Random&)>& property) {
    for (int seed = 1; seed <= count && !QTest::currentTestFailed(); ++seed) {
        Random random(seed);
        const Instance instance = randomShop(random, most);
        property(instance, random);
        if (QTest::currentTestFailed()) {
            qInfo("With seed %d:\n%s", seed, writeHfs(instance.data()).c_str());
        }
    }
}

} // namespace cdads::testing
