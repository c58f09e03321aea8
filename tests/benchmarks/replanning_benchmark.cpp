// How long a report from the shop floor takes, and how many tasks a new search moves. Run it on a quiet
// machine.

#include "core/edit/breakdown.h"
#include "core/edit/counterparts.h"
#include "core/edit/repair.h"
#include "core/edit/steadying.h"
#include "core/solve.h"
#include "tests/benchmarks/factory.h"

#include <cstdio>

namespace cdads {
namespace {

struct Replanned {
    std::shared_ptr<const Instance> plan;
    std::shared_ptr<const Schedule> schedule;

    /// As the window does it. Returns the milliseconds.
    template <typename Change>
    double edit(Change change) {
        const Budget clock({}, {}, {});
        InstanceData data = plan->data();
        change(data);
        auto changed = std::make_shared<const Instance>(std::move(data));
        schedule = std::make_shared<const Schedule>(repair(*changed, *plan, *schedule));
        plan = std::move(changed);
        assess(*plan, schedule, Objective::Tardiness, "edit");
        return 1000 * clock.seconds();
    }
};

void measureReplanning(int jobs, std::uint64_t seed) {
    SolveOptions options{
        .method = "cdads-plus", .timeLimit = 3, .seed = seed, .objective = Objective::Tardiness};
    Replanned shop{std::make_shared<const Instance>(testing::factoryWithAllRules(jobs, 8)), {}};
    shop.schedule = solve(*shop.plan, options).schedule;
    const Time now = shop.schedule->makespan() / 4;
    const auto time = [&](Time ticks) { return shop.plan->scale().toDecimal(ticks); };
    const double setNow =
        shop.edit([&](InstanceData& data) { advanceNow(data, *shop.plan, shop.schedule.get(), time(now)); });
    const Stoppage stoppage{1, {0, time(now), time(now + shop.plan->scale().toTicks(Decimal(240)))}};
    const double breakdown = shop.edit([&](InstanceData& data) {
        data.stages[stoppage.stage].downtime.push_back(stoppage.period);
        recoverFrom(data, *shop.plan, shop.schedule.get(), {&stoppage, 1}, Recovery::MoveRest);
    });

    const Instance& plan = *shop.plan;
    options.resume = {shop.plan, shop.schedule, {}};
    const Result found = solve(plan, options);
    const Budget clock({}, {}, {});
    const Schedule steady = steadied(plan, *found.schedule, *shop.schedule, options.objective,
                                     [&clock] { return clock.seconds() < 0.5; });
    std::printf("%6d tasks, seed %d: Set Now %.0f ms, breakdown %.0f ms; of %td open tasks the search moved "
                "%zu, and %zu stay moved\n",
                plan.taskCount(), static_cast<int>(seed), setNow, breakdown,
                plan.taskCount() - std::ssize(plan.recorded()),
                changedTasks(plan, *found.schedule, plan, *shop.schedule).size(),
                changedTasks(plan, steady, plan, *shop.schedule).size());
    static_cast<void>(std::fflush(stdout));
}

} // namespace
} // namespace cdads

int main() {
    for (const int jobs : {40, 200, 2'500}) {
        for (std::uint64_t seed = 1; seed <= 3; ++seed) {
            cdads::measureReplanning(jobs, seed);
        }
    }
}
