#include "core/study/variant_search.h"

#include "core/constraints/score.h"
#include "core/edit/repair.h"
#include "core/model/checker.h"
#include "core/model/input_error.h"
#include "core/study/processor_variant.h"

#include <algorithm>

namespace cdads {

VariantSearch::VariantSearch(std::shared_ptr<const Instance> plan, const Result& current, Objective objective)
    : instance_(std::move(plan)), objective_(objective) {
    take(current.objective == objective ? current
                                        : assess(*instance_, current.schedule, objective, current.method));
    raiseBoundsTo(current.bound.value, 0);
}

VariantSearch::VariantSearch(const VariantSearch& plan, StageId stage, int change)
    : objective_(plan.objective_), figures_{stage, change} {
    try {
        instance_ = planOfVariant(*plan.instance_, figures_);
        isNested_ = std::ranges::equal(instance_->data().jobs, plan.instance_->data().jobs, {},
                                       &JobData::pins, &JobData::pins);
        startFrom(plan);
    } catch (const InputError& error) {
        figures_.obstacle = error.what();
        close();
    } catch (const NoSchedule& error) {
        figures_.obstacle = error.what();
        figures_.mayBePossible = !error.isProven();
    }
}

void VariantSearch::startFrom(const VariantSearch& plan) {
    std::shared_ptr<const Schedule> schedule = plan.best_.value().schedule;
    if (!checkSchedule(*instance_, *schedule).empty()) {
        schedule = std::make_shared<const Schedule>(repair(*instance_, *plan.instance_, *schedule));
    }
    take(assess(*instance_, std::move(schedule), objective_, "edit"));
}

bool VariantSearch::isOpen() const {
    return instance_ && (best_ ? !best_->optimal() : figures_.mayBePossible);
}

std::int64_t VariantSearch::searchOn(SolveOptions options, const std::stop_token& stop) {
    if (!isOpen()) {
        return 0;
    }
    if (best_) {
        options.resume = {instance_, best_->schedule, best_->bound, best_->tardiness.bound};
    }
    try {
        const Result result = solve(*instance_, options, nullptr, stop);
        take(result);
        return result.evaluations;
    } catch (const NoSchedule& error) {
        figures_.obstacle = error.what();
        figures_.mayBePossible = !error.isProven();
        return options.evaluations.value_or(0);
    }
}

bool VariantSearch::learnsFrom(const VariantSearch& other) {
    if (!best_ || !other.best_) {
        return false;
    }
    const auto known = [this] {
        return std::tuple(figures_.makespan, figures_.bound, figures_.weighted.value,
                          figures_.weighted.bound);
    };
    const auto before = known();
    offer(other.best_->schedule);
    if (isNested_ && other.isNested_ && other.figures_.change > figures_.change) {
        raiseBoundsTo(other.figures_.bound, other.figures_.weighted.bound);
    }
    return known() != before;
}

void VariantSearch::close() {
    instance_.reset();
    best_.reset();
}

void VariantSearch::take(const Result& result) {
    if (!best_) {
        best_ = result;
        figures_.obstacle.clear();
        figures_.mayBePossible = false;
    }
    offer(result.schedule);
    best_.value().tardiness.isProven |= result.tardiness.isProven;
    raiseBoundsTo(result.bound.value, result.tardiness.bound);
}

void VariantSearch::offer(const std::shared_ptr<const Schedule>& schedule) {
    Result& best = best_.value();
    const Score score = scoreOf(*instance_, *schedule, objective_);
    if (score < Score{0, best.tardiness.value, best.makespan()} &&
        checkSchedule(*instance_, *schedule).empty()) {
        best.schedule = schedule;
        best.tardiness.value = score.tardiness;
        takeFigures(figures_, *instance_, best);
    }
}

void VariantSearch::raiseBoundsTo(Time makespan, Time tardiness) {
    Result& best = best_.value();
    // The reason may be about another number of processors.
    best.bound = {.value = std::max(best.bound.value, makespan), .term = BoundTerm::Proof};
    best.tardiness.bound = std::max(best.tardiness.bound, tardiness);
    takeFigures(figures_, *instance_, best);
}

} // namespace cdads
