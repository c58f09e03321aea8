#include "core/update/update_reading.h"

#include "core/io/base/files.h"
#include "core/io/table/remembered.h"
#include "core/io/table/title.h"
#include "core/model/job_fields.h"
#include "core/update/name_matching.h"

#include <algorithm>
#include <set>

namespace cdads {
namespace {

bool isAskedAbout(const TableReading& reading, int line) {
    const bool isRow = reading.layout.orientation == Orientation::JobsInColumns;
    return std::ranges::any_of(reading.questions, [&](const TableQuestion& question) {
        return (isRow ? question.rows : question.columns) == std::vector{line};
    });
}

void takeRolesFromPlan(const Workbook& workbook, const InstanceData& plan, TableOptions& options) {
    std::set<std::string> stages;
    std::set<std::string> fields;
    std::ranges::for_each(plan.stages, [&](const StageData& stage) {
        stages.insert(matchingKey(Title(stage.name).withoutUnit));
    });
    std::ranges::for_each(fieldNames(plan),
                          [&](const std::string& name) { fields.insert(matchingKey(name)); });
    stages.erase("");

    const TableReading reading = readTable(workbook, options);
    const TableLayout& layout = reading.layout;
    const bool areRows = layout.orientation == Orientation::JobsInColumns;
    RoleMap& given = areRows ? options.rows : options.columns;
    for (const auto& [line, text] : titlesOfTable(workbook, layout)) {
        const Role role = (areRows ? layout.rows : layout.columns).at(line);
        const Title title(text);
        const bool isStage =
            layout.orientation != Orientation::TasksInRows && stages.contains(matchingKey(title.withoutUnit));
        const bool isField = fields.contains(matchingKey(text));
        const bool isInDoubt = isAskedAbout(reading, line) && (role == Role::Duration || role == Role::Field);
        if (isStage && !isField && title.basis == Basis::Task &&
            (isInDoubt || (!holdsTime(role) && role != Role::MachineTime && role != Role::Job))) {
            given.try_emplace(line, Role::Duration);
        } else if (isField && !isStage && (isInDoubt || role == Role::Duration)) {
            given.try_emplace(line, Role::Field);
        }
    }
}

} // namespace

CellFile parseCellsForUpdate(std::string_view bytes, const std::filesystem::path& path,
                             const TableOptions& options) {
    if (hasExtension(path, ".json") || hasExtension(path, ".hfs")) {
        throw InputError("this is a plan; expected a table of its jobs, such as an .xlsx or .csv file");
    }
    return parseCells(bytes, path, options);
}

TableOptions optionsForUpdate(const Workbook& workbook, const InstanceData& plan,
                              const std::optional<TableSource>& source, TableOptions given) {
    given.plan = PlanTerms{plan.timeUnit, plan.calendar};
    // Dates that were passed over would leave the plan's old due dates in place.
    given.needsDueDates =
        std::ranges::any_of(plan.jobs, [](const JobData& job) { return job.due.has_value(); });
    if (source) {
        given = recallTable(*source, workbook, std::move(given));
    }
    takeRolesFromPlan(workbook, plan, given);
    return given;
}

} // namespace cdads
