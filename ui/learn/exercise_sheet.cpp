#include "ui/learn/exercise_sheet.h"

#include "core/lesson/arrangement.h"
#include "core/lesson/placements.h"
#include "core/lesson/search_trace.h"
#include "ui/learn/drawing/slide_gantt.h"
#include "ui/learn/drawing/slide_table.h"
#include "ui/learn/drawing/step.h"
#include "ui/learn/drawing/tree_drawing.h"
#include "ui/learn/lessons/bound_sums.h"
#include "ui/learn/lessons/rule_lesson.h"

namespace cdads::ui {
namespace {

class ExerciseSheet {
    Q_DECLARE_TR_FUNCTIONS(ExerciseSheet)

public:
    explicit ExerciseSheet(const LessonShop& shop)
        : shop_(shop), list_(priorityList(shop.instance(), rulesInRestartOrder.front())) {
        const Schedule parallel = *scheduleOfList(shop.instance(), list_);
        const Schedule serial = *scheduleOfList(shop.instance(), list_, SchemeKind::Serial);
        // Beyond every makespan, so that an empty chart gives none away.
        horizon_ = std::max(parallel.makespan(), serial.makespan()) * 7 / 6 + 1;
        exercises_ = {
            rules(),
            drawing(tr("The parallel scheme"),
                    tr("Draw the schedule of the NSPT list. Follow the clock. Whenever tasks wait and fit on "
                       "the free processors, start the first of them in the list. What is the makespan?"),
                    parallel, tr("The makespan is %1.").arg(shop.time(parallel.makespan()))),
            drawing(tr("The serial scheme"),
                    tr("Draw the schedule of the same list, job after job. Put each task at the earliest "
                       "time at which it fits, also into an earlier gap. What is the makespan?"),
                    serial, tr("The makespan is %1.").arg(shop.time(serial.makespan()))),
            bound(),
            discrepancies(),
            optimum()};
    }

    std::vector<SheetPage> pages() const {
        std::vector<std::vector<int>> numbersByPage;
        double left = 0;
        for (int number = 0; number < std::ssize(exercises_); ++number) {
            if (exercises_[number].fullHeight() > left) {
                left = pageRoom().height() - headHeight(numbersByPage.empty());
                numbersByPage.emplace_back();
            }
            numbersByPage.back().push_back(number);
            left -= exercises_[number].fullHeight();
        }
        std::vector<SheetPage> all;
        for (const bool showsAnswers : {false, true}) {
            for (const std::vector<int>& numbers : numbersByPage) {
                all.emplace_back([*this, numbers, showsAnswers](const Slide& slide) {
                    paintPage(slide, numbers, showsAnswers);
                });
            }
        }
        return all;
    }

private:
    static constexpr double rowHeight = 32;
    static constexpr int typeSize = 18;

    struct Exercise {
        QString title;
        QString task;
        /// Of the room for the work.
        double height;
        std::function<void(const Slide&, QRectF, bool showsAnswers)> paint;
        QString answer{};

        double taskHeight() const { return Slide::heightOf(task, pageRoom().width(), {typeSize}) + 10; }
        double fullHeight() const { return 36 + taskHeight() + height + 56; }
    };

    static QRectF pageRoom() { return QRectF({}, sheetSize).adjusted(70, 56, -70, -40); }
    double tableHeight() const { return rowHeight * (shop_.stageCount() + (shop_.usesLetters() ? 2 : 1)); }
    double headHeight(bool isFirst) const { return 48 + (isFirst ? 84 : 0) + tableHeight() + 22; }

