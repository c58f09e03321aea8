#pragma once

#include "core/io/report/sheet_writer.h"
#include "core/model/instance_data.h"

/// The shop rules of an exported plan that have no place in its table of jobs.
namespace cdads {

/// Writes those of the sheets Stages, Machines and Changeovers that the plan needs. With `areBlocks`, as for
/// a text file, each follows the jobs after an empty row and its name.
void writeRuleSheets(const InstanceData& data, bool areBlocks, SheetWriter& writer);

// For the template: the rows that explain them, and the sheets with their titles alone.
void writeHelpOnRules(SheetWriter& writer);
void writeEmptyRuleSheets(SheetWriter& writer);

/// Gives equal rules one form, in which a table holds them.
void normaliseShopRules(InstanceData& data);

} // namespace cdads
