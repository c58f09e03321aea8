#include "core/io/table/job_facts.h"

#include "core/io/base/joined.h"
#include "core/io/table/placeholders.h"
#include "core/model/limits.h"
#include "core/model/time.h"

#include <fmt/core.h>

#include <algorithm>

namespace cdads {

bool isKeptAsField(const Table& table, int column) {
    const bool isExported =
        table.isOwnPlan() && table.grid.text(table.valueRows.front(), column) == familyMarker;
    const Role role = table.columns[column];
    return role == Role::Field || role == Role::Quantity || role == Role::Priority || role == Role::Machine ||
           role == Role::BaseQuantity || (role == Role::Family && table.keepsFamiliesAsFields && !isExported);
}

std::vector<std::pair<int, std::string>> fieldColumnsOf(const Table& table) {
    std::vector<std::pair<int, std::string>> fields;
    for (int column = 0; column < table.grid.columns(); ++column) {
        if (!isKeptAsField(table, column)) {
            continue;
        }
        if (fields.size() == limits::fields) {
            throw table.fault(table.header.begin, column,
                              "the limit for a job is " + counted(limits::fields, "field"), Remedy::Range);
        }
        const std::string& title = table.titles[column].text;
        const std::string plain = title.empty() ? table.grid.columnName(column) : title;
        std::string name = plain;
        for (int number = 2; std::ranges::count(fields, name, &std::pair<int, std::string>::second) > 0;
             ++number) {
            name = fmt::format("{} ({})", plain, number);
        }
        fields.emplace_back(column, std::move(name));
    }
    return fields;
}

JobFacts::JobFacts(const Table& table, const TableTimes& times, const TableDates& dates)
    : table_(table), times_(times), dates_(dates), nameColumns_(table.columnsWith(Role::Job)),
      fieldNames_(fieldColumnsOf(table)) {
    std::stable_partition(nameColumns_.begin(), nameColumns_.end(),
                          [&](int column) { return column >= table.firstJoinedColumn; });
    if (const std::optional<int> column = table.firstColumn(Role::Priority)) {
        priorities_.emplace(table, *column);
    }
}

std::string JobFacts::nameAt(int row) const {
    std::string name;
    for (const int column : nameColumns_) {
        const std::string_view part = table_.grid.text(row, column);
        name.append(name.empty() || part.empty() ? "" : " ").append(part);
    }
    return name;
}

void JobFacts::read(std::span<const int> rows, JobData& job) const {
    setRelease(job, dateIn(rows, Role::Release).value_or(PlanTime()));
    setDue(job, dateIn(rows, Role::Due));
    job.weight = weightIn(rows);
    for (const auto& [column, name] : fieldNames_) {
        std::vector<std::string_view> values;
        for (const int row : rows) {
            if (const std::string_view value = table_.grid.text(row, column);
                !value.empty() && std::ranges::count(values, value) == 0) {
                values.push_back(value);
            }
        }
        if (!values.empty()) {
            job.fields.push_back({name, joined(values, "; ", std::identity())});
        }
    }
}

std::optional<PlanTime> JobFacts::dateIn(std::span<const int> rows, Role role) const {
    const std::optional<int> column = table_.firstColumn(role);
    std::optional<PlanTime> found;
    std::string_view foundText;
    for (const int row : column ? rows : std::span<const int>()) {
        const std::string_view text = table_.grid.text(row, *column);
        const std::optional<PlanTime> time = text == foundText ? found : dates_.planTime(row, *column);
        // An operation's own dates: the job is released with its first, and due with its last.
        if (time && found && table_.titles[*column].has(term::stage | term::end)) {
            const TimeScale finest(limits::decimals);
            if ((finest.toTicks(time->work) > finest.toTicks(found->work)) != (role == Role::Due)) {
                continue;
            }
        } else if (time && found && (time->work != found->work || time->date != found->date)) {
            throw table_.fault(
                row, *column,
                fmt::format("found {}, but an earlier row of this job says {}; expected one time for a job",
                            inQuotes(text), inQuotes(foundText)),
                Remedy::Roles);
        }
        if (time) {
            found = time;
            foundText = text;
        }
    }
    return found;
}

int JobFacts::weightIn(std::span<const int> rows) const {
    const std::optional<int> column = table_.firstColumn(Role::Weight);
    std::optional<int> most;
    for (const int row : rows) {
        most =
            std::max(most, priorities_ && !column ? priorities_->weightAt(row) : times_.weight(row, column));
    }
    return most.value_or(priorities_ && !column ? priorities_->weightOfBlank() : 1);
}

} // namespace cdads
