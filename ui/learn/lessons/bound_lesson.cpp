#include "ui/learn/bound_lesson.h"

namespace cdads::ui {
namespace {

constexpr double boundNameWidth = 150;

} // namespace

BoundLesson::BoundLesson() : Lesson(tr("The lower bound")) {}

void BoundLesson::rebuild() {
    const Instance& instance = shop().instance();
    stages_.clear();
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        stages_.push_back(stageBound(instance, stage, HeadsAndTails::OfAllJobs));
    }
    bound_ = paperBound(instance);
    longestJob_ = longestJob(instance);
}

int BoundLesson::lastStep() const {
    return static_cast<int>(stages_.size()) * PartCount + 1;
}

const StageBound& BoundLesson::shownStage() const {
    return step() == lastStep() ? *std::ranges::max_element(stages_, {}, &StageBound::value)
                                : stages_[std::max(step() - 1, 0) / PartCount];
}

QString BoundLesson::nameOf(BoundTerm term) {
    if (term == BoundTerm::LongestTask) {
        return tr("the longest task");
    }
    return term == BoundTerm::Workload ? tr("M1") : tr("M2");
}

QString BoundLesson::sentence() const {
    if (step() == 0) {
        return tr("Every stage must wait for its first job (head), do its work, and let its last job finish "
                  "(tail), so no schedule is shorter than that sum.");
    }
    if (step() == lastStep()) {
        return conclusion();
    }
    const StageBound& bound = shownStage();
    const QString stage = shop().stage(bound.stage);
    switch ((step() - 1) % PartCount) {
    case HeadAndTail:
        return tr("No job can reach %1 before %2, and every job needs at least %3 after leaving it.")
            .arg(stage, shop().time(bound.head), shop().time(bound.tail));
    case Workload:
        return tr("Even if the work at %1 could be spread evenly over its processors, it would take %2: that "
                  "is M1.")
            .arg(stage, shop().time(bound.workload));
    case WideTasks:
        return tr("Tasks that need more than half of %1 cannot run side by side, and those that need exactly "
                  "half only in pairs: M2 is %2.")
            .arg(stage, shop().time(bound.wideTasks));
    default:
        return tr("Of M1, M2 and the longest task, %1 decides at %2, and with head and tail it gives %3.")
            .arg(nameOf(bound.term()), stage, shop().time(bound.value()));
    }
}

QString BoundLesson::conclusion() const {
    const QString cause = bound_.term == BoundTerm::LongestJob
                              ? tr("the length of job %1").arg(shop().job(bound_.job))
                              : tr("%1 at %2").arg(nameOf(bound_.term), shop().stage(bound_.stage.stage));
    return tr("The largest of these, decided by %1, is the lower bound: no schedule can be shorter than %2.")
        .arg(cause, shop().time(bound_.value));
}

double BoundLesson::widthOf(double ticks, const QRectF& room) const {
    return room.width() * ticks / static_cast<double>(bound_.value);
}

void BoundLesson::paintBody(const Slide& slide, QRectF body) const {
    const auto rows = static_cast<double>(stages_.size() + 1);
    const double rowHeight = std::min(64.0, body.height() * 0.52 / rows);
    const QRectF terms = takeTop(body, body.height() - rows * rowHeight).adjusted(0, 2, 0, -10);
    paintTerm(slide, halfOf(terms, 0), BoundTerm::Workload);
    paintTerm(slide, halfOf(terms, 1), BoundTerm::WideTasks);
    for (const StageBound& bound : stages_) {
        paintStageRow(slide, takeTop(body, rowHeight).adjusted(0, 4, 0, -4), bound);
    }
    paintJobRow(slide, body.adjusted(0, 4, 0, -4));
}

void BoundLesson::paintTerm(const Slide& slide, QRectF room, BoundTerm term) const {
    const StageBound& bound = shownStage();
    const bool isWorkload = term == BoundTerm::Workload;
    const bool decides = hasReached(bound.stage, Sum) && bound.term() == term;
    slide.box(room, slide.colours.band, decides ? QPen(slide.colours.bound, 4) : QPen(slide.colours.line, 1));
    room.adjust(14, 6, -14, -12);
    slide.text(takeTop(room, 34),
               (isWorkload ? tr("M1 at %1: all work, spread evenly") : tr("M2 at %1: wide tasks, end to end"))
                   .arg(shop().stage(bound.stage)),
               {24, &Colours::accent, true});
    if (!hasReached(bound.stage, isWorkload ? Workload : WideTasks)) {
        return;
    }
    const QRectF formula = takeTop(room, 40);
    const int processors = shop().instance().processors(bound.stage);
    QStringList summands;
    double exact = 0;
    for (JobId job = 0; job < shop().instance().jobCount(); ++job) {
        const Task& task = shop().instance().task(job, bound.stage);
        const double share = isWorkload ? static_cast<double>(task.size) / processors
                                        : halvesInWideTasks(task.size, processors) / 2.0;
        if (share > 0) {
            const QString duration = shop().time(task.duration);
            summands << (isWorkload ? QString("%1·%2").arg(duration).arg(task.size)
                                    : (share < 1 ? "½·" : "") + duration);
            const double part = share * static_cast<double>(task.duration);
            slide.chip({room.left() + widthOf(exact, room), room.top(), widthOf(part, room), room.height()},
                       job, shop().job(job));
            exact += part;
        }
    }
    const QString sum = summands.isEmpty() ? shop().time(0) : summands.join(" + ");
    const QString expression = isWorkload ? QString("(%1) / %2").arg(sum).arg(processors) : sum;
    slide.text(formula, equation(expression, exact, isWorkload ? bound.workload : bound.wideTasks), {26});
}

