#include "ui/learn/lesson_shop.h"

#include "ui/style/wording.h"

namespace cdads::ui {
namespace {

std::optional<Excerpt> readablePart(const Instance& plan, int mostJobs) {
    return excerptOf(plan, {.jobs = mostJobs, .stages = 3, .processors = 4});
}

} // namespace

bool LessonShop::suits(const Instance& plan) {
    const std::optional<Excerpt> part = readablePart(plan, 2);
    return part && part->instance.jobCount() == 2;
}

LessonShop::LessonShop(const Instance& plan, int mostJobs)
    : LessonShop(plan, readablePart(plan, mostJobs).value()) {}

LessonShop::LessonShop(const Instance& plan, Excerpt excerpt) : instance_(std::move(excerpt.instance)) {
    QStringList cuts;
    if (excerpt.lacksJobs) {
        cuts << tr("%1 of %2 jobs").arg(instance_.jobCount()).arg(plan.jobCount());
    }
    if (excerpt.lacksStages) {
        cuts << tr("%1 of %2 stages").arg(instance_.stageCount()).arg(plan.stageCount());
    }
    if (excerpt.lacksProcessors) {
        cuts << tr("fewer processors");
    }
    if (plan.hasFixedTimes() || plan.hasReleaseDates()) {
        cuts << tr("no dates, pins or downtime");
    }
    if (plan.hasShopRules()) {
        cuts << tr("no shop rules");
    }
    note_ = cuts.isEmpty() ? QString() : tr("Cut to %1").arg(cuts.join(", "));

    QSet<QString> shortNames;
    for (JobId each = 0; each < instance_.jobCount(); ++each) {
        if (job(each).size() <= 2) {
            shortNames << job(each);
        }
    }
    usesLetters_ = shortNames.size() < instance_.jobCount();
}

LessonShop LessonShop::mirrored() const {
    LessonShop mirror = *this;
    mirror.instance_ = instance_.mirror();
    return mirror;
}

QString LessonShop::job(JobId job) const {
    return usesLetters_ ? QString(QChar('A' + job)) : Wording::job(instance_, job);
}

QString LessonShop::jobs(const PriorityList& list) const {
    QStringList names;
    for (const JobId each : list) {
        names << job(each);
    }
    return names.join(QChar::Nbsp);
}

QString LessonShop::stage(StageId stage) const {
    constexpr int longest = 16;
    const QString name = Wording::stage(instance_, stage);
    return name.size() > longest ? name.left(longest - 1) + "…" : name;
}

QString LessonShop::time(Time ticks) const {
    return Wording::time(instance_, ticks);
}

} // namespace cdads::ui
