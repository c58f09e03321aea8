#include "ui/style/machine_names.h"

#include "ui/style/rule_wording.h"
#include "ui/style/wording.h"

namespace cdads::ui {

QString machineNames(const Instance& instance, StageId stage, const std::vector<ProcessorRange>& ranges) {
    constexpr std::size_t mostNamed = 3;
    constexpr int longest = 40;
    const std::vector<int> processors = processorsIn(ranges);
    if (processors.size() > mostNamed) {
        return Wording::stage(instance, stage) + ' ' + Wording::processors(instance, stage, ranges);
    }
    QStringList names;
    for (const int processor : processors) {
        names << Wording::shortened(RuleWording::machine(instance, stage, processor), longest);
    }
    return Wording::listed(names);
}

} // namespace cdads::ui
