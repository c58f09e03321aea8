#pragma once

#include "core/io/report/sheet_writer.h"
#include "core/model/instance_data.h"

/// The jobs' fields as the last columns of a report.
namespace cdads {

/// A plain whole number becomes a number, so that a spreadsheet can add up quantities. All else stays text.
void appendFields(const JobData& job, const std::vector<std::string>& names, OutRow& row);

std::vector<double> fieldWidths(const InstanceData& data, const std::vector<std::string>& names);

} // namespace cdads
