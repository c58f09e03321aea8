#include "core/io/table/pointed_clocks.h"

#include <set>

namespace cdads {

// Decimal hours soon have a 50 or a 75, and clocks have only multiples of 5 below 60.
void askAboutPointedClocks(Table& table) {
    if (!table.options.timeUnit.empty() || table.isOwnPlan() || table.isOwnSchedule()) {
        return;
    }
    std::set<std::string_view> fractions;
    std::vector<int> columns;
    std::string_view sample;
    for (const int column : table.timeColumns()) {
        const Title& title = table.titles[column];
        if (title.hasMinutesAfterPoint || title.unit.value_or(TimeUnit::Hours) != TimeUnit::Hours ||
            title.basis != Basis::Task) {
            continue;
        }
        for (const int row : table.rowsWith(Role::Job)) {
            const std::string_view text = table.grid.text(row, column);
            const std::size_t point =
                table.grid.isAmount(row, column) ? text.find_first_of(".,") : std::string_view::npos;
            if (point == std::string_view::npos) {
                continue;
            }
            const std::string_view fraction = text.substr(point + 1);
            if (fraction.size() != 2 || fraction >= "60" ||
                (fraction.back() != '0' && fraction.back() != '5')) {
                return;
            }
            fractions.insert(fraction);
            sample = fraction == "30" || fraction == "45" ? text : sample;
        }
        columns.push_back(column);
    }
    fractions.erase("00");
    if (fractions.size() > 1 && !sample.empty() && !table.firstColumn(Role::Unit)) {
        table.ask(
            "Is a duration such as " + inQuotes(sample) +
                " in hours and minutes, or a decimal number of hours?",
            columns,
            {{"hours and minutes", {{"--time-unit", "hh.mm"}}}, {"decimal hours", {{"--time-unit", "h"}}}});
    }
}

} // namespace cdads
