#include "core/io/report/rule_sheets.h"

#include "core/edit/task_edits.h"
#include "core/io/base/calendar_text.h"
#include "core/io/report/table_format.h"
#include "core/io/report/task_columns.h"
#include "core/io/table/placeholders.h"
#include "core/io/table/shop_rules.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace cdads {
namespace {

OutRow stageTitles() {
    return {"Stage", "Changeover", "Family from", "Shifts"};
}

OutRow machineTitles() {
    return {"Stage", "Machine", "Speed (%)"};
}

OutRow changeoverTitles() {
    return {"Stage", "From", "To", "Changeover"};
}

/// Each begins with its titles.
using RuleBlock = std::vector<OutRow>;

void writeRuleSheet(const std::string& name, const std::vector<RuleBlock>& blocks, bool areBlocks,
                    SheetWriter& writer) {
    SheetSetup setup{name, {}};
    for (const RuleBlock& block : blocks) {
        for (const OutRow& row : block) {
            setup.columnWidths.resize(std::max(setup.columnWidths.size(), row.size()), 14);
            for (std::size_t column = 0; column < row.size(); ++column) {
                const auto* text = std::get_if<std::string>(&row[column]);
                setup.columnWidths[column] =
                    widthFor(text != nullptr ? *text : "", setup.columnWidths[column]);
            }
        }
    }
    if (!blocks.empty()) {
        writer.beginSheet(setup);
    }
    for (const RuleBlock& block : blocks) {
        if (areBlocks || &block != &blocks.front()) {
            writer.addRow({}, RowStyle::Plain);
        }
        if (areBlocks) {
            writer.addRow({name}, RowStyle::Title);
        }
        for (const OutRow& row : block) {
            writer.addRow(row, &row == &block.front() ? RowStyle::Header : RowStyle::Plain);
        }
    }
}

OutCell familyBeforeCell(const std::string& family) {
    return family.empty() ? OutCell(Verbatim{std::string(firstTaskLabel)}) : OutCell(family);
}

/// A matrix, unless most of it would be empty. The rules must be sorted.
RuleBlock changeoverBlock(const std::string& stage, const std::vector<ChangeoverRule>& rules) {
    constexpr std::size_t cellsOfSmallMatrix = 400;
    std::map<std::string, std::size_t> columns;
    for (const ChangeoverRule& rule : rules) {
        columns.emplace(rule.from, 0);
        columns.emplace(rule.to, 0);
    }
    columns.erase("");
    if (columns.size() * columns.size() > std::max(cellsOfSmallMatrix, 4 * rules.size())) {
        RuleBlock list{changeoverTitles()};
        for (const ChangeoverRule& rule : rules) {
            list.push_back({stage, familyBeforeCell(rule.from), rule.to, rule.time});
        }
        return list;
    }
    RuleBlock matrix{{"Stage", "From \\ To"}};
    const bool hasFirstRow = rules.front().from.empty();
    matrix.insert(matrix.end(), hasFirstRow ? 1 : 0, {stage, familyBeforeCell("")});
    for (auto& [family, column] : columns) {
        column = matrix.front().size();
        matrix.front().emplace_back(family);
        matrix.push_back({stage, family});
    }
    std::ranges::for_each(matrix, [&](OutRow& row) { row.resize(2 + columns.size()); });
    for (const ChangeoverRule& rule : rules) {
        const std::size_t row = rule.from.empty() ? 1 : columns[rule.from] - (hasFirstRow ? 0 : 1);
        matrix[row][columns[rule.to]] = rule.time;
    }
    return matrix;
}

} // namespace

void writeRuleSheets(const InstanceData& data, bool areBlocks, SheetWriter& writer) {
    const StageFinder finder(data.stages);
    RuleBlock stages{stageTitles()};
    RuleBlock machines{machineTitles()};
    std::vector<RuleBlock> changeovers;
    for (StageId id = 0; id < std::ssize(data.stages); ++id) {
        const StageData& stage = data.stages[id];
        const std::string label = finder.label(id);
        if (!stage.changeover.isZero() || !stage.familyField.empty() || stage.shifts) {
            stages.push_back({label, stage.changeover.isZero() ? OutCell() : OutCell(stage.changeover),
                              stage.familyField, stage.shifts ? writeStageShifts(*stage.shifts) : ""});
        }
        const bool isListed = !stage.processorNames.empty() || !stage.processorSpeeds.empty();
        for (int processor = 0; processor < stage.processors && isListed; ++processor) {
            machines.push_back({label, machineLabel(stage, processor), Decimal(speedOf(stage, processor))});
        }
        if (!stage.changeovers.empty()) {
            changeovers.push_back(changeoverBlock(label, stage.changeovers));
        }
    }
    writeRuleSheet("Stages", std::vector(stages.size() > 1 ? 1 : 0, stages), areBlocks, writer);
    writeRuleSheet("Machines", std::vector(machines.size() > 1 ? 1 : 0, machines), areBlocks, writer);
    writeRuleSheet("Changeovers", changeovers, areBlocks, writer);
}

void writeHelpOnRules(SheetWriter& writer) {
    writer.addRow({}, RowStyle::Plain);
    writer.addRow({"Only if your shop needs it"}, RowStyle::Title);
    writer.addRow({}, RowStyle::Plain);
    for (
        const auto& [subject, advice] :
        {std::pair{"Families",
                   R"(Add a column "Family" to the sheet Jobs, with values such as Red and White.)"},
         {"One changeover time",
          "In the sheet Stages, give a stage the time that it needs between two different families."},
         {"A time for each pair",
          "Fill in the sheet Changeovers, or paste a matrix over it. Its rows are the families before."},
         {"Another column as family",
          R"(In the sheet Stages, write the column's title, such as Colour, under "Family from".)"},
         {"Named machines",
          "In the sheet Machines, give each machine of a stage a row. A speed of 50 doubles its times."},
         {"Machines that differ",
          R"(After "Cut" in the sheet Jobs, add "Cut: Old saw" and "Cut: New saw". Leave a cell empty where it cannot do the job.)"},
         {"Drying, transport",
          R"(Add a column such as "Weld wait" to the sheet Jobs. The job waits that long, and holds no machine.)"},
         {"A stage's own shifts",
          R"(In the sheet Stages, write them such as Mon-Fri 8:00-12:00. They need the rows "Plan start" and "Shifts".)"}}) {
        writer.addRow({subject, advice}, RowStyle::Fact);
    }
}

void writeEmptyRuleSheets(SheetWriter& writer) {
    writeRuleSheet("Stages", {{stageTitles()}}, false, writer);
    writeRuleSheet("Machines", {{machineTitles()}}, false, writer);
    writeRuleSheet("Changeovers", {{changeoverTitles()}}, false, writer);
}

void normaliseShopRules(InstanceData& data) {
    dropIdleRules(data);
    for (StageData& stage : data.stages) {
        std::ranges::sort(stage.changeovers, {},
                          [](const ChangeoverRule& rule) { return std::tie(rule.from, rule.to); });
    }
}

} // namespace cdads
