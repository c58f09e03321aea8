#include "core/io/table/machine_roster.h"

#include "core/io/base/unicode.h"
#include "core/io/table/stage_order.h"
#include "core/model/limits.h"
#include "core/model/time.h"
#include "core/model/validation.h"

#include <algorithm>
#include <numeric>

namespace cdads {

int MachineRoster::add(std::string_view name) {
    const auto [entry, isNew] = numbers_.emplace(spellingKey(name), size());
    if (isNew) {
        names_.emplace_back(name);
    }
    return entry->second;
}

void MachineRoster::nameProcessors(StageData& stage) {
    std::vector<StageData> named;
    std::ranges::transform(names_, std::back_inserter(named),
                           [](const std::string& name) { return StageData{name}; });
    std::vector<int> order(names_.size());
    std::iota(order.begin(), order.end(), 0);
    processorOf_.resize(names_.size());
    stage.processorNames.clear();
    for (const int machine : names_.size() > 1 ? orderByNumber(named).value_or(order) : order) {
        processorOf_[machine] = static_cast<int>(stage.processorNames.size());
        stage.processorNames.push_back(names_[machine]);
    }
}

void MachineRoster::restrict(TaskData& task, std::span<const TimeOnMachine> times, int processors) const {
    task.durationOn.assign(processors, std::nullopt);
    for (const TimeOnMachine& each : times) {
        task.durationOn[processorOf_[each.machine]] = each.time;
    }
    validateTaskRules(task, processors);
    task.duration = std::ranges::min(times, isShorter, &TimeOnMachine::time).time;
}

bool isShorter(Decimal one, Decimal other) {
    const TimeScale finest(limits::decimals);
    return finest.toTicks(one) < finest.toTicks(other);
}

Decimal sumOfTimes(Decimal one, Decimal other) {
    const TimeScale finest(limits::decimals);
    return validTime(finest.toDecimal(finest.toTicks(one) + finest.toTicks(other)));
}

} // namespace cdads
