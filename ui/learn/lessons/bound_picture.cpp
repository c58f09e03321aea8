#include "ui/learn/lessons/bound_picture.h"

#include "core/lesson/bound_pieces.h"
#include "ui/learn/drawing/job_bars.h"
#include "ui/learn/lessons/bound_sums.h"

namespace cdads::ui {
namespace {

void paintSpan(const Slide& slide, const QRectF& rect, const QString& words, bool isWork) {
    const QColor colour =
        isWork ? slide.colours.accent : blend(slide.colours.text, slide.colours.background, 0.3F);
    if (rect.width() > 0) {
        slide.box(rect.adjusted(0, 0, std::max(0.0, 5 - rect.width()), 0), colour,
                  QPen(slide.colours.background, 1.5));
        slide.label(rect, words, colour);
    }
}

void paintGroupName(const Slide& slide, const QRectF& strip, const QString& name) {
    if (strip.width() > 1) {
        slide.bracket(strip, strip.width() > Slide::widthOf(name) ? name : QString());
    }
}

/// Returns the room of the bar.
QRectF paintSumRow(const Slide& slide, QRectF row, const QString& name, const QString& working, bool decides,
                   double workingWidth) {
    const Type type{26, decides ? &Colours::bound : &Colours::text, decides};
    slide.text(takeLeft(row, 210).adjusted(0, 0, -8, 0), name, type);
    slide.text(takeRight(row, workingWidth).adjusted(20, 0, 0, 0), working, type);
    slide.box(row, slide.colours.band);
    return row;
}

} // namespace

BoundPicture::BoundPicture(const LessonShop& shop)
    : shop_(shop), bound_(paperBound(shop.instance())), longestJob_(longestJob(shop.instance())) {
    for (StageId stage = 0; stage < shop.stageCount(); ++stage) {
        stages_.push_back(stageBound(shop.instance(), stage, HeadsAndTails::OfAllJobs));
    }
}

QString BoundPicture::nameOf(BoundTerm term) {
    if (term == BoundTerm::LongestTask) {
        return tr("the longest task");
    }
    return term == BoundTerm::Workload ? tr("M1") : tr("M2");
}

PriorityList BoundPicture::jobsWithHalves(StageId stage, int halves) const {
    PriorityList jobs = shop_.allJobs();
    std::erase_if(jobs, [&](JobId job) {
        const Task& task = shop_.instance().task(job, stage);
        return task.skipped() || halvesInWideTasks(task.size, shop_.instance().processors(stage)) != halves;
    });
    return jobs;
}

void BoundPicture::paintIdea(const Slide& slide, QRectF body) {
    slide.formula(takeTop(body, 130), tr("LB(i) = head + max(M1, M2, longest task) + tail"),
                  Type{34, &Colours::accent, true}.centred());
    QRectF bars = takeTop(body, 110);
    QRectF notes = takeTop(body, 160).adjusted(0, 10, 0, 0);
    for (const auto& [width, name, note] :
         {std::tuple{290.0, tr("head"), tr("The first job is on its way to the stage.")},
          {644.0, tr("work"),
           tr("The stage is busy. M1, M2 and the longest task each give a least time for that.")},
          {290.0, tr("tail"), tr("The last job passes the later stages.")}}) {
        paintSpan(slide, takeLeft(bars, width), name, width > 300);
        slide.paragraph(takeLeft(notes, width).adjusted(20, 0, -20, 0), note, Type{24}.centred());
    }
    slide.bracket(takeTop(body, 60), tr("No schedule is shorter"), {26, &Colours::bound, true});
}

void BoundPicture::paintStage(const Slide& slide, QRectF body, const StageBound& bound, Part part) const {
    const auto known = [&](Part from, Time value, const QString& symbol) {
        return part >= from ? shop_.time(value) : symbol;
    };
    const QRectF foot = takeBottom(body, 64).adjusted(0, 8, 0, 0);
    slide.box(foot, slide.colours.band);
    slide.text(foot,
               filled(tr("LB(%1) = %2"), shop_.stage(bound.stage),
                      part == Part::Sum ? workingOfStage(shop_, bound)
                                        : sumOfStage(shop_, bound,
                                                     {known(Part::Workload, bound.workload, tr("M1")),
                                                      known(Part::WideTasks, bound.wideTasks, tr("M2")),
                                                      tr("longest task")})),
               Type{.size = 28, .isBold = part == Part::Sum}.centred());
    if (part == Part::HeadAndTail) {
        paintRoutes(slide, body, bound);
    } else if (part == Part::Sum) {
        paintTerms(slide, body, bound);
    } else {
        paintPacking(slide, body, bound, part == Part::Workload ? BoundTerm::Workload : BoundTerm::WideTasks);
    }
}

void BoundPicture::paintRoutes(const Slide& slide, QRectF room, const StageBound& bound) const {
    constexpr double figureWidth = 190;
    QRectF heading = takeTop(room, 44);
    slide.text(takeRight(heading, figureWidth), tr("Time after"), boldType.centred());
    slide.text(takeRight(heading, figureWidth), tr("Time before"), boldType.centred());
    slide.text(heading,
               filled(tr("Each job on its own, with its task at %1 in colour"), shop_.stage(bound.stage)),
               mutedType);
    for (const JobId job : shop_.allJobs()) {
        const Task& task = shop_.instance().task(job, bound.stage);
        QRectF row = takeTop(room, 80).adjusted(0, 10, 0, -10);
        for (const auto& [time, least] : {std::pair{task.tail, bound.tail}, {task.head, bound.head}}) {
            const QRectF cell = takeRight(row, figureWidth).adjusted(20, 0, -20, 0);
            if (time == least) {
                slide.box(cell, slide.tint(&Colours::bound), QPen(slide.colours.bound, 2));
            }
            slide.text(cell, shop_.time(time), Type{.size = 26, .isBold = time == least}.centred());
        }
        slide.text(takeLeft(row, 50), shop_.job(job), {.size = 26, .isBold = true});
        const double scale = (row.width() - 30) / static_cast<double>(shop_.instance().length(longestJob_));
        paintSpan(slide, takeLeft(row, scale * static_cast<double>(task.head)), tr("before"), false);
        const QRectF own = takeLeft(row, scale * static_cast<double>(task.duration));
        paintSpan(slide, takeLeft(row, scale * static_cast<double>(task.tail)), tr("after"), false);
        if (!task.skipped()) {
            paintJobBars(slide, shop_, {{own, job}});
        }
    }
}

void BoundPicture::paintPacking(const Slide& slide, QRectF room, const StageBound& bound,
                                BoundTerm term) const {
    const bool isWorkload = term == BoundTerm::Workload;
    const int processors = shop_.instance().processors(bound.stage);
    slide.text(takeTop(room, 56), nameOf(term) + " = " + workingOfTerm(shop_, bound.stage, term),
               {28, &Colours::accent, true});
    QRectF foot = takeBottom(room, 36);
    if (const PriorityList narrow = jobsWithHalves(bound.stage, 0); !isWorkload && !narrow.empty()) {
        takeLeft(foot, slide.text(foot, tr("Left out, as they need less than half:"), mutedType) + 12);
        slide.list(foot, shop_, narrow);
    }
    const double rowHeight = std::min(100.0, (room.height() - 56) / processors);
    const QRectF rows = takeTop(room, rowHeight * processors).adjusted(150, 0, -60, 0);
    for (int row = 0; row < processors; ++row) {
        const QRectF lane(rows.left(), rows.top() + row * rowHeight + 1, rows.width(), rowHeight - 2);
        slide.text(lane.translated(-150, 0), tr("Processor %1").arg(row + 1), mutedType);
        slide.box(lane, blend(slide.colours.text, slide.colours.background, 0.08F));
    }
    const double scale = rows.width() / static_cast<double>(std::max<Time>(bound.busyTime(), 1));
    std::vector<JobBar> bars;
    double wideEnd = 0;
    double end = 0;
    for (const BoundPiece& piece : isWorkload ? workloadPieces(shop_.instance(), bound.stage)
                                              : wideTaskPieces(shop_.instance(), bound.stage)) {
        bars.push_back({{rows.left() + scale * piece.from, rows.top() + piece.firstProcessor * rowHeight,
                         scale * (piece.to - piece.from), piece.processors * rowHeight},
                        piece.job});
        end = std::max(end, scale * piece.to);
        wideEnd = 2 * piece.processors > processors ? end : wideEnd;
    }
    paintJobBars(slide, shop_, std::move(bars));
    QRectF strip(rows.left(), rows.bottom(), end, 48);
    if (isWorkload) {
        slide.bracket(strip, tr("the same work on every processor"));
        return;
    }
    slide.line({rows.right(), rows.center().y()}, {rows.right() + 12, rows.center().y()},
               QPen(slide.colours.mutedText, 2));
    slide.text({rows.right() + 16, rows.center().y() - 14, 44, 28}, tr("half"), mutedType);
    paintGroupName(slide, takeLeft(strip, wideEnd), tr("in sequence"));
    paintGroupName(slide, strip, tr("in pairs"));
}

void BoundPicture::paintTerms(const Slide& slide, QRectF room, const StageBound& bound) const {
    takeTop(room, 40);
    for (const auto& [name, time] : {std::pair{tr("M1"), bound.workload},
                                     {tr("M2"), bound.wideTasks},
                                     {tr("Longest task"), bound.longestTask}}) {
        const bool decides = time == bound.busyTime();
        const QRectF bar =
            paintSumRow(slide, takeTop(room, 124).adjusted(0, 20, 0, -20), name,
                        (decides ? tr("%1, the largest") : "%1").arg(shop_.time(time)), decides, 280);
        paintHeadWorkTail(slide, bar, bound, time);
    }
}

void BoundPicture::paintHeadWorkTail(const Slide& slide, QRectF bar, const StageBound& bound,
                                     Time work) const {
    const double scale = bar.width() / static_cast<double>(bound_.value);
    paintSpan(slide, takeLeft(bar, scale * static_cast<double>(bound.head)), tr("head"), false);
    paintSpan(slide, takeLeft(bar, scale * static_cast<double>(work)), shop_.time(work), true);
    paintSpan(slide, takeLeft(bar, scale * static_cast<double>(bound.tail)), tr("tail"), false);
}

void BoundPicture::paintAll(const Slide& slide, QRectF room) const {
    constexpr double workingWidth = 450;
    slide.text(takeTop(room, 90),
               tr("LB = max(every stage's bound, the longest job) = %1").arg(shop_.time(bound_.value)),
               Type{30, &Colours::accent, true}.centred());
    const double height = std::min(120.0, room.height() / (shop_.stageCount() + 1));
    for (const StageBound& bound : stages_) {
        paintHeadWorkTail(slide,
                          paintSumRow(slide, takeTop(room, height).adjusted(0, 18, 0, -18),
                                      shop_.stage(bound.stage), workingOfStage(shop_, bound),
                                      bound.value() == bound_.value, workingWidth),
                          bound, bound.busyTime());
    }
    QRectF bar = paintSumRow(slide, takeTop(room, height).adjusted(0, 18, 0, -18), tr("Longest job"),
                             workingOfJob(shop_, longestJob_),
                             shop_.instance().length(longestJob_) == bound_.value, workingWidth);
    const double scale = bar.width() / static_cast<double>(bound_.value);
    std::vector<JobBar> bars;
    for (StageId stage = 0; stage < shop_.stageCount(); ++stage) {
        if (const Task& task = shop_.instance().task(longestJob_, stage); !task.skipped()) {
            bars.push_back({takeLeft(bar, scale * static_cast<double>(task.duration)), longestJob_});
        }
    }
    paintJobBars(slide, shop_, std::move(bars));
}

} // namespace cdads::ui
