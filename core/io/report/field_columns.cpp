#include "core/io/report/field_columns.h"

#include "core/io/base/numbers.h"
#include "core/io/report/table_format.h"
#include "core/model/job_fields.h"

#include <algorithm>

namespace cdads {

void appendFields(const JobData& job, const std::vector<std::string>& names, OutRow& row) {
    constexpr std::size_t mostDigits = 9;
    for (const std::string& name : names) {
        const std::string_view value = fieldValue(job, name);
        const bool isNumber = !value.empty() && value.size() <= mostDigits && value.front() != '0' &&
                              std::ranges::all_of(value, isDigit);
        row.push_back(isNumber ? OutCell(Decimal(readWholeNumber(value))) : OutCell(std::string(value)));
    }
}

std::vector<double> fieldWidths(const InstanceData& data, const std::vector<std::string>& names) {
    std::vector<double> widths;
    for (const std::string& name : names) {
        // The title has the filter's button beside it.
        widths.push_back(widthFor(name + "  ", 9));
        for (const JobData& job : data.jobs) {
            widths.back() = widthFor(std::string(fieldValue(job, name)), widths.back());
        }
    }
    return widths;
}

} // namespace cdads