QString BoundLesson::equation(const QString& expression, double exact, Time rounded) const {
    if (static_cast<double>(rounded) - exact < 0.01) {
        return QString("%1 = %2").arg(expression, shop().time(rounded));
    }
    // The brackets mean a whole number, but the bound rounds up to the shop's finest decimal.
    const bool isWhole = shop().instance().scale().decimals() == 0;
    return QString(isWhole ? "⌈%1⌉ = %2" : "%1 ≈ %2").arg(expression, shop().time(rounded));
}

void BoundLesson::paintStageRow(const Slide& slide, QRectF room, const StageBound& bound) const {
    const bool isSummed = hasReached(bound.stage, Sum);
    const bool decides = step() == lastStep() && bound.value() == bound_.value;
    slide.text({room.topLeft(), QSizeF(boundNameWidth - 8, room.height())}, shop().stage(bound.stage),
               {.isBold = true});
    const QRectF bar = halfOf(room, 0).adjusted(boundNameWidth, 0, 0, 0);
    const auto shown = [&](Part part, Time value, const QString& symbol) {
        return hasReached(bound.stage, part) ? shop().time(value) : symbol;
    };
    slide.text(halfOf(room, 1),
               tr("%1 + max(%2, %3, %4) + %5")
                       .arg(shown(HeadAndTail, bound.head, tr("head")),
                            shown(Workload, bound.workload, tr("M1")),
                            shown(WideTasks, bound.wideTasks, tr("M2")),
                            shown(Sum, bound.longestTask, tr("longest task")),
                            shown(HeadAndTail, bound.tail, tr("tail"))) +
                   (isSummed ? " = " + shop().time(bound.value()) : QString()),
               {26, decides ? &Colours::bound : &Colours::text, decides});

    double left = bar.left();
    const auto piece = [&](Time length, const QString& name, const QColor& colour) {
        const QRectF rect(left, bar.top(), widthOf(static_cast<double>(length), bar), bar.height());
        slide.box(rect, colour, QPen(slide.colours.background, 1.5));
        slide.label(rect, name, colour, 20);
        left = rect.right();
    };
    slide.box(bar, slide.colours.band);
    if (hasReached(bound.stage, HeadAndTail)) {
        const QColor grey = blend(slide.colours.text, slide.colours.background, 0.3F);
        piece(bound.head, tr("head"), grey);
        piece(bound.busyTime(), isSummed ? tr("work %1").arg(shop().time(bound.busyTime())) : tr("work?"),
              isSummed ? slide.colours.accent : slide.colours.line);
        piece(bound.tail, tr("tail"), grey);
    }
}

void BoundLesson::paintJobRow(const Slide& slide, QRectF room) const {
    slide.text({room.topLeft(), QSizeF(boundNameWidth - 8, room.height())}, tr("Longest job"),
               {.isBold = true});
    const QRectF bar = halfOf(room, 0).adjusted(boundNameWidth, 0, 0, 0);
    slide.box(bar, slide.colours.band);
    if (step() < lastStep()) {
        slide.text(halfOf(room, 1), tr("its tasks, end to end"), {26});
        return;
    }
    QStringList summands;
    for (StageId stage = 0; stage < shop().instance().stageCount(); ++stage) {
        const Task& task = shop().instance().task(longestJob_, stage);
        summands << shop().time(task.duration);
        slide.chip({bar.left() + widthOf(static_cast<double>(task.head), bar), bar.top(),
                    widthOf(static_cast<double>(task.duration), bar), bar.height()},
                   longestJob_, shop().job(longestJob_));
    }
    const Time length = shop().instance().length(longestJob_);
    const bool decides = length == bound_.value;
    slide.text(halfOf(room, 1), summands.join(" + ") + " = " + shop().time(length),
               {26, decides ? &Colours::bound : &Colours::text, decides});
}

} // namespace cdads::ui
