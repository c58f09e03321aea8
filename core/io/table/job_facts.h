#pragma once

#include "core/io/table/priorities.h"
#include "core/io/table/table_dates.h"

namespace cdads {

/// Reads what a table says of a job beside its tasks: its name, dates, weight and fields. All of it throws
/// TableError.
class JobFacts {
public:
    JobFacts(const Table& table, const TableTimes& times, const TableDates& dates);

    /// Several columns of names give one name, with blanks between them.
    std::string nameAt(int row) const;
    /// In the order of the name: an order from a joined sheet comes before its product.
    const std::vector<int>& nameColumns() const { return nameColumns_; }
    /// From all rows of one job. They must agree on its dates. A field lists their different values.
    void read(std::span<const int> rows, JobData& job) const;

private:
    std::optional<PlanTime> dateIn(std::span<const int> rows, Role role) const;
    int weightIn(std::span<const int> rows) const;

    const Table& table_;
    const TableTimes& times_;
    const TableDates& dates_;
    std::vector<int> nameColumns_;
    std::optional<PriorityWeights> priorities_;
    std::vector<std::pair<int, std::string>> fieldNames_;
};

/// Whether the column's cells are kept as a field.
bool isKeptAsField(const Table& table, int column);
/// Those columns, each with the name of its field. Throws TableError.
std::vector<std::pair<int, std::string>> fieldColumnsOf(const Table& table);

} // namespace cdads
