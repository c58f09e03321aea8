#include "tests/support/constrained.h"
#include "tests/support/shop_rules.h"
#include "tests/support/shops.h"

#include <algorithm>

namespace cdads::testing {
namespace {

bool happens(Random& random, int percent) {
    return random.between(1, 100) <= percent;
}

void addChangeovers(InstanceData& data, const std::vector<std::string>& families, Random& random) {
    std::vector<std::string> before = families;
    before.emplace_back();
    for (StageData& stage : data.stages) {
        stage.changeover = Decimal(happens(random, 70) ? random.between(1, 8) : 0);
        const int percentOfPairs = std::max(0, 50 * random.between(-1, 2));
        for (const std::string& from : before) {
            for (const std::string& to : families) {
                if (happens(random, from == to ? percentOfPairs / 4 : percentOfPairs)) {
                    stage.changeovers.push_back({from, to, Decimal(std::max(0, random.between(-1, 12)))});
                }
            }
        }
    }
}

void addFamilies(InstanceData& data, Random& random) {
    std::vector<std::string> families{"Red", "White", "Black", "Blue"};
    families.resize(random.between(1, 4) == 1 ? random.between(1, 4) : random.between(2, 3));
    const int percentWithout = happens(random, 35) ? 25 : 0;
    const auto draw = [&] {
        return happens(random, percentWithout) ? "" : families[random.next() % families.size()];
    };
    for (JobData& job : data.jobs) {
        job.family = draw();
        for (TaskData& task : job.tasks) {
            task.family =
                !task.duration.isZero() && happens(random, 15) ? std::optional(draw()) : std::nullopt;
        }
    }
    addChangeovers(data, families, random);
}

void addUnequalProcessors(InstanceData& data, StageId stage, Random& random) {
    const int processors = data.stages[stage].processors;
    const int percentUnable = happens(random, 50) ? 40 : 0;
    const bool hasSpeeds = happens(random, 40);
    const PriorityList slowness = randomList(random, processors);
    for (JobData& job : data.jobs) {
        TaskData& task = job.tasks[stage];
        if (task.duration.isZero() || happens(random, 20)) {
            continue;
        }
        task.durationOn.resize(happens(random, 15) ? random.between(1, processors) : processors);
        int spare = processors - task.size;
        for (const int processor : randomList(random, static_cast<int>(task.durationOn.size()))) {
            if (spare > 0 && happens(random, percentUnable)) {
                --spare;
            } else if (hasSpeeds) {
                task.durationOn[processor] =
                    Decimal(task.duration.digits() * (1 + slowness[processor]), task.duration.decimals());
            } else {
                task.durationOn[processor] = Decimal(random.between(1, 10));
            }
        }
    }
}

void addWaits(InstanceData& data, Random& random) {
    for (JobData& job : data.jobs) {
        for (TaskData& task : job.tasks) {
            task.waitAfter =
                Decimal(!task.duration.isZero() && happens(random, 50) ? random.between(1, 12) : 0);
        }
    }
}

StageShifts shiftsWithin(const WeekShifts& week, Random& random) {
    StageShifts shifts;
    for (std::size_t day = 0; day < week.size(); ++day) {
        for (const Shift whole : week.at(day)) {
            const int from = happens(random, 50) ? whole.from : random.between(whole.from, whole.to - 1);
            const int to = happens(random, 50) ? whole.to : random.between(from + 1, whole.to);
            if (shifts.week.at(day).empty() || happens(random, 80)) {
                shifts.week.at(day).push_back({from, to});
            }
        }
    }
    return shifts;
}

void addCalendar(InstanceData& data, Random& random) {
    constexpr int aMonday = 20'514;
    data.timeUnit = "min";
    CalendarData& calendar = data.calendar.emplace();
    calendar.start = Moment{aMonday} * secondsPerDay + 60 * random.between(0, 10);
    for (int day = random.between(4, 6); day >= 0; --day) {
        for (int count = random.between(2, 5), from = random.between(0, 5); count > 0; --count) {
            const int to = from + random.between(3, 14);
            calendar.shifts.at(day).push_back({from, to});
            from = to + random.between(0, 8);
        }
    }
    if (happens(random, 30)) {
        calendar.holidays.push_back(aMonday + random.between(0, 2));
    }
    for (StageData& stage : data.stages) {
        if (happens(random, 60)) {
            stage.shifts = shiftsWithin(calendar.shifts, random);
        }
    }
}

} // namespace

InstanceData withShopRules(InstanceData data, Random& random) {
    if (happens(random, 70)) {
        addFamilies(data, random);
    }
    const int percentOfStages = happens(random, 60) ? 75 : 0;
    for (StageId stage = 0; stage < std::ssize(data.stages); ++stage) {
        if (happens(random, percentOfStages)) {
            addUnequalProcessors(data, stage, random);
        }
    }
    if (happens(random, 60)) {
        addWaits(data, random);
    }
    if (happens(random, 45)) {
        addCalendar(data, random);
    }
    return data;
}

void forRuledSchedules(int count, const std::function<void(const Instance&, const Schedule&)>& property) {
    forRandomShops(
        count, {.jobs = 5, .stages = 3, .processors = 3}, [&](const Instance& plain, Random& random) {
            InstanceData data = withShopRules(
                random.between(0, 1) == 0 ? plain.data() : withDatesAndDowntime(plain, random), random);
            data.now = Decimal(std::max(0, random.between(-6, 3)));
            const Instance unpinned(data);
            const Schedule schedule = randomScheduleWithShopRules(unpinned, random);
            property(Instance(withPinsFrom(unpinned, schedule, random.between(-15, 15), random)), schedule);
        });
}

} // namespace cdads::testing
