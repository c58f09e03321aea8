#include "core/io/report/schedule_report.h"

#include "core/analysis/figures.h"
#include "core/io/base/joined.h"
#include "core/io/report/field_columns.h"
#include "core/io/report/xlsx_writer.h"
#include "core/model/input_error.h"
#include "core/model/job_fields.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace cdads {
namespace {

/// "P1-P3 P5". Without the letters a spreadsheet would see a date.
Verbatim processorList(const ScheduledTask& task) {
    return {joined(task.processors, " ", [](ProcessorRange range) {
        return range.count == 1 ? fmt::format("P{}", range.end())
                                : fmt::format("P{}-P{}", range.first + 1, range.end());
    })};
}

class ScheduleReport {
public:
    ScheduleReport(const Instance& instance, const Result& result, SheetWriter& writer,
                   const Interruption& interruption)
        : instance_(instance), result_(result), writer_(writer), interruption_(interruption),
          tardiness_(totalTardiness(instance, *result.schedule)), fieldNames_(fieldNames(instance.data())),
          fieldWidths_(fieldWidths(instance.data(), fieldNames_)) {
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            jobWidth_ = widthFor(instance.jobLabel(job), jobWidth_);
        }
        for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
            stageWidth_ = widthFor(instance.stageName(stage), stageWidth_);
        }
    }

    void writeSummary() {
        const InstanceData& data = instance_.data();
        writer_.beginSheet(
            {"Summary", {std::max(stageWidth_, 18.0), timeWidth(), 14, 14, timeWidth(), timeWidth()}});
        writer_.addRow({data.name.empty() ? "Schedule" : data.name}, RowStyle::Title);
        writer_.addRow({}, RowStyle::Plain);
        const auto fact = [&](const char* label, OutCell value, const std::string& unit = {}) {
            writer_.addRow(unit.empty() ? OutRow{label, std::move(value)}
                                        : OutRow{label, std::move(value), unit},
                           RowStyle::Fact);
        };
        fact("Makespan", time(result_.makespan()), data.timeUnit);
        if (instance_.calendar()) {
            fact("Starts", when(0, Edge::Start));
            fact("Ends", when(result_.makespan(), Edge::End));
        }
        fact("Lower bound", time(result_.bound.value), data.timeUnit);
        const std::string proven =
            instance_.pins().empty() ? "Proven optimal" : "Proven optimal with these pins";
        fact("Quality", result_.optimal()
                            ? proven
                            : fmt::format("Makespan at most {} % above the best possible",
                                          gapPercent(result_.makespan(), result_.bound.value).toString()));
        if (tardiness_) {
            fact("Total tardiness", time(*tardiness_), data.timeUnit);
        }
        if (result_.objective == Objective::Tardiness) {
            fact("Aim", "Least tardiness first");
        }
        fact("Jobs", Decimal(instance_.jobCount()));
        fact("Method", result_.method);
        writer_.addRow({}, RowStyle::Plain);
        writer_.addRow({"Stage", "Processors", "Tasks", "Utilisation", "First start", "Last end"},
                       RowStyle::Header);
        for (StageId stage = 0; stage < instance_.stageCount(); ++stage) {
            const std::span<const ScheduledTask> tasks = result_.schedule->tasksAt(stage);
            OutRow row{instance_.stageName(stage), Decimal(instance_.processors(stage)),
                       Decimal(std::ssize(tasks)), Share{utilisation(instance_, stage, result_.makespan())}};
            if (!tasks.empty()) {
                row.insert(row.end(),
                           {when(tasks.front().start, Edge::Start),
                            when(std::ranges::max_element(tasks, {}, &ScheduledTask::end)->end, Edge::End)});
            }
            writer_.addRow(row, RowStyle::Plain);
        }
    }

    void writeTasksByJob() {
        OutRow header{"Job", "Stage", "Start", "End", "Duration", "Size", "Processors", "Wait"};
        if (tardiness_) {
            header.insert(header.end(), {"Due", "Late by"});
        }
        SheetSetup setup{"Tasks by job",
                         {jobWidth_, stageWidth_, timeWidth(), timeWidth(), 12, 8, 14, 10, timeWidth(), 12},
                         true};
        setup.columnWidths.resize(header.size());
        beginList(std::move(setup), header);
        std::vector<std::vector<const ScheduledTask*>> tasksOf(instance_.jobCount());
        for (const ScheduledTask& task : result_.schedule->tasks()) {
            tasksOf[task.job].push_back(&task);
        }
        for (JobId job = 0; job < instance_.jobCount(); ++job) {
            Time ready = instance_.release(job);
            for (const ScheduledTask* task : tasksOf[job]) {
                OutRow row{
                    instance_.jobLabel(job),        instance_.stageName(task->stage),
                    when(task->start, Edge::Start), when(task->end, Edge::End),
                    time(task->end - task->start),  Decimal(instance_.task(job, task->stage).size),
                    processorList(*task),           time(task->start - std::exchange(ready, task->end))};
                if (const std::optional<Time> due = instance_.due(job); due && task == tasksOf[job].back()) {
                    const std::optional<TypedDate> date = instance_.dueDate(job);
                    row.insert(row.end(), {date ? typedDateCell(*date, Edge::End) : OutCell(time(*due)),
                                           time(std::max<Time>(0, task->end - *due))});
                }
                row.resize(header.size());
                addListRow(std::move(row), job, task == tasksOf[job].front());
            }
        }
    }

    void writeWorkLists(Notes& notes) {
        std::int64_t rows = 0;
        for (const ScheduledTask& task : result_.schedule->tasks()) {
            rows += instance_.task(task.job, task.stage).size;
        }
        const bool onEachProcessor = rows < xlsxRows - 10;
        if (!onEachProcessor) {
            notes.add(
                0, "the work lists would have over a million rows, so a task is listed only under the first "
                   "of its processors");
        }
        for (StageId stage = 0; stage < instance_.stageCount(); ++stage) {
            writeWorkList(stage, onEachProcessor);
        }
    }

