#pragma once

#include "core/io/report/sheet_writer.h"
#include "core/model/instance_data.h"

namespace cdads {

/// The columns of an exported plan between a job's name and its dates: its family, and for each stage the
/// durations, the times on each machine, the families and the waits. Only those that are needed are written.
class TaskColumnsOut {
public:
    /// The data must outlive it. With `exact`, no title is relied on.
    TaskColumnsOut(const InstanceData& data, bool exact);

    /// A field that is read back as the jobs' families too, so that they need no column. Else empty.
    const std::string& familyField() const { return familyField_; }

    void appendTitles(OutRow& header, OutRow& processors) const;
    void appendWidths(std::vector<double>& widths) const;
    void appendCells(const JobData& job, OutRow& row) const;

private:
    enum class Kind { JobFamily, Duration, Machine, Family, Wait };
    struct Column {
        Kind kind;
        std::string title;
        StageId stage = 0;
        int processor = 0;
    };

    void addStage(StageId id);
    static OutCell cellOf(const Column& column, const JobData& job);

    const InstanceData& data_;
    std::string familyField_;
    std::vector<Column> columns_;
};

/// Its name, or else its placeholder.
std::string machineLabel(const StageData& stage, int processor);

} // namespace cdads
