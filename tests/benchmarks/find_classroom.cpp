// Searches for a classroom example: a local search on the number of wishes that a shop does not meet.
// usage: find_classroom [SEED]

#include "core/model/random.h"
#include "tests/support/classroom.h"

#include <cstdio>
#include <cstdlib>

namespace cdads::testing {
namespace {

void redraw(InstanceData& shop, Random& random) {
    const StageId stage = random.between(0, 1);
    TaskData& task = shop.jobs[random.between(0, 4)].tasks[stage];
    if (random.between(0, 2) == 0) {
        task.size = random.between(1, shop.stages[stage].processors);
    } else {
        task.duration = Decimal(random.between(2, 9));
    }
}

InstanceData findClassroom(Random& random) {
    constexpr int oddsAgainstAWorseShop = 60;
    InstanceData shop{.stages = {{"Weld", 3}, {"Paint", 4}}};
    shop.jobs.assign(5, {.tasks = {{Decimal(5), 2}, {Decimal(5), 2}}});
    while (!suitsTheBoundLesson(Instance(shop))) {
        redraw(shop, random);
    }
    std::size_t unmet = unmetClassroomWishes(Instance(shop)).size();
    while (unmet > 0) {
        InstanceData changed = shop;
        for (int changes = random.between(1, 4); changes > 0; --changes) {
            redraw(changed, random);
        }
        if (!suitsTheBoundLesson(Instance(changed))) {
            continue;
        }
        std::swap(changed.jobs[random.between(0, 4)], changed.jobs[random.between(0, 4)]);
        const std::size_t tolerated = unmet + (random.between(0, oddsAgainstAWorseShop) == 0 ? 1 : 0);
        if (const std::size_t now = unmetClassroomWishes(Instance(changed), tolerated + 1).size();
            now <= tolerated) {
            shop = std::move(changed);
            unmet = now;
        }
    }
    return shop;
}

} // namespace
} // namespace cdads::testing

int main(int count, char** arguments) {
    cdads::Random random(count > 1 ? std::strtoull(arguments[1], nullptr, 10) : 1);
    std::puts("5 2\n3 4");
    for (const cdads::JobData& job : cdads::testing::findClassroom(random).jobs) {
        for (const cdads::TaskData& task : job.tasks) {
            std::printf("%s %d  ", task.duration.toString().c_str(), task.size);
        }
        std::puts("");
    }
}
