#pragma once

#include "core/update/plan_update.h"
#include "core/update/update_reading.h"
#include "tests/support/tables.h"

namespace cdads::testing {

inline InstanceData planOf(const std::string& text, const QString& flags = {}) {
    return parseInstanceFile(text, text.front() == '{' ? "plan.json" : "jobs.csv", optionsOf(flags))
        .instances.front();
}

/// As the command line does it. Throws InputError.
inline PlanUpdate updatedBy(const InstanceData& plan, const std::string& csv,
                            const UpdateChoices& choices = {},
                            const std::optional<TableSource>& source = {}) {
    CellFile cells = parseCells(csv, {});
    const TableOptions options = optionsForUpdate(cells.workbook, plan, source, {});
    TableReading reading = readTable(cells.workbook, options);
    requireReadTable(reading, cells, "jobs.csv", options);
    return updatePlan(plan, {*reading.data, reading.contents}, choices);
}

/// Between bars.
inline QString changesOf(const PlanUpdate& update) {
    return QString::fromStdString(listOfChanges(update.changes)).trimmed().replace('\n', " | ").simplified();
}

inline QString notesOf(const PlanUpdate& update) {
    QStringList notes;
    std::ranges::transform(update.notes, std::back_inserter(notes), &QString::fromStdString);
    return notes.join('\n');
}

} // namespace cdads::testing
