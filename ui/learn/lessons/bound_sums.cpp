#include "ui/learn/lessons/bound_sums.h"

#include "ui/learn/drawing/step.h"
#include "ui/style/wording.h"

namespace cdads::ui {
namespace {

/// The quotient of ticks, cut off two decimals after the shop's own, and rounded up to a tick.
QString quotientText(const LessonShop& shop, Time amount, int divisor) {
    if (amount % divisor == 0) {
        return shop.time(amount / divisor);
    }
    const Decimal cut(amount * 100 / divisor, shop.instance().scale().decimals() + 2);
    return filled(LessonShop::tr("%1%2, rounded up: %3"), Wording::number(cut),
                  amount * 100 % divisor == 0 ? QString() : QString("…"),
                  shop.time(divideRoundingUp(amount, divisor)));
}

} // namespace

QString workingOfTerm(const LessonShop& shop, StageId stage, BoundTerm term) {
    const int processors = shop.instance().processors(stage);
    QStringList areas;
    QStringList wide;
    QStringList halfWide;
    Time work = 0;
    Time halves = 0;
    for (const Task& task : shop.instance().tasksAt(stage)) {
        const int share = halvesInWideTasks(task.size, processors);
        if (!task.skipped()) {
            areas << shop.time(task.duration) + "·" + QString::number(task.size);
        }
        if (share > 0) {
            (share == 2 ? wide : halfWide) << shop.time(task.duration);
        }
        work += task.energy();
        halves += share * task.duration;
    }
    if (term == BoundTerm::Workload) {
        return areas.isEmpty() ? shop.time(0)
                               : filled("(%1) / %2 = %3", areas.join(" + "), processors,
                                        quotientText(shop, work, processors));
    }
    if (!halfWide.isEmpty()) {
        wide << (halfWide.size() > 1 ? QString("(%1) / 2") : QString("%1 / 2")).arg(halfWide.join(" + "));
    }
    const QString result = quotientText(shop, halves, 2);
    return wide.isEmpty() || wide == QStringList{result} ? result : wide.join(" + ") + " = " + result;
}

QString sumOfStage(const LessonShop& shop, const StageBound& bound, const QStringList& terms) {
    // Numbers such as 12,5 or 1,250 need another separator.
    const char* separator = terms.filter(",").isEmpty() ? ", " : "; ";
    return filled("%1 + max(%2) + %3", shop.time(bound.head), terms.join(separator), shop.time(bound.tail));
}

QString workingOfStage(const LessonShop& shop, const StageBound& bound) {
    return sumOfStage(shop, bound,
                      {shop.time(bound.workload), shop.time(bound.wideTasks), shop.time(bound.longestTask)}) +
           " = " + shop.time(bound.value());
}

QString workingOfJob(const LessonShop& shop, JobId job) {
    QStringList durations;
    for (StageId stage = 0; stage < shop.stageCount(); ++stage) {
        durations << shop.time(shop.instance().task(job, stage).duration);
    }
    return durations.join(" + ") + " = " + shop.time(shop.instance().length(job));
}

} // namespace cdads::ui
