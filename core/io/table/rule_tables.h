#pragma once

#include "core/io/table/changeover_table.h"
#include "core/io/table/side_tables.h"

namespace cdads {

/// The tables of a workbook that hold shop rules. They are set aside before the jobs are looked for, so that
/// none is taken for jobs, or joined to them.
class RuleTables {
public:
    /// The workbook must outlive it.
    RuleTables(const Workbook& workbook, const TableOptions& options);

    /// The workbook without them.
    const Workbook& rest() const { return rest_ ? *rest_ : whole_; }

    const std::vector<ChangeoverTable>& changeovers() const { return changeovers_; }
    /// Lists of stages or machines that have names or rules. Those with counts alone are not among them.
    const std::vector<SideTable>& stageLists() const { return stageLists_; }
    /// Each with its sheet.
    const std::vector<std::pair<std::size_t, CellRange>>& ranges() const { return ranges_; }
    bool mayHoldChangeovers() const;

private:
    void search(std::size_t sheet, const TableOptions& options);
    void setAside(std::size_t sheet, const CellBlock& block, const TableOptions& options);

    const Workbook& whole_;
    std::optional<Workbook> rest_;
    std::vector<ChangeoverTable> changeovers_;
    std::vector<SideTable> stageLists_;
    std::vector<std::pair<std::size_t, CellRange>> ranges_;
};

} // namespace cdads
