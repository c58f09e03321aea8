#include "ui/learn/lessons/strategy_lesson.h"

#include "core/lesson/search_trace.h"
#include "ui/learn/lessons/climbing_strategies.h"
#include "ui/learn/lessons/figure_tree.h"

#include <QCheckBox>
#include <QComboBox>

#include <set>

namespace cdads::ui {
namespace {

class StrategySlides {
    Q_DECLARE_TR_FUNCTIONS(StrategySlides)

public:
    static LessonStep treeStep(const FigureTree& figure) {
        return {figure.shop(), tr("A tree of lists"),
                tr("Each level picks the next job. A pick that departs from the reference is a discrepancy. "
                   "A good list is seldom far wrong, so we try leaves with few discrepancies first."),
                [figure](const Slide& slide, QRectF body) {
                    figure.paintTree(slide, body, 380, figure.shop().allJobs());
                    takeTop(body, 14);
                    figure.paintPaths(slide, body);
                    figure.paintLists(slide, body);
                    figure.paintDiscrepancyCounts(slide, body);
                }};
    }

    explicit StrategySlides(FigureTree figure) : figure_(std::move(figure)) {
        for (const auto& [method, idea] :
             {std::pair{
                  "lds",
                  tr("Iteration k visits the leaves with at most k discrepancies, so it repeats leaves.")},
              {"ilds",
               tr("Iteration k visits the leaves with exactly k discrepancies, so none is repeated.")},
              {"dds", tr("Early picks matter most: iteration k has its last discrepancy at level k.")},
              {"dbdfs", tr("Each iteration allows two more discrepancies, and goes from left to right.")},
              {"dads",
               tr("Iteration k visits the leaves with exactly k discrepancies, all on adjacent levels.")}}) {
            walks_.push_back(
                {method, idea,
                 traceSearch(figure_.shop().instance(), method, figure_.settings()).trees.front().leaves});
        }
    }

    void addTo(LessonSteps& steps, bool showsEveryVisit) const {
        for (const Walk& walk : walks_) {
            const int visits = walk.length();
            for (int done = 1; showsEveryVisit && done <= visits; ++done) {
                steps.push_back(walkStep(walk, done, visitCaption(walk, done)));
            }
            steps.push_back(walkStep(walk, visits, walk.idea + ' ' + tally(walk)));
        }
        steps.push_back({figure_.shop(), tr("The strategies side by side"),
                         tr("The numbers give the order of the visits; a dashed leaf is visited again later. "
                            "The order matters, because a real search is stopped long before the end."),
                         [*this](const Slide& slide, QRectF body) { paintAll(slide, body); }});
    }

private:
    struct Walk {
        std::string method;
        QString idea;
        std::vector<LeafVisit> visits;

        int length() const { return static_cast<int>(visits.size()); }
        int leavesAfter(int done) const {
            std::set<PriorityList> seen;
            std::for_each_n(visits.begin(), done, [&](const LeafVisit& visit) { seen.insert(visit.list); });
            return static_cast<int>(seen.size());
        }
    };

    QString tally(const Walk& walk) const {
        const int seen = walk.leavesAfter(walk.length());
        return seen == figure_.leafCount()
                   ? filled(tr("It takes %1 visits to see all %2 leaves."), walk.length(), seen)
                   : filled(tr("In %1 visits, it sees %2 of the %3 leaves."), walk.length(), seen,
                            figure_.leafCount());
    }

    QString visitCaption(const Walk& walk, int done) const {
        const LeafVisit& visit = walk.visits[done - 1];
        return filled(walk.leavesAfter(done) > walk.leavesAfter(done - 1)
                          ? tr("Visit %1, in iteration %2, reaches the list %3.")
                          : tr("Visit %1, in iteration %2, repeats the list %3."),
                      done, visit.iteration, figure_.shop().jobs(visit.list));
    }

    LessonStep walkStep(const Walk& walk, int done, const QString& caption) const {
        return {figure_.shop(), strategyHeading(walk.method), caption,
                [figure = figure_, walk, done](const Slide& slide, QRectF body) {
                    paintWalk(slide, body, figure, walk, done);
                }};
    }

    static void paintHead(const Slide& slide, QRectF& body, const FigureTree& figure, double height,
                          const PriorityList& marked) {
        figure.paintTree(slide, body, height, marked);
        figure.paintPaths(slide, body);
        paintCounts(slide, {body.topLeft(), QSizeF(body.width(), 32)}, tr("Visits"), tr("Leaves"), mutedType);
        figure.paintDiscrepancyCounts(slide, body);
        takeTop(body, 6);
    }

    static void paintCounts(const Slide& slide, QRectF row, const QString& visits, const QString& leaves,
                            const Type& type) {
        slide.text(takeRight(row, FigureTree::countWidth / 2), leaves, type.right());
        slide.text(takeRight(row, FigureTree::countWidth / 2), visits, type.right());
    }

