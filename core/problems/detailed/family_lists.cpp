#include "core/problems/detailed/family_lists.h"

#include <deque>
#include <unordered_map>

namespace cdads {
namespace {

std::vector<FamilyId> familiesOfJob(const Instance& instance, JobId job) {
    std::vector<FamilyId> families;
    families.reserve(instance.stageCount());
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        families.push_back(instance.rules(stage).family(job));
    }
    return families;
}

/// The family at the first stage where the job has one, by name, since a job may skip any stage.
std::string_view mainFamily(const Instance& instance, JobId job) {
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        if (const StageRules& rules = instance.rules(stage); rules.family(job) != noFamily) {
            return rules.familyName(rules.family(job));
        }
    }
    return {};
}

struct FamilyRun {
    std::vector<JobId> jobs;
    /// By stage: that of its first job that has one there.
    std::vector<FamilyId> families;
};

std::deque<FamilyRun> runsOf(const Instance& instance, std::span<const JobId> batch) {
    std::deque<FamilyRun> runs;
    std::unordered_map<std::string_view, std::size_t> places;
    for (const JobId job : batch) {
        const auto [place, isNew] = places.emplace(mainFamily(instance, job), runs.size());
        const std::vector<FamilyId> own = familiesOfJob(instance, job);
        FamilyRun& run = isNew ? runs.emplace_back(FamilyRun{{}, own}) : runs[place->second];
        run.jobs.push_back(job);
        std::ranges::transform(run.families, own, run.families.begin(), [](FamilyId known, FamilyId next) {
            return known == noFamily ? next : known;
        });
    }
    return runs;
}

} // namespace

PriorityList inFamilyRuns(const Instance& instance, const PriorityList& list, int batchSize) {
    constexpr std::ptrdiff_t mostCompared = 32;
    PriorityList grouped;
    std::vector<FamilyId> last(instance.stageCount(), beforeFirstTask);
    const auto changeoversTo = [&](const FamilyRun& run) {
        Time total = 0;
        for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
            total += instance.rules(stage).changeover(last[stage], run.families[stage]);
        }
        return total;
    };
    for (std::size_t first = 0; first < list.size(); first += batchSize) {
        std::deque<FamilyRun> runs = runsOf(
            instance, std::span(list).subspan(first, std::min<std::size_t>(batchSize, list.size() - first)));
        while (!runs.empty()) {
            const auto next = std::ranges::min_element(
                runs.begin(), runs.begin() + std::min(mostCompared, std::ssize(runs)), {}, changeoversTo);
            grouped.insert(grouped.end(), next->jobs.begin(), next->jobs.end());
            last = next->families;
            runs.erase(next);
        }
    }
    return grouped;
}

} // namespace cdads
