#include "core/study/what_if.h"

#include "core/analysis/lateness.h"
#include "core/edit/constraint_edits.h"
#include "core/model/input_error.h"

namespace cdads {
namespace {

/// Throws InputError unless the others can do every task of the stage.
void requireLastProcessorSpare(const Instance& plan, StageId stage) {
    const int others = plan.processors(stage) - 1;
    if (others == 0) {
        throw InputError("it has only one processor");
    }
    for (JobId job = 0; job < plan.jobCount(); ++job) {
        if (plan.recorded(job, stage) != nullptr) {
            continue;
        }
        if (plan.task(job, stage).size > others) {
            throw InputError(inQuotes(plan.jobName(job)) + " needs all of them at once");
        }
        int able = others;
        for (int processor = 0; processor < others && plan.rules(stage).dependsOnProcessor(job);
             ++processor) {
            able -= plan.rules(stage).duration(job, processor) == never ? 1 : 0;
        }
        if (able < plan.task(job, stage).size) {
            throw InputError(inQuotes(plan.jobName(job)) + " cannot do without " +
                             plan.processorText(stage, others));
        }
    }
}

bool hasWorkOnRecord(const JobData& job, StageId stage, int processor) {
    return std::ranges::any_of(job.progress, [&](const WorkRecord& record) {
        return record.stage == stage && std::ranges::count(record.processors, processor) > 0;
    });
}

/// A processor that the records name has to stay in the plan, so it only gets no further task.
void retireLastProcessor(InstanceData& data, const Instance& plan, StageId stage) {
    const int last = plan.processors(stage) - 1;
    const auto usesIt = [&](const JobData& job) { return hasWorkOnRecord(job, stage, last); };
    const auto needsAll = [&](const JobData& job) { return job.tasks[stage].size > last; };
    if (std::ranges::none_of(data.jobs, usesIt) && std::ranges::none_of(data.jobs, needsAll)) {
        --data.stages[stage].processors;
        return;
    }
    for (JobId job = 0; job < plan.jobCount(); ++job) {
        if (TaskData& task = data.jobs[job].tasks[stage];
            !task.duration.isZero() && plan.recorded(job, stage) == nullptr) {
            task.durationOn.resize(last + 1, task.duration);
            task.durationOn.back().reset();
        }
    }
}

void takeFigures(Variant& variant, const Instance& instance, const Result& result) {
    const PlanLateness lateness = latenessOf(instance, *result.schedule);
    variant.makespan = result.makespan();
    variant.bound = result.bound.value;
    variant.lateJobs = lateness.lateCount();
    variant.tardiness = lateness.total;
    variant.weighted = result.tardiness;
    if (result.tardiness.isProven) {
        variant.weighted.bound = result.tardiness.value;
    }
}

Variant searchVariant(const Instance& plan, const Result& base, Variant variant, SolveOptions options,
                      const std::stop_token& stop) {
    try {
        InstanceData data = plan.data();
        if (variant.change < 0) {
            requireLastProcessorSpare(plan, variant.stage);
            retireLastProcessor(data, plan, variant.stage);
        } else {
            ++data.stages[variant.stage].processors;
        }
        dropStaleConstraints(data);
        const auto instance = std::make_shared<const Instance>(std::move(data), plan.scale());
        if (variant.change > 0) {
            options.resume = {instance, base.schedule, {}};
        }
        takeFigures(variant, *instance, solve(*instance, options, nullptr, stop));
    } catch (const InputError& error) {
        variant.obstacle = error.what();
    } catch (const NoSchedule& error) {
        variant.obstacle = error.what();
    }
    return variant;
}

} // namespace

Time WhatIf::effectOf(const Variant& variant) const {
    return objective == Objective::Tardiness ? variant.weighted.value - base.weighted.value
                                             : variant.makespan - base.makespan;
}

bool WhatIf::isCertain(const Variant& variant) const {
    const auto valueAndBound = [this](const Variant& each) {
        return objective == Objective::Tardiness ? std::pair(each.weighted.value, each.weighted.bound)
                                                 : std::pair(each.makespan, each.bound);
    };
    const auto [value, bound] = valueAndBound(variant);
    const auto [baseValue, baseBound] = valueAndBound(base);
    return (value == bound && baseValue == baseBound) || value < baseBound || bound > baseValue;
}

WhatIf studyProcessors(const std::shared_ptr<const Instance>& plan,
                       const std::shared_ptr<const Schedule>& schedule, SolveOptions options,
                       const std::function<void(const WhatIf&)>& report, const std::stop_token& stop) {
    options.objective = Objective::Makespan;
    return studyProcessorsForObjective(plan, schedule, std::move(options), report, stop);
}

WhatIf studyProcessorsForObjective(const std::shared_ptr<const Instance>& plan,
                                   const std::shared_ptr<const Schedule>& schedule, SolveOptions options,
                                   const std::function<void(const WhatIf&)>& report,
                                   const std::stop_token& stop) {
    options.objective = plan->hasDueDates() ? options.objective : Objective::Makespan;
    options.resume = {plan, schedule, {}};
    const Result base = solve(*plan, options, nullptr, stop);
    options.resume.reset();
    WhatIf study{.objective = options.objective};
    takeFigures(study.base, *plan, base);
    for (StageId stage = 0; stage < plan->stageCount(); ++stage) {
        for (const int change : {1, -1}) {
            Variant variant = searchVariant(*plan, base, {stage, change}, options, stop);
            if (stop.stop_requested()) {
                return study;
            }
            study.variants.push_back(std::move(variant));
            report(study);
        }
    }
    return study;
}

} // namespace cdads
