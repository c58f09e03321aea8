#include "core/model/problem_statement.h"

#include <algorithm>

namespace cdads {

Features featuresOf(const Instance& instance, Objective objective) {
    Features features;
    const auto addIf = [&features](bool isUsed, Feature feature) {
        if (isUsed) {
            features.add(feature);
        }
    };
    addIf(instance.hasReleaseDates(), Feature::ReleaseDates);
    addIf(!instance.pins().empty(), Feature::Pins);
    addIf(!instance.downtime().empty(), Feature::Downtime);
    addIf(objective == Objective::Tardiness && instance.hasDueDates(), Feature::DueDates);
    return features;
}

// The bindings name every member, so that this stops compiling when one is added.
ProblemStatement::ProblemStatement(const Instance& instance, Objective objective) {
    addRow(Part::Shop, {instance.scale().decimals(), instance.jobCount()});
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        Row& row = addRow(Part::Shop, {instance.processors(stage)});
        // A head includes the release date and "now". A tail follows from the durations.
        for (const auto& [duration, head, tail, size] : instance.tasksAt(stage)) {
            row.insert(row.end(), {head, duration, size});
        }
    }
    for (const auto& [task, start, end, processors] : instance.pins()) {
        Row& row = addRow(Part::Pins, {task.job, task.stage, start, instance.now()});
        for (const auto& [first, count] : processors) {
            row.insert(row.end(), {first, count});
        }
        pastPins_ += start < instance.now() ? 1 : 0;
    }
    for (const auto& [stage, from, to, processors] : instance.downtime()) {
        addRow(Part::Downtime, {stage, from, to, processors.first, processors.count});
    }
    for (JobId job = 0; job < instance.jobCount() && objective == Objective::Tardiness; ++job) {
        addRow(Part::DueDates, {instance.due(job).value_or(never), instance.weight(job)});
    }
}

ProblemStatement::Row& ProblemStatement::addRow(Part part, Row row) {
    return rows_.at(static_cast<std::size_t>(part)).emplace_back(std::move(row));
}

bool ProblemStatement::restricts(const ProblemStatement& other) const {
    const auto keeps = [&](Part part) {
        if (part != Part::Pins && part != Part::Downtime) {
            return rows(part) == other.rows(part);
        }
        std::vector<Row> own = rows(part);
        std::ranges::sort(own);
        return std::ranges::all_of(other.rows(part),
                                   [&own](const Row& row) { return std::ranges::binary_search(own, row); });
    };
    return pastPins_ == other.pastPins_ && std::ranges::all_of(parts, keeps);
}

} // namespace cdads