private:
    Decimal time(Time ticks) const { return instance_.scale().toDecimal(ticks); }

    OutCell when(Time ticks, Edge edge) const { return timeCell(time(ticks), instance_.calendar(), edge); }
    double timeWidth() const { return instance_.calendar() ? 23 : 13; }

    /// Each list ends in the jobs' fields.
    void beginList(SheetSetup setup, OutRow header, const std::string& title = {}) {
        std::ranges::copy(fieldWidths_, std::back_inserter(setup.columnWidths));
        header.insert(header.end(), fieldNames_.begin(), fieldNames_.end());
        writer_.beginSheet(setup);
        if (!title.empty()) {
            writer_.addRow({title}, RowStyle::Title);
        }
        writer_.addRow(header, RowStyle::MainHeader);
    }

    void addListRow(OutRow row, JobId job, bool isFirstOfGroup) {
        appendFields(instance_.data().jobs[job], fieldNames_, row);
        if (interruption_ && interruption_()) {
            throw InputError("the export was cancelled");
        }
        writer_.addRow(row, isFirstOfGroup ? RowStyle::FirstOfGroup : RowStyle::Plain);
    }

    void writeWorkList(StageId stage, bool onEachProcessor) {
        std::vector<std::vector<const ScheduledTask*>> tasksOn(instance_.processors(stage));
        for (const ScheduledTask& task : result_.schedule->tasksAt(stage)) {
            for (const ProcessorRange range :
                 onEachProcessor ? task.processors
                                 : std::vector{ProcessorRange{task.processors.front().first}}) {
                std::for_each_n(tasksOn.begin() + range.first, range.count,
                                [&](auto& tasks) { tasks.push_back(&task); });
            }
        }
        beginList({fmt::format("{} {}", stage + 1, instance_.stageName(stage)),
                   {13, 8, jobWidth_, timeWidth(), timeWidth(), 12, 16},
                   true},
                  {"Processor", "No.", "Job", "Start", "End", "Duration", "Holds"},
                  "Work list: " + instance_.stageName(stage));
        // A list that fills much of a page gets its own, to hand to whoever works there.
        constexpr std::size_t rowsForOwnPage = 20;
        for (std::size_t processor = 0; processor < tasksOn.size(); ++processor) {
            if (processor > 0 && tasksOn[processor - 1].size() >= rowsForOwnPage &&
                !tasksOn[processor].empty()) {
                writer_.breakPage();
            }
            int number = 0;
            for (const ScheduledTask* task : tasksOn[processor]) {
                ++number;
                addListRow({Verbatim{fmt::format("P{}", processor + 1)}, Decimal(number),
                            instance_.jobLabel(task->job), when(task->start, Edge::Start),
                            when(task->end, Edge::End), time(task->end - task->start), processorList(*task)},
                           task->job, number == 1);
            }
        }
    }

    const Instance& instance_;
    const Result& result_;
    SheetWriter& writer_;
    const Interruption& interruption_;
    std::optional<Time> tardiness_;
    std::vector<std::string> fieldNames_;
    std::vector<double> fieldWidths_;
    double jobWidth_ = 12;
    double stageWidth_ = 12;
};

} // namespace

std::string writeScheduleReport(const Instance& instance, const Result& result, TableFormat format,
                                Notes& notes, const Interruption& interruption) {
    const std::unique_ptr<SheetWriter> writer = makeSheetWriter(format);
    ScheduleReport report(instance, result, *writer, interruption);
    if (format == TableFormat::Xlsx) {
        report.writeSummary();
    }
    report.writeTasksByJob();
    if (format == TableFormat::Xlsx) {
        report.writeWorkLists(notes);
    }
    return writer->finish();
}

} // namespace cdads
