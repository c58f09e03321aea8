#include "ui/learn/lessons/problem_lesson.h"

#include "core/lesson/arrangement.h"
#include "ui/learn/drawing/slide_gantt.h"
#include "ui/learn/drawing/slide_table.h"

namespace cdads::ui {
namespace {

class ProblemSlides {
    Q_DECLARE_TR_FUNCTIONS(ProblemSlides)

public:
    explicit ProblemSlides(const LessonShop& shop)
        : shop_(shop), schedule_(Arrangement(shop.instance()).schedule()) {
        // The example is a task on several processors, if possible with others left free.
        const auto merit = [&](const ScheduledTask& task) {
            const int size = shop.instance().task(task.job, task.stage).size;
            return std::tuple(size > 1, -task.stage, size < shop.instance().processors(task.stage),
                              -task.start);
        };
        const ScheduledTask example = std::ranges::max(schedule_.tasks(), {}, merit);
        example_ = {example.job, example.stage};
    }

    LessonSteps steps() const {
        LessonSteps all{shopStep(), tableStep(), taskStep(), jobStep(), makespanStep(), notationStep()};
        for (LessonStep& step : all) {
            step.note = shop_.note();
        }
        return all;
    }

private:
    const Task& example() const { return shop_.instance().task(example_.job, example_.stage); }

    LessonStep shopStep() const {
        return {{},
                tr("A hybrid flow shop"),
                tr("Every job passes the stages in the same order. Each stage has identical processors, such "
                   "as machines or workers."),
                [shop = shop_](const Slide& slide, QRectF body) { paintShop(slide, body, shop); }};
    }

    static void paintShop(const Slide& slide, const QRectF& body, const LessonShop& shop) {
        constexpr double gap = 70;
        for (int column = 0; column <= shop.stageCount(); ++column) {
            QRectF room = columnOf(body.adjusted(60, 20, -60, -20), column, shop.stageCount() + 1, gap);
            const bool isStage = column > 0;
            slide.text(takeTop(room, 50), isStage ? shop.stage(column - 1) : tr("Jobs"),
                       Type{.size = 30, .isBold = true}.centred());
            const int count = isStage ? shop.instance().processors(column - 1) : shop.jobCount();
            if (isStage) {
                slide.box(room, slide.colours.band, QPen(slide.colours.closed, 2));
                slide.arrow({room.left() - gap + 8, room.center().y()}, {room.left() - 8, room.center().y()},
                            slide.colours.mutedText);
            }
            takeTop(room, (room.height() - 82 * count) / 2);
            for (int index = 0; index < count; ++index) {
                const QRectF place = takeTop(room, 82).adjusted(20, 7, -20, -7);
                if (isStage) {
                    slide.box(place, slide.colours.background, QPen(slide.colours.mutedText, 2));
                    slide.text(place, tr("Processor %1").arg(index + 1), Type{24}.centred());
                } else {
                    slide.chip(place.adjusted(40, 0, -40, 0), index, shop.job(index));
                }
            }
        }
    }

    LessonStep tableStep() const {
        return {{},
                tr("The job table"),
                filled(tr("Each cell is a task. %1 means that job %2 takes a time of %3 at %4, on %5."),
                       shop_.task(example_.job, example_.stage), shop_.job(example_.job),
                       shop_.time(example().duration), shop_.stage(example_.stage),
                       LessonShop::processors(example().size)),
                [shop = shop_, lit = example_](const Slide& slide, QRectF body) {
                    slide.text(takeBottom(body, 130), tr("time × processors"),
                               Type{36, &Colours::accent, true}.centred());
                    paintJobTable(slide, body.adjusted(40, 50, -40, 0), shop, lit);
                }};
    }

    /// The table above a chart of those tasks.
    LessonStep chartStep(const QString& heading, const QString& caption, Schedule shown,
                         std::optional<TaskRef> lit) const {
        return {{},
                heading,
                caption,
                [shop = shop_, shown = std::move(shown), lit,
                 horizon = schedule_.makespan()](const Slide& slide, QRectF body) {
                    paintJobTable(slide, takeTop(body, 160).adjusted(0, 0, -22, -10), shop, lit);
                    SlideGantt(shop, body, horizon, 0).paintSchedule(slide, shown, lit);
                }};
    }

