#include "core/study/what_if.h"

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

Variant searchVariant(const Instance& plan, const Result& base, Variant variant, SolveOptions options,
                      const std::stop_token& stop) {
    try {
        if (variant.change < 0) {
            requireLastProcessorSpare(plan, variant.stage);
        }
        InstanceData data = plan.data();
        data.stages[variant.stage].processors += variant.change;
        dropStaleConstraints(data);
        const auto instance = std::make_shared<const Instance>(std::move(data), plan.scale());
        if (variant.change > 0) {
            options.resume = {instance, base.schedule, {}};
        }
        const Result result = solve(*instance, options, nullptr, stop);
        variant.makespan = result.makespan();
        variant.bound = result.bound.value;
    } catch (const InputError& error) {
        variant.obstacle = error.what();
    } catch (const NoSchedule& error) {
        variant.obstacle = error.what();
    }
    return variant;
}

} // namespace

bool WhatIf::isCertain(const Variant& variant) const {
    const bool areBothOptimal = variant.makespan == variant.bound && base.makespan == base.bound;
    return areBothOptimal || variant.makespan < base.bound || variant.bound > base.makespan;
}

WhatIf studyProcessors(const std::shared_ptr<const Instance>& plan,
                       const std::shared_ptr<const Schedule>& schedule, SolveOptions options,
                       const std::function<void(const WhatIf&)>& report, const std::stop_token& stop) {
    options.objective = Objective::Makespan;
    options.resume = {plan, schedule, {}};
    const Result base = solve(*plan, options, nullptr, stop);
    options.resume.reset();
    WhatIf study{{.makespan = base.makespan(), .bound = base.bound.value}};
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
