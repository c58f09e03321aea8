#include "tests/support/classroom.h"

#include "core/lesson/arrangement.h"
#include "core/lesson/bound_pieces.h"
#include "core/lesson/climb.h"
#include "core/lesson/placements.h"

#include <algorithm>
#include <functional>
#include <set>

namespace cdads::testing {
namespace {

Time makespanByRule(const Instance& shop, PriorityRule rule, SchemeKind scheme = SchemeKind::Parallel) {
    return makeScheme(scheme, shop)->generate(priorityList(shop, rule)).value();
}

Time firstMakespan(const Instance& shop) {
    return makespanByRule(shop, rulesInRestartOrder.front());
}

PriorityList firstList(const Instance& shop) {
    return priorityList(shop, rulesInRestartOrder.front());
}

bool workloadDecidesFirst(const Instance& shop) {
    const StageBound bound = stageBound(shop, 0, HeadsAndTails::OfAllJobs);
    return bound.workload > std::max(bound.wideTasks, bound.longestTask) && bound.wideTasks > 0;
}

bool wideTasksDecideLast(const Instance& shop) {
    const StageBound bound = stageBound(shop, 1, HeadsAndTails::OfAllJobs);
    return bound.wideTasks > std::max(bound.workload, bound.longestTask) &&
           bound.value() == paperBound(shop).value;
}

bool hasWideTasksAndAPair(const Instance& shop) {
    const std::vector<BoundPiece> pieces = wideTaskPieces(shop, 1);
    return pieces.size() == 4 && std::ranges::count(pieces, 2, &BoundPiece::processors) == 2;
}

bool lastTasksDiffer(const Instance& shop) {
    std::set<Time> durations;
    std::ranges::transform(shop.tasksAt(1), std::inserter(durations, durations.end()), &Task::duration);
    return durations.size() >= 4;
}

bool rulesDiffer(const Instance& shop) {
    std::set<Time> makespans;
    for (const PriorityRule rule : rulesInRestartOrder) {
        makespans.insert(makespanByRule(shop, rule));
    }
    return makespans.size() == rulesInRestartOrder.size();
}

bool schemesDiffer(const Instance& shop) {
    const auto differ = [&](PriorityRule rule) {
        return makespanByRule(shop, rule) != makespanByRule(shop, rule, SchemeKind::Serial);
    };
    return differ(rulesInRestartOrder.front()) && std::ranges::count_if(rulesInRestartOrder, differ) >= 3;
}

bool mirrorDiffers(const Instance& shop) {
    const Instance mirror = shop.mirror();
    return firstMakespan(mirror) != firstMakespan(shop) &&
           makeScheme(SchemeKind::Parallel, mirror)->generate(firstList(shop)) < firstMakespan(shop);
}

bool schemesShowTheirWays(const Instance& shop) {
    const auto overtakes = [](const Placement& each) {
        return each.stages[each.task.stage].ready.front() != each.task.job;
    };
    return std::ranges::any_of(placementsOf(shop, firstList(shop), SchemeKind::Parallel), overtakes) &&
           std::ranges::any_of(placementsOf(shop, firstList(shop), SchemeKind::Serial), &Placement::fillsGap);
}

bool alphabeticalOrderIsPoor(const Instance& shop) {
    return Arrangement(shop).schedule().makespan() >= paperBound(shop).value + 5;
}

bool realSearchNeedsARestart(const Instance& shop) {
    const Time bound = paperBound(shop).value;
    return solve(shop, {.search = {.rule = rulesInRestartOrder.front()}}).makespan() > bound &&
           solve(shop).makespan() == bound;
}

bool climbsInTheFigure(const Instance& shop) {
    const SearchSettings figure{.directions = Directions::Forward,
                                .depth = 3,
                                .binaryTree = true,
                                .list = PriorityList{0, 1, 2, 3, 4}};
    return followClimb(shop, "cdads", figure).trees.size() >= 3;
}

} // namespace

bool suitsTheBoundLesson(const Instance& instance) {
    return workloadDecidesFirst(instance) && wideTasksDecideLast(instance) && hasWideTasksAndAPair(instance);
}

std::vector<std::string_view> unmetClassroomWishes(const Instance& instance, std::size_t most) {
    std::optional<Climb> followed;
    const auto trees = [&]() -> const std::vector<ClimbTree>& {
        if (!followed) {
            followed = followClimb(instance, "cdads", settingsForClass());
        }
        return followed->trees;
    };
    const auto climbsByARun = [](const ClimbTree& tree) {
        return tree.leaves.back().outcome == LeafOutcome::Better && tree.leaves.back().discrepancies > 1;
    };
    const auto prunesByAStage = [](const ClimbTree& tree) {
        return std::ranges::any_of(tree.leaves, [](const ClimbLeaf& leaf) {
            return leaf.outcome == LeafOutcome::Pruned && leaf.nodes.back().reason == NodeReason::Stage;
        });
    };
    using Wish = std::pair<std::string_view, std::function<bool(const Instance&)>>;
    const std::vector<Wish> cheapestFirst{
        {"M1 decides at one stage, and M2 with a pair at the other", suitsTheBoundLesson},
        {"only the pair ties under NSPT", lastTasksDiffer},
        {"the four rules differ", rulesDiffer},
        {"the schemes differ", schemesDiffer},
        {"the mirror differs", mirrorDiffers},
        {"the alphabetical order is poor", alphabeticalOrderIsPoor},
        {"a job overtakes, and another fills a gap", schemesShowTheirWays},
        {"the real search needs a restart", realSearchNeedsARestart},
        {"the search climbs twice in the paper's figure", climbsInTheFigure},
        {"the first run climbs twice",
         [&](const Instance&) { return std::ranges::count(trees(), 0, &ClimbTree::run) >= 3; }},
        {"the second run climbs to the bound",
         [&](const Instance&) {
             return trees().back().run == 1 && trees().back().leaves.size() > 1 &&
                    followed->best() == followed->bound;
         }},
        {"a climb takes adjacent discrepancies",
         [&](const Instance&) { return std::ranges::any_of(trees(), climbsByARun); }},
        {"a stage's work prunes a leaf",
         [&](const Instance&) { return std::ranges::any_of(trees(), prunesByAStage); }},
    };
    std::vector<std::string_view> unmet;
    for (const auto& [wish, isMet] : cheapestFirst) {
        if (unmet.size() < most && !isMet(instance)) {
            unmet.push_back(wish);
        }
    }
    return unmet;
}

} // namespace cdads::testing
