#include "core/proof/exact_search.h"

#include "core/constraints/timeline.h"

#include <algorithm>
#include <set>

namespace cdads {
namespace {

/// A solution of the formula in exact times, and the chains of orders that force each start.
class Timing {
public:
    explicit Timing(const GeneralFormula& formula)
        : blocks_(formula.blocks()), links_(blocks_.size()), causes_(blocks_.size()) {
        for (const GeneralFormula::Block& block : blocks_) {
            if (block.previous >= 0) {
                links_[tasks_.size()].push_back({block.previous, 0});
            }
            tasks_.push_back(
                {block.task.job, block.task.stage, block.earliest, block.earliest + block.duration});
            if (!formula.counts(block.task.stage)) {
                tasks_.back().processors = formula.processorsOf(block);
            }
        }
        for (const GeneralFormula::Order& order : formula.orders()) {
            if (formula.holds(order.literal) &&
                (formula.counts(tasks_[order.first].stage) ||
                 !sharedProcessors(tasks_[order.first], tasks_[order.second]).empty())) {
                links_[order.second].push_back({order.first, order.literal});
            }
        }
        std::vector<Visit> visits(blocks_.size(), Visit::NotYet);
        for (int block = 0; block < std::ssize(blocks_); ++block) {
            timeFrom(block, visits);
        }
    }

    /// Each set of literals makes a cycle, or a task late. Empty if the times are valid.
    const std::vector<std::vector<int>>& faults() const { return faults_; }

    std::vector<ScheduledTask> tasks() const {
        std::vector<ScheduledTask> ofJobs;
        std::ranges::copy_if(tasks_, std::back_inserter(ofJobs),
                             [](const ScheduledTask& task) { return task.job >= 0; });
        return ofJobs;
    }

    /// The orders that keep the late jobs from ending sooner, and perhaps the last one.
    std::vector<int> causesOfScore(const Instance& instance, std::optional<Time> makespan) const {
        std::set<int> literals;
        for (int block = 0; block < std::ssize(blocks_); ++block) {
            const ScheduledTask& task = tasks_[block];
            if (task.job >= 0 && instance.task(task.job, task.stage).tail == 0 &&
                ((instance.weight(task.job) > 0 && task.end > instance.due(task.job).value_or(never)) ||
                 task.end == makespan)) {
                const std::vector<int> chain = chainTo(block);
                literals.insert(chain.begin(), chain.end());
                makespan = task.end == makespan ? std::nullopt : makespan;
            }
        }
        return {literals.begin(), literals.end()};
    }

private:
    enum class Visit { NotYet, Open, Timed };
    struct Link {
        int from = -1;
        /// 0 within a job.
        int literal = 0;
    };

    /// Depth first, with a stack of blocks and the next link of each.
    void timeFrom(int root, std::vector<Visit>& visits) {
        std::vector<std::pair<int, std::size_t>> path;
        for (path.emplace_back(root, 0); visits[root] != Visit::Timed;) {
            auto& [block, next] = path.back();
            visits[block] = Visit::Open;
            if (next == links_[block].size()) {
                settle(block, visits);
                path.pop_back();
            } else if (const int from = links_[block][next++].from; visits[from] == Visit::NotYet) {
                path.emplace_back(from, 0);
            } else if (visits[from] == Visit::Open) {
                std::vector<int>& cycle = faults_.emplace_back();
                for (auto step = std::ranges::find(path, from, &std::pair<int, std::size_t>::first);
                     step != path.end(); ++step) {
                    cycle.push_back(links_[step->first][step->second - 1].literal);
                }
            }
        }
    }

    void settle(int block, std::vector<Visit>& visits) {
        ScheduledTask& task = tasks_[block];
        for (const Link link : links_[block]) {
            if (visits[link.from] == Visit::Timed && tasks_[link.from].end > task.start) {
                task.start = tasks_[link.from].end;
                causes_[block] = link;
            }
        }
        if (task.start > blocks_[block].latest) {
            faults_.push_back(chainTo(block));
            // What follows is timed as if this were mended, so that each fault is a short one of its own.
            task.start = blocks_[block].earliest;
            causes_[block] = {};
        }
        task.end = task.start + blocks_[block].duration;
        visits[block] = Visit::Timed;
    }

    std::vector<int> chainTo(int block) const {
        std::vector<int> literals;
        for (Link link = causes_[block]; link.from >= 0; link = causes_[link.from]) {
            if (link.literal != 0) {
                literals.push_back(link.literal);
            }
        }
        return literals;
    }

    const std::vector<GeneralFormula::Block>& blocks_;
    // All by block.
    std::vector<ScheduledTask> tasks_;
    std::vector<std::vector<Link>> links_;
    std::vector<Link> causes_;

    std::vector<std::vector<int>> faults_;
};

std::vector<ScheduledTask> withCountedProcessorsNamed(const Instance& instance, const GeneralFormula& formula,
                                                      Schedule schedule) {
    std::vector<ScheduledTask> tasks = std::move(schedule).takeTasks();
    std::vector<Timeline> timelines;
    for (const StageData& stage : instance.data().stages) {
        timelines.emplace_back(stage.processors);
    }
    for (ScheduledTask& task : tasks) {
        if (formula.counts(task.stage)) {
            Timeline& timeline = timelines[task.stage];
            const ProcessorSet held =
                timeline.bestFit(task.start, task.end, instance.task(task.job, task.stage).size);
            timeline.occupy(task.start, task.end, held);
            task.processors = held.ranges();
        }
    }
    return tasks;
}

} // namespace

ExactAnswer searchExactly(const Instance& instance, const ExactProblem& problem, std::optional<Score> toBeat,
                          std::int64_t mostClauses, const Interruption& interruption) {
    using enum ExactAnswer::Kind;
    GeneralFormula formula(instance, problem);
    if (!formula.build(mostClauses, interruption)) {
        return {interrupts(interruption) ? Undecided : TooLarge};
    }
    if (toBeat) {
        formula.requireBetterThan(*toBeat);
    }
    while (!interrupts(interruption)) {
        if (const std::optional<bool> answer = formula.solve(interruption); answer != true) {
            return answer ? ExactAnswer{.kind = Impossible, .culprits = formula.culprits()} : ExactAnswer{};
        }
        const Timing timing(formula);
        for (const std::vector<int>& fault : timing.faults()) {
            formula.forbid(fault);
        }
        if (timing.faults().empty()) {
            Schedule found(timing.tasks());
            const Score score = scoreOf(instance, found, Objective::Tardiness);
            if (!toBeat || score < *toBeat) {
                return {Found, withCountedProcessorsNamed(instance, formula, std::move(found))};
            }
            const bool isTie = score.tardiness == toBeat->tardiness;
            formula.forbid(
                timing.causesOfScore(instance, isTie ? std::optional(score.makespan) : std::nullopt));
        }
    }
    return {};
}

} // namespace cdads