    /// The example's job alone in the shop.
    std::vector<ScheduledTask> jobAlone() const {
        std::vector<ScheduledTask> tasks;
        for (StageId stage = 0; stage < shop_.stageCount(); ++stage) {
            if (const Task& task = shop_.instance().task(example_.job, stage); !task.skipped()) {
                tasks.push_back(
                    {example_.job, stage, task.head, task.head + task.duration, {{0, task.size}}});
            }
        }
        return tasks;
    }

    LessonStep taskStep() const {
        std::vector<ScheduledTask> tasks = jobAlone();
        std::erase_if(tasks, [&](const ScheduledTask& task) { return task.stage != example_.stage; });
        const QString caption = filled(tr("The chart has a row for each processor. Job %1 holds %2 of %3 "
                                          "from %4 to %5, without a break."),
                                       shop_.job(example_.job), LessonShop::processors(example().size),
                                       shop_.stage(example_.stage), shop_.time(tasks.front().start),
                                       shop_.time(tasks.front().end));
        return chartStep(example().size > 1 ? tr("One task holds several processors") : tr("One task"),
                         caption, Schedule(tasks), example_);
    }

    LessonStep jobStep() const {
        const Schedule alone(jobAlone());
        return chartStep(tr("One job, stage after stage"),
                         filled(tr("A job enters a stage only when it has left the one before. Alone in the "
                                   "shop, job %1 is done at %2."),
                                shop_.job(example_.job), shop_.time(alone.makespan())),
                         alone, {});
    }

    LessonStep makespanStep() const {
        return chartStep(tr("A schedule and its makespan"),
                         filled(tr("Jobs must wait for free processors. Here the last task ends at %1. That "
                                   "time is the makespan, and we want it as short as possible."),
                                shop_.time(schedule_.makespan())),
                         schedule_, {});
    }

    LessonStep notationStep() const {
        return {shop_, tr("The notation"),
                tr("The name has three fields: the shop, its tasks with their sizes, and the aim. The "
                   "problem is NP-hard, so we search for good schedules."),
                [*this](const Slide& slide, QRectF body) { paintNotation(slide, body); }};
    }

    void paintNotation(const Slide& slide, QRectF body) const {
        slide.formula(takeTop(body, 96), "Fm(m_{1}, …, m_{m})  |  size_{ij}  |  C_{max}",
                      Type{40, &Colours::accent, true}.centred());
        QStringList counts;
        for (StageId stage = 0; stage < shop_.stageCount(); ++stage) {
            counts << QString::number(shop_.instance().processors(stage));
        }
        const auto ofExample = [&](const QString& value) {
            return filled(tr("%1, for %2 at %3"), value, shop_.job(example_.job),
                          shop_.stage(example_.stage));
        };
        const std::vector<std::array<QString, 3>> rows{
            {"", tr("Meaning"), tr("In this shop")},
            {"n", tr("the number of jobs"), QString::number(shop_.jobCount())},
            {"m", tr("the number of stages"), QString::number(shop_.stageCount())},
            {"m_{i}", tr("the processors of stage i"), counts.join(", ")},
            {"p_{ij}", tr("the time of job j at stage i"), ofExample(shop_.time(example().duration))},
            {"size_{ij}", tr("the processors that job j holds there"),
             ofExample(QString::number(example().size))},
            {"C_{max}", tr("the makespan"), tr("to be minimised")}};
        body.adjust(80, 0, -80, 0);
        for (const auto& [symbol, meaning, value] : rows) {
            QRectF row = takeTop(body, 58);
            const Type type{26, symbol.isEmpty() ? &Colours::mutedText : &Colours::text};
            slide.line(row.bottomLeft(), row.bottomRight(), QPen(slide.colours.line, 1));
            slide.formula(takeLeft(row, 160), symbol, {.size = 28, .isBold = true});
            slide.text(takeLeft(row, 560), meaning, type);
            slide.text(row, value, type);
        }
    }

    LessonShop shop_;
    Schedule schedule_;
    TaskRef example_;
};

} // namespace

LessonSteps problemSteps(const LessonShop& shop) {
    return ProblemSlides(shop).steps();
}

} // namespace cdads::ui
