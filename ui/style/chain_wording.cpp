#include "ui/style/chain_wording.h"

#include "core/analysis/figures.h"
#include "ui/style/wording.h"

namespace cdads::ui {

QString ChainWording::summary(const Instance& instance, const CriticalChain& chain) {
    if (chain.tasks.empty()) {
        return tr("The task that ends last is done, so there is no critical path.");
    }
    constexpr std::size_t mostToName = 5;
    std::vector<ChainLeg> legs = chain.legs;
    std::ranges::stable_sort(legs, {}, [](const ChainLeg& leg) { return leg.from - leg.to; });
    const std::size_t named = legs.size() > mostToName ? mostToName - 2 : legs.size();
    std::ranges::sort(std::span(legs).first(named), {}, &ChainLeg::stage);
    QStringList parts;
    Time elsewhere = 0;
    Time waits = chain.legs.back().to - chain.legs.front().from;
    for (const ChainLeg& leg : legs) {
        waits -= leg.to - leg.from;
        if (static_cast<std::size_t>(parts.size()) < named) {
            parts << tr("%1 at %2")
                         .arg(Wording::span(instance, leg.to - leg.from),
                              Wording::stage(instance, leg.stage));
        } else {
            elsewhere += leg.to - leg.from;
        }
    }
    if (elsewhere > 0) {
        parts << tr("%1 at %2 other stages").arg(Wording::span(instance, elsewhere)).arg(legs.size() - named);
    }
    if (waits > 0) {
        parts << tr("%1 between stages").arg(Wording::span(instance, waits));
    }
    const QString tasks = chain.tasks.size() == 1
                              ? tr("1 task")
                              : tr("%1 tasks").arg(Wording::number(Decimal(std::ssize(chain.tasks))));
    // Commas would run together with those in the numbers.
    const QString spent = parts.size() > 2 ? parts.join("; ") : Wording::listed(parts);
    const Time begin = chain.tasks.front()->start;
    return begin == 0 ? tr("A chain of %1 leads from the start to the end. It spends %2.").arg(tasks, spent)
                      : tr("A chain of %1 leads from %2 to the end. It spends %3.")
                            .arg(tasks, Wording::moment(instance, begin, Edge::Start), spent);
}

QString ChainWording::step(const Instance& instance, const CriticalChain& chain, std::size_t place) {
    const ScheduledTask& task = *chain.tasks[place];
    const QString what = tr("%1 at %2 takes %3.")
                             .arg(Wording::job(instance, task.job), Wording::stage(instance, task.stage),
                                  Wording::span(instance, workIn(instance, task)));
    if (place == 0) {
        return what + ' ' + origin(chain.origin);
    }
    const ScheduledTask& before = *chain.tasks[place - 1];
    if (before.stage != task.stage) {
        return what + ' ' +
               (before.end == task.start ? tr("It comes straight from %1.")
                                         : tr("It comes from %1, as soon as it may."))
                   .arg(Wording::stage(instance, before.stage));
    }
    const OpenHours& hours = instance.rules(task.stage).hours();
    const bool hasChangeover = hours.workedBy(task.start) > hours.workedBy(before.end);
    return what + ' ' +
           (hasChangeover ? tr("It follows %1 and a changeover on %2.") : tr("It follows %1 on %2."))
               .arg(Wording::job(instance, before.job),
                    Wording::processors(instance, task.stage, sharedProcessors(task, before)));
}

QString ChainWording::origin(ChainOrigin origin) {
    switch (origin) {
    case ChainOrigin::TimeZero:
        return tr("It starts at once.");
    case ChainOrigin::Release:
        return tr("It starts when its job is released.");
    case ChainOrigin::Past:
        return tr("The work up to now decides its start.");
    case ChainOrigin::Pin:
        return tr("It is pinned.");
    case ChainOrigin::Downtime:
        return tr("It waits for the end of downtime.");
    case ChainOrigin::Changeover:
        return tr("It waits for its changeover.");
    case ChainOrigin::Shift:
        return tr("It waits for the stage's shift.");
    case ChainOrigin::Nothing:
        return tr("Nothing holds it back, so it could start sooner.");
    }
    return {};
}

} // namespace cdads::ui
