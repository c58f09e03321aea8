#include "core/study/conditions.h"

#include "core/io/base/joined.h"
#include "core/model/input_error.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <thread>

namespace cdads {
namespace {

std::string instancesInWords(const Study& study) {
    std::map<std::tuple<RecipeType, std::size_t, std::size_t>, std::set<int>> drawsByClass;
    std::set<std::filesystem::path> files;
    long long drawn = 0;
    for (const StudyCase& each : study.cases) {
        if (each.type) {
            drawsByClass[{*each.type, each.data.jobs.size(), each.data.stages.size()}].insert(each.number);
            ++drawn;
        } else {
            files.insert(each.file);
        }
    }
    std::vector<std::string> parts;
    if (drawn > 0) {
        const std::size_t first = drawsByClass.begin()->second.size();
        const bool areEven = std::ranges::all_of(
            drawsByClass, [first](const auto& each) { return each.second.size() == first; });
        parts.push_back(areEven ? fmt::format("{} of each class by the paper's recipe, {} in all",
                                              counted(static_cast<long long>(first), "draw"), drawn)
                                : counted(drawn, "draw") + " by the paper's recipe");
    }
    if (!files.empty()) {
        parts.push_back(
            fmt::format("{} from {}", std::ssize(study.cases) - drawn, counted(std::ssize(files), "file")));
    }
    return joined(parts, ", and ", std::identity());
}

std::string runLimitsInWords(const SolveOptions& options) {
    std::vector<std::string> parts;
    if (const std::optional<double> seconds = effectiveTimeLimit(options)) {
        parts.push_back(fmt::format("{} s", *seconds));
    }
    if (options.evaluations) {
        parts.push_back(counted(*options.evaluations, "evaluation"));
    }
    return joined(parts, " or ", std::identity());
}

/// Once if all contenders have the same, and else for each.
std::string commonOrEach(const Study& study, const std::function<std::string(const SolveOptions&)>& words) {
    std::string first = words(study.contenders.front().options);
    if (std::ranges::all_of(study.contenders,
                            [&](const Contender& each) { return words(each.options) == first; })) {
        return first;
    }
    return joined(study.contenders, ", ",
                  [&](const Contender& each) { return words(each.options) + " for " + each.label; });
}

std::string threadsSentence(const Study& study) {
    const auto parallel = std::ranges::find_if(
        study.contenders, [](const Contender& each) { return each.options.method == "cdads-plus"; });
    if (parallel == study.contenders.end()) {
        return {};
    }
    const int asked = parallel->options.threads;
    const long long cores = std::max(1U, std::thread::hardware_concurrency());
    return fmt::format(" CDADS+ had {}.", counted(asked > 0 ? asked : cores, "thread"));
}

} // namespace

std::string conditionsOf(const Study& study, std::span<const StudyRun> runs) {
    if (study.runCount() == 0) {
        return {};
    }
    const auto seeds = [&study](const SolveOptions& options) {
        return study.seeds == 1 ? std::to_string(options.seed)
                                : fmt::format("{} to {}", options.seed, options.seed + study.seeds - 1);
    };
    std::string text = fmt::format("Instances: {}. Limit of each run: {}. {}: {}.{}", instancesInWords(study),
                                   commonOrEach(study, runLimitsInWords), study.seeds == 1 ? "Seed" : "Seeds",
                                   commonOrEach(study, seeds), threadsSentence(study));
    if (runs.size() < study.runCount()) {
        text += fmt::format(" Runs done: {} of {}.", runs.size(), study.runCount());
    }
    if (const auto failed = std::ranges::count_if(runs, &StudyRun::failed); failed > 0) {
        text += fmt::format(" Left out: {} without a schedule.", counted(failed, "run"));
    }
    return text;
}

} // namespace cdads
