#include "core/problems/plain/stage_order_phase.h"

#include "core/generation/job_sequence.h"
#include "core/model/averages.h"
#include "core/problems/plain/order_annealing.h"

#include <algorithm>

namespace cdads {

Cooling stageOrderCooling(const Instance& instance, double seconds) {
    // The best job order of a flow shop is close to the best schedule, and worth keeping.
    const double hot = runsOneTaskAtATime(instance) ? 0.02 : 0.08;
    // Each window of a long schedule adds its own noise to the makespan.
    const double cold = std::clamp(0.25 / instance.jobCount(), 0.001, 0.015);
    return Cooling{hot, cold}.scaled(meanDuration(instance) * affordableHeat(instance, seconds));
}

void searchStageOrders(Crew& crew, const TwoWayShop& shop, const Timetable& start, double seconds) {
    annealPopulation(crew, shop.forward, *openStageOrders(shop, start),
                     stageOrderCooling(shop.forward, seconds), seconds);
}

} // namespace cdads