    void paintPage(const Slide& slide, const std::vector<int>& numbers, bool showsAnswers) const {
        slide.painter.setRenderHint(QPainter::Antialiasing);
        QRectF page = pageRoom();
        QRectF head = takeTop(page, headHeight(numbers.front() == 0));
        QRectF title = takeTop(head, 48);
        slide.text(takeRight(title, 300), showsAnswers ? tr("Solution") : tr("Name: ____________________"),
                   showsAnswers ? Type{28, &Colours::good, true}.right() : Type{typeSize}.right());
        slide.text(title, tr("Scheduling a hybrid flow shop"), {.size = 28, .isBold = true});
        if (numbers.front() == 0) {
            slide.paragraph(
                takeTop(head, 56),
                tr("Every job passes the stages in order. A task 4×3 takes a time p of 4, and holds 3 "
                   "processors of its stage at once; that is its size. The aim is the shortest makespan."),
                {typeSize});
            slide.text(takeTop(head, 28), shop_.note(), {16, &Colours::bound});
        }
        paintJobTable(slide, takeTop(head, tableHeight()), shop_);
        for (const int number : numbers) {
            const Exercise& exercise = exercises_[number];
            QRectF room = takeTop(page, exercise.fullHeight());
            slide.text(takeTop(room, 36), QString::number(number + 1) + "  " + exercise.title,
                       {22, &Colours::accent, true});
            slide.paragraph(takeTop(room, exercise.taskHeight()).adjusted(0, 0, 0, -6), exercise.task,
                            {typeSize});
            exercise.paint(slide, takeTop(room, exercise.height), showsAnswers);
            if (showsAnswers) {
                slide.paragraph(room.adjusted(0, 4, 0, -10), exercise.answer,
                                {typeSize, &Colours::good, true});
            } else {
                slide.text(takeLeft(room, 90), tr("Answer:"), {typeSize, &Colours::mutedText});
                slide.line({room.left(), room.bottom() - 18}, {room.right(), room.bottom() - 18},
                           QPen(slide.colours.mutedText, 1));
            }
        }
    }

    /// A table of answers: the first row holds the headings, and each row begins with its name.
    static Exercise table(const QString& title, const QString& task, double nameWidth,
                          const std::vector<QStringList>& rows, const QString& answer) {
        return {title, task, rowHeight * static_cast<double>(rows.size()),
                [=](const Slide& slide, QRectF room, bool showsAnswers) {
                    const auto columns = static_cast<int>(rows.front().size()) - 1;
                    SlideTable grid(slide, room, nameWidth, columns, rowHeight, typeSize);
                    for (const QStringList& row : rows) {
                        const bool isHeading = &row == &rows.front();
                        for (int column = 0; !isHeading && column < columns; ++column) {
                            slide.box(grid.cell(column).adjusted(0, 1, 0, -1), slide.colours.band,
                                      QPen(slide.colours.closed, 1));
                        }
                        grid.addRow(row.front(), isHeading || showsAnswers ? row.mid(1) : QStringList(),
                                    isHeading);
                    }
                },
                answer};
    }

    Exercise rules() const {
        std::vector<QStringList> rows{QStringList{tr("Key of")} +
                                      cellsOf(shop_.allJobs(), [&](JobId job) { return shop_.job(job); })};
        QStringList lists;
        for (const PriorityRule rule : rulesInRestartOrder) {
            rows.push_back(QStringList{shortRuleName(rule)} + cellsOf(shop_.allJobs(), [&](JobId job) {
                               return ruleKeyText(shop_, job, rule);
                           }));
            lists << shortRuleName(rule) + ':' + QChar::Nbsp +
                         shop_.jobs(priorityList(shop_.instance(), rule));
        }
        return table(
            tr("The four rules"),
            tr("Fill in the keys, and write each rule's list below: the lowest key first, ties in the order "
               "of the table. NSPT is (P − p + 1) / (P + 1), with p the job's last task and P the longest of "
               "these. Energy adds up p × size over the stages, SPT adds up p, and SPR the sizes."),
            110, rows, lists.join(";  "));
    }

    Exercise drawing(const QString& title, const QString& task, const Schedule& schedule,
                     const QString& answer) const {
        double height = 32;
        for (StageId stage = 0; stage < shop_.stageCount(); ++stage) {
            height += 10 + 24 * shop_.instance().processors(stage);
        }
        return {
            title, task, height,
            [shop = shop_, horizon = horizon_, schedule](const Slide& slide, QRectF room, bool showsAnswers) {
                const SlideGantt chart(shop, room, horizon, 0);
                if (showsAnswers) {
                    chart.paintSchedule(slide, schedule);
                } else {
                    chart.paintGrid(slide);
                    chart.paintRuling(slide);
                }
            },
            answer};
    }