    /// The numbers of the first `done` visits under their leaves; with an iteration, only those of it.
    static void paintVisits(const Slide& slide, const QRectF& row, const FigureTree& figure, const Walk& walk,
                            int done, std::optional<int> iteration) {
        for (int column = 0; column < figure.leafCount(); ++column) {
            QStringList numbers;
            bool isRepeat = false;
            bool wasSeen = false;
            for (int visit = 0; visit < done; ++visit) {
                const bool isHere = walk.visits[visit].list == figure.drawing().leaves()[column];
                if (isHere &&
                    iteration.value_or(walk.visits[visit].iteration) == walk.visits[visit].iteration) {
                    numbers << QString::number(visit + 1);
                    isRepeat = wasSeen;
                }
                wasSeen = wasSeen || isHere;
            }
            const QRectF cell = figure.cell(row, column);
            const QColor fill = numbers.isEmpty() ? slide.colours.band
                                                  : slide.tint(isRepeat ? &Colours::bound : &Colours::accent);
            slide.box(cell, fill, isRepeat ? QPen(slide.colours.bound, 2, Qt::DashLine) : QPen(Qt::NoPen));
            if (!numbers.isEmpty()) {
                // One row for all iterations has room for the first visit alone.
                slide.label(cell, numbers.front() + (numbers.size() > 1 && figure.isBinary() ? " …" : ""),
                            fill, figure.isBinary() ? 22 : 16);
            }
        }
    }

    static void paintWalk(const Slide& slide, QRectF body, const FigureTree& figure, const Walk& walk,
                          int done) {
        paintHead(slide, body, figure, 230,
                  done < walk.length() ? walk.visits[done - 1].list : PriorityList());
        const QRectF total = takeBottom(body, 36);
        for (int iteration = walk.visits.front().iteration; iteration <= walk.visits.back().iteration;
             ++iteration) {
            const QRectF row = takeTop(body, 45);
            slide.text({row.topLeft(), QSizeF(FigureTree::nameWidth - 12, row.height())},
                       tr("Iteration %1").arg(iteration), boldType.right());
            paintVisits(slide, row, figure, walk, done, iteration);
        }
        if (walk.leavesAfter(done) < done) {
            slide.text(total.adjusted(FigureTree::nameWidth, 0, -FigureTree::countWidth, 0),
                       tr("A dashed frame marks a repeated visit."), mutedType);
        }
        paintCounts(slide, {body.left(), body.top() - 45, body.width(), 45}, QString::number(done),
                    QString::number(walk.leavesAfter(done)), boldType);
    }

    void paintAll(const Slide& slide, QRectF body) const {
        paintHead(slide, body, figure_, 190, {});
        for (const Walk& walk : walks_) {
            const QRectF row = takeTop(body, 52);
            QRectF name(row.topLeft(), QSizeF(FigureTree::nameWidth - 12, row.height()));
            slide.text(takeTop(name, 28), QString::fromStdString(walk.method).toUpper(), boldType);
            slide.text(name.adjusted(0, -4, 0, 0), strategyInFull(walk.method), {16, &Colours::mutedText});
            paintVisits(slide, row, figure_, walk, walk.length(), {});
            paintCounts(slide, row, QString::number(walk.length()),
                        QString::number(walk.leavesAfter(walk.length())), boldType);
        }
    }

    FigureTree figure_;
    std::vector<Walk> walks_;
};

} // namespace

StrategyLesson::StrategyLesson()
    : Lesson(tr("Discrepancy searches"), tr("Strategies")),
      shape_(addChoice("lessonTree", tr("The tree"), {tr("The paper's figure"), tr("Every list")})),
      depth_(addDepth()), everyVisit_(addSwitch("lessonEveryVisit", tr("Visit by visit"))) {}

void StrategyLesson::adoptShop() {
    offerDepths(*depth_, std::min(3, shop().jobCount() - 1), 3);
}

LessonSteps StrategyLesson::makeSteps() {
    // Every list of five jobs would not fit on a slide.
    constexpr ExcerptLimits fourJobs{4, fitsOnASlide.stages, fitsOnASlide.processors};
    const bool isBinary = shape_->currentIndex() == 0;
    const int depth = depth_->currentIndex() + 1;
    LessonSteps all{StrategySlides::treeStep(FigureTree(shop()))};
    StrategySlides(FigureTree(isBinary ? shop() : LessonShop(plan(), fourJobs), isBinary, depth))
        .addTo(all, everyVisit_->isChecked());
    std::ranges::move(climbingStrategySteps(FigureTree(shop(), true, depth)), std::back_inserter(all));
    return all;
}

} // namespace cdads::ui
