#include "core/bounds/processor_weights.h"

#include <numeric>

namespace cdads {
namespace {

/// Finds for each task of a group the processors on which it uses up least.
class CheapestChoice {
public:
    CheapestChoice(const Instance& instance, const TaskGroup& group) : instance_(instance), group_(group) {
        const StageRules& rules = instance.rules(group.stage);
        for (const JobId job : group.jobs) {
            std::vector<Option>& options = options_.emplace_back();
            for (std::size_t index = 0; index < group.processors.size() && rules.dependsOnProcessor(job);
                 ++index) {
                if (const Time duration = rules.duration(job, group.processors[index]); duration != never) {
                    options.emplace_back(duration, group.processors[index]);
                }
            }
            std::ranges::sort(options);
            looks_ += 1 + std::ssize(options);
        }
    }

    std::int64_t looks() const { return looks_ + std::ssize(group_.processors); }

    /// By processor: how fast it is on the tasks that it can do, beside their quickest.
    std::vector<double> speeds() const {
        std::vector<double> quickest(instance_.processors(group_.stage), 1);
        std::vector<double> own = quickest;
        for (const std::vector<Option>& options : options_) {
            for (const auto& [duration, processor] : options) {
                quickest[processor] += static_cast<double>(options.front().first);
                own[processor] += static_cast<double>(duration);
            }
        }
        std::ranges::transform(quickest, own, quickest.begin(), std::divides());
        return quickest;
    }

    /// Returns the time that each processor is given, and sets the weights' work and least.
    std::vector<Time> choose(ProcessorWeights& weights, Time changeovers) {
        const std::vector<Time>& weightOf = weights.ofProcessor;
        std::vector<int> byWeight = group_.processors;
        std::ranges::stable_sort(byWeight, {}, [&](int processor) { return weightOf[processor]; });
        std::vector<Time> weightOfCheapest{0};
        for (const int processor : byWeight) {
            weightOfCheapest.push_back(weightOfCheapest.back() + weightOf[processor]);
        }
        std::vector<Time> loads(weightOf.size());
        // Of the tasks that take as long anywhere, by size.
        std::vector<Time> onTheCheapest(byWeight.size() + 1);
        onTheCheapest[1] = changeovers;
        weights.least = weightOfCheapest[1];
        weights.workOfTask.resize(options_.size());
        for (std::size_t index = 0; index < options_.size(); ++index) {
            const Task& task = instance_.task(group_.jobs[index], group_.stage);
            if (options_[index].empty()) {
                onTheCheapest[task.size] += task.duration;
                weights.workOfTask[index] = task.duration * weightOfCheapest[task.size];
            } else {
                weights.workOfTask[index] = chooseAmong(options_[index], task.size, weightOf, loads);
            }
        }
        Time load = 0;
        for (std::size_t size = byWeight.size(); size > 0; --size) {
            load += onTheCheapest[size];
            loads[byWeight[size - 1]] += load;
        }
        return loads;
    }

private:
    /// A duration, and the processor that takes it.
    using Option = std::pair<Time, int>;

    /// The slowest processor decides the duration, and the cheapest of the quicker ones join it.
    Time chooseAmong(const std::vector<Option>& options, int size, const std::vector<Time>& weightOf,
                     std::vector<Time>& loads) {
        const auto weight = [&weightOf](int processor) { return weightOf[processor]; };
        Time leastWork = never;
        std::size_t slowest = 0;
        Time sum = 0;
        held_.clear();
        for (std::size_t index = 0; index < options.size(); ++index) {
            const auto [duration, processor] = options[index];
            sum += weight(processor);
            if (std::ssize(held_) + 1 == size && duration * sum < leastWork) {
                leastWork = duration * sum;
                slowest = index;
            }
            held_.push_back(processor);
            std::ranges::push_heap(held_, {}, weight);
            if (std::ssize(held_) == size) {
                std::ranges::pop_heap(held_, {}, weight);
                sum -= weight(held_.back());
                held_.pop_back();
            }
        }
        held_.clear();
        for (std::size_t index = 0; index < slowest && size > 1; ++index) {
            held_.push_back(options[index].second);
        }
        std::ranges::stable_sort(held_, {}, weight);
        held_.resize(size - 1);
        held_.push_back(options[slowest].second);
        for (const int processor : held_) {
            loads[processor] += options[slowest].first;
        }
        return leastWork;
    }