    Exercise bound() const {
        const Instance& instance = shop_.instance();
        std::vector<QStringList> rows{
            {tr("Stage"), tr("Head"), tr("M1"), tr("M2"), tr("Longest"), tr("Tail"), tr("LB(i)")}};
        for (StageId stage = 0; stage < shop_.stageCount(); ++stage) {
            const StageBound terms = stageBound(instance, stage, HeadsAndTails::OfAllJobs);
            rows.push_back(QStringList{shop_.stage(stage)} +
                           cellsOf(std::array{terms.head, terms.workload, terms.wideTasks, terms.longestTask,
                                              terms.tail, terms.value()},
                                   [&](Time time) { return shop_.time(time); }));
        }
        return table(tr("The lower bound"),
                     filled(tr("LB(i) = head + max(M1, M2, longest task) + tail. The head is the least time "
                               "that a job needs before stage i, and the tail the least after it. M1 is the "
                               "sum of p × size, divided by the processors. M2 adds up the tasks that need "
                               "more than half of the stage, and half of each task that needs exactly half. "
                               "%1 Compare with the longest job: what is the lower bound?"),
                            instance.scale().decimals() == 0
                                ? tr("Round both up.")
                                : tr("Round both up to a multiple of %1.").arg(shop_.time(1))),
                     180, rows,
                     filled(tr("The longest job, %1, takes %2. The lower bound is %3."),
                            shop_.job(longestJob(instance)), workingOfJob(shop_, longestJob(instance)),
                            shop_.time(paperBound(instance).value)));
    }

    Exercise discrepancies() const {
        const int depth = std::min(3, shop_.jobCount() - 1);
        const std::vector<PriorityList> leaves =
            leavesOf(StrategyKind::Dads, list_, {.depth = depth, .binaryTree = true});
        const TreeDrawing tree(list_, leaves, depth);
        std::vector<QStringList> rows{{tr("Visit"), tr("Leaf"), tr("List"), tr("Makespan")}};
        const Time toBeat = scheduleOfList(shop_.instance(), list_)->makespan();
        QString climb;
        for (const PriorityList& leaf : leaves) {
            const Time makespan = scheduleOfList(shop_.instance(), leaf)->makespan();
            rows.push_back({QString::number(rows.size()), tree.pathTo(tree.columnOf(leaf)), shop_.jobs(leaf),
                            shop_.time(makespan)});
            if (climb.isEmpty() && makespan < toBeat) {
                climb = filled(tr("CDADS climbs to %1, the first list that beats %2."), shop_.jobs(leaf),
                               shop_.time(toBeat));
            }
        }
        return table(tr("Adjacent discrepancies"),
                     filled(tr("The NSPT list is the reference. Each level takes the first job left (0) or "
                               "the second (1). Write down the leaves that DADS visits with depth bound %1, "
                               "Top First, and their lists. Schedule them with the parallel scheme until one "
                               "beats the reference. Where does CDADS climb to?"),
                            depth),
                     110, rows,
                     climb.isEmpty() ? tr("No leaf beats the reference, so CDADS restarts.") : climb);
    }

    Exercise optimum() const {
        const Result best = solveForClass(shop_.instance());
        QString answer = tr("The solver's best schedule takes %1. It is not proven optimal.");
        if (best.makespan() == paperBound(shop_.instance()).value) {
            answer = tr("This schedule takes %1. It meets the lower bound, and so is optimal.");
        } else if (best.optimal()) {
            answer = tr("This schedule takes %1. The lower bound of the exercise does not prove it optimal, "
                        "but the solver has.");
        }
        return drawing(tr("The best schedule"),
                       tr("Draw the shortest schedule that you can find, in any way. Can you prove that none "
                          "is shorter?"),
                       *best.schedule, answer.arg(shop_.time(best.makespan())));
    }

    LessonShop shop_;
    /// The first rule's.
    PriorityList list_;
    Time horizon_ = 0;
    std::vector<Exercise> exercises_;
};

} // namespace

std::vector<SheetPage> exerciseSheet(const LessonShop& shop) {
    return ExerciseSheet(shop).pages();
}

} // namespace cdads::ui
