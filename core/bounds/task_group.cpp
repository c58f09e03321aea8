#include "core/bounds/task_group.h"

#include "core/model/limits.h"

#include <bitset>
#include <numeric>
#include <unordered_map>

namespace cdads {
namespace {

using AbleSet = std::bitset<limits::processors>;

/// The tasks that exactly these processors can do.
struct Confinement {
    AbleSet able;
    std::vector<JobId> jobs{};
    Time energy = 0;
};

std::vector<Confinement> confinementsOf(const Instance& instance, const TaskGroup& group) {
    const StageRules& rules = instance.rules(group.stage);
    std::vector<Confinement> found;
    std::unordered_map<AbleSet, std::size_t> indices;
    for (const JobId job : group.jobs) {
        if (!rules.dependsOnProcessor(job)) {
            continue;
        }
        AbleSet able;
        for (const int processor : group.processors) {
            able[processor] = rules.duration(job, processor) != never;
        }
        if (able.count() < group.processors.size()) {
            const auto [entry, isNew] = indices.emplace(able, found.size());
            Confinement& confinement = isNew ? found.emplace_back(Confinement{able}) : found[entry->second];
            confinement.jobs.push_back(job);
            confinement.energy += instance.task(job, group.stage).energy();
        }
    }
    return found;
}

} // namespace

TaskGroup groupOf(const Instance& instance, StageId stage, std::vector<JobId> jobs) {
    TaskGroup group{stage, std::move(jobs), std::vector<int>(instance.processors(stage))};
    std::iota(group.processors.begin(), group.processors.end(), 0);
    return group;
}

TaskGroup wideTasksOf(const Instance& instance, TaskGroup group) {
    std::erase_if(group.jobs,
                  [&](JobId job) { return 2 * instance.task(job, group.stage).size <= group.lanes(); });
    group.isOneAtATime = true;
    return group;
}

std::vector<TaskGroup> confinedTasksOf(const Instance& instance, const TaskGroup& group, std::size_t most) {
    std::vector<Confinement> confinements = confinementsOf(instance, group);
    std::ranges::stable_sort(confinements, std::greater(), [](const Confinement& each) {
        return each.energy / static_cast<Time>(each.able.count());
    });
    std::vector<TaskGroup> groups(std::min(most, confinements.size()), {group.stage});
    for (std::size_t index = 0; index < groups.size(); ++index) {
        const AbleSet& able = confinements[index].able;
        std::ranges::copy_if(group.processors, std::back_inserter(groups[index].processors),
                             [&able](int processor) { return able[processor]; });
        for (const Confinement& other : confinements) {
            if ((other.able | able) == able) {
                std::ranges::copy(other.jobs, std::back_inserter(groups[index].jobs));
            }
        }
    }
    return groups;
}

} // namespace cdads