    const Instance& instance_;
    const TaskGroup& group_;
    /// By task of the group, the quickest first. Empty for one that takes as long on any processor.
    std::vector<std::vector<Option>> options_;
    std::int64_t looks_ = 0;
    std::vector<int> held_;
};

/// The largest weight under which no weighted time of the stage can overflow.
double largestSafeWeight(const Instance& instance, StageId stage) {
    constexpr double finest = 65'536;
    constexpr double reserve = 16;
    Time horizon = instance.now();
    for (const Downtime& period : instance.downtime()) {
        horizon = std::max(horizon, period.to);
    }
    for (const Pin& pin : instance.pins()) {
        horizon = std::max(horizon, pin.end);
    }
    Time longestJob = 0;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        horizon += instance.rules(stage).longestDuration(job) + instance.rules(stage).longestChangeover();
        longestJob = std::max(longestJob, instance.release(job) + instance.length(job));
    }
    double stretched = static_cast<double>(horizon) + static_cast<double>(longestJob);
    for (StageId each = 0; each < instance.stageCount(); ++each) {
        const OpenHours& hours = instance.rules(each).hours();
        stretched += static_cast<double>(longestJob) * static_cast<double>(hours.slowdown()) +
                     2 * static_cast<double>(hours.cycle().to);
    }
    return std::min(finest, static_cast<double>(never) / reserve / stretched / instance.processors(stage));
}

} // namespace

ProcessorWeights equalWeights(const Instance& instance, const TaskGroup& group) {
    ProcessorWeights weights{std::vector<Time>(instance.processors(group.stage))};
    for (const int processor : group.processors) {
        weights.ofProcessor[processor] = 1;
    }
    for (const JobId job : group.jobs) {
        const Task& task = instance.task(job, group.stage);
        weights.workOfTask.push_back(task.duration * group.sizeOf(task));
    }
    return weights;
}

std::optional<ProcessorWeights> balancedWeights(const Instance& instance, const TaskGroup& group,
                                                Time changeovers, std::int64_t steps) {
    constexpr std::int64_t mostRounds = 120;
    constexpr double firstChange = 0.15;
    if (!instance.rules(group.stage).hasUnequalProcessors() || group.lanes() == 1) {
        return std::nullopt;
    }
    const double largest = largestSafeWeight(instance, group.stage);
    if (largest < 2) {
        return std::nullopt;
    }
    CheapestChoice choice(instance, group);
    std::vector<double> worth = choice.speeds();
    ProcessorWeights weights{std::vector<Time>(worth.size())};
    std::optional<ProcessorWeights> best;
    double longest = 0;
    const std::int64_t rounds = std::clamp<std::int64_t>(steps / choice.looks(), 1, mostRounds);
    for (std::int64_t round = 0; round < rounds; ++round) {
        const double most =
            worth[std::ranges::max(group.processors, {}, [&](int each) { return worth[each]; })];
        for (const int processor : group.processors) {
            weights.ofProcessor[processor] = static_cast<Time>(worth[processor] / most * largest);
        }
        const std::vector<Time> loads = choice.choose(weights, changeovers);
        const double time =
            static_cast<double>(std::reduce(weights.workOfTask.begin(), weights.workOfTask.end()) +
                                changeovers * weights.least) /
            static_cast<double>(std::reduce(weights.ofProcessor.begin(), weights.ofProcessor.end()));
        if (time > longest) {
            longest = time;
            best = weights;
        }
        // An overloaded processor gets dearer, by ever smaller steps.
        const double left = 1 - static_cast<double>(round) / static_cast<double>(rounds);
        for (const int processor : group.processors) {
            const double overload = static_cast<double>(loads[processor]) / std::max(time, 1.0) - 1;
            worth[processor] *= 1 + firstChange * left * left * std::min(overload, 2.0);
        }
    }
    return best;
}

} // namespace cdads
