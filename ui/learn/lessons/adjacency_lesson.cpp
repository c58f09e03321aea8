#include "ui/learn/lessons/adjacency_lesson.h"

#include "core/lesson/leaf_counts.h"
#include "core/lesson/search_trace.h"
#include "core/search/dads.h"
#include "ui/learn/lessons/figure_tree.h"

#include <QLocale>

namespace cdads::ui {
namespace {

class AdjacencySlides {
    Q_DECLARE_TR_FUNCTIONS(AdjacencySlides)

public:
    /// The shop needs four jobs.
    explicit AdjacencySlides(const LessonShop& shop) : figure_(shop) {}

    LessonSteps steps() const {
        const auto step = [this](const QString& heading, const QString& caption, auto paint,
                                 Credit credit = Credit::ThePaper) {
            return LessonStep{
                figure_.shop(), heading, caption,
                [*this, paint](const Slide& slide, QRectF body) { (this->*paint)(slide, body); }, credit};
        };
        const LeafCount binary = leavesOfBinaryTree(quotedSize);
        const LeafCount whole = leavesOfWholeTree(quotedSize);
        return {step(tr("The leaf that is left out"),
                     tr("The paper's main idea: visit a leaf only if its discrepancies lie on adjacent "
                        "levels. Leaf 101 has a gap between them, so DADS never visits it."),
                     &AdjacencySlides::paintFigure),
                step(tr("Why 101 can go"),
                     tr("Adjacent discrepancies make one change to the list. Leaf 101 makes two. Each is "
                        "tried alone. If one helps, the search climbs and can then add the other."),
                     &AdjacencySlides::paintChanges, Credit::OurReading),
                step(tr("What adjacency saves"),
                     filled(tr("Each level doubles the leaves, but few of the new ones are adjacent. At "
                               "depth %1, DADS visits %2 of %3 leaves."),
                            quotedSize, count(binary.adjacent), count(binary.all)),
                     &AdjacencySlides::paintBinaryCounts),
                step(tr("More than two branches"),
                     tr("A level can pick any job that is left, but the paper draws only two branches. We "
                        "read k adjacent discrepancies as a block of k jobs that moves forward."),
                     &AdjacencySlides::paintBlocks, Credit::OurReading),
                step(tr("What our reading visits"),
                     filled(tr("With %1 jobs, our reading gives %2 leaves around a reference. A computer "
                               "tries these in a moment, but could never try every list."),
                            quotedSize, count(whole.adjacent)),
                     &AdjacencySlides::paintWholeCounts, Credit::OurReading)};
    }

private:
    static constexpr int quotedSize = 20;

    static QString count(std::uint64_t leaves) { return QLocale().toString(static_cast<qulonglong>(leaves)); }

    const PriorityList& leafAt(const QString& path) const {
        return figure_.drawing().leaves()[path.toInt(nullptr, 2)];
    }

    void paintFigure(const Slide& slide, QRectF body) const {
        figure_.paintTree(slide, body, 350, leafAt("101"));
        takeTop(body, 14);
        figure_.paintPaths(slide, body);
        figure_.paintDiscrepancyCounts(slide, body);
        const QRectF row = takeTop(body, 64).adjusted(0, 8, 0, 0);
        slide.text({row.topLeft(), QSizeF(FigureTree::nameWidth - 12, row.height())}, tr("Adjacent?"),
                   boldType.right());
        const std::vector<PriorityList> visited =
            leavesOf(StrategyKind::Dads, figure_.shop().allJobs(), figure_.settings());
        for (int column = 0; column < figure_.leafCount(); ++column) {
            const bool isVisited = std::ranges::count(visited, figure_.drawing().leaves()[column]) > 0;
            const QColor fill = isVisited ? slide.tint(&Colours::accent) : slide.colours.bad;
            slide.box(figure_.cell(row, column), fill);
            slide.label(figure_.cell(row, column), isVisited ? tr("yes") : tr("no"), fill);
        }
    }

    /// The reference above the leaf, with a line from each job that has moved to its new place.
    void paintChange(const Slide& slide, QRectF room, const QString& name, const PriorityList& leaf,
                     const QString& note, bool isLeftOut = false) const {
        const LessonShop& shop = figure_.shop();
        slide.box(room, slide.colours.band, isLeftOut ? QPen(slide.colours.bad, 3) : QPen(Qt::NoPen));
        room.adjust(14, 14, -14, -14);
        slide.text(takeTop(room, 56), name,
                   Type{30, isLeftOut ? &Colours::bad : &Colours::text, true}.centred());
        slide.text(takeTop(room, 40), tr("Reference"), mutedType.centred());
        const QRectF above = takeTop(room, 56);
        takeTop(room, 120);
        const QRectF below = takeTop(room, 56);
        for (int place = 0; place < shop.jobCount(); ++place) {
            const JobId job = leaf[place];
            const QRectF from = columnOf(above, job, shop.jobCount(), 4);
            const QRectF to = columnOf(below, place, shop.jobCount(), 4);
            slide.chip(from, job, shop.job(job));
            slide.chip(to, job, shop.job(job));
            if (place != job) {
                slide.arrow({from.center().x(), from.bottom() + 3}, {to.center().x(), to.top() - 3},
                            place < job ? slide.colours.bound : slide.colours.mutedText);
            }
        }
        slide.text(takeTop(room, 40), tr("Leaf"), mutedType.centred());
        slide.paragraph(room, note, Type{24}.centred());
    }

    void paintChanges(const Slide& slide, QRectF body) const {
        const auto job = [this](JobId each) { return figure_.shop().job(each); };
        const std::array<std::pair<QString, QString>, 4> cases{
            {{"100", filled(tr("Job %1 moves back by one place."), job(0))},
             {"110", filled(tr("Job %1 moves back by two places."), job(0))},
             {"001", filled(tr("Job %1 moves back by one place."), job(2))},
             {"101", tr("Two changes: those of 100 and of 001.")}}};
        for (int column = 0; column < std::ssize(cases); ++column) {
            const auto& [path, note] = cases.at(column);
            paintChange(slide, columnOf(body.adjusted(0, 10, 0, -10), column, 4, 16), path, leafAt(path),
                        note, path == "101");
        }
    }

    void paintBlocks(const Slide& slide, QRectF body) const {
        const LessonShop& shop = figure_.shop();
        const int last = shop.jobCount() - 1;
        const std::array<DiscrepancyRun, 3> runs{{{1, 0, last}, {2, 0, 2}, {2, 1, last - 1}}};
        for (int column = 0; column < std::ssize(runs); ++column) {
            const DiscrepancyRun& run = runs.at(column);
            PriorityList leaf;
            applyRun(run, shop.allJobs(), leaf);
            const PriorityList block(leaf.begin() + run.level, leaf.begin() + run.level + run.length);
            paintChange(
                slide, columnOf(body.adjusted(0, 10, 0, -10), column, 3, 24),
                QString("k = %1").arg(run.length), leaf,
                filled(tr("The block %1 moves forward to level %2."), shop.jobs(block), run.level + 1));
        }
    }

    static void paintCounts(const Slide& slide, QRectF body, const QStringList& headings,
                            const std::vector<int>& sizes, LeafCount (*leavesAt)(int)) {
        const auto paintRow = [&](QRectF row, const QStringList& cells, const Type& type) {
            slide.line(row.bottomLeft(), row.bottomRight(), QPen(slide.colours.line, 1));
            slide.text(takeLeft(row, 110), cells[0], type.right());
            slide.text(takeLeft(row, 420), cells[1], type.right());
            slide.text(takeLeft(row, 420), cells[2], Type{type.size, &Colours::accent, true}.right());
            slide.text(row.adjusted(0, 0, -30, 0), cells[3], type.right());
        };
        paintRow(takeTop(body, 70), headings, {24, &Colours::mutedText});
        for (const int size : sizes) {
            const LeafCount leaves = leavesAt(size);
            const QRectF row = takeTop(body, 72);
            if (size == quotedSize) {
                slide.box(row, slide.tint(&Colours::accent));
            }
            const double share =
                100.0 * static_cast<double>(leaves.adjacent) / static_cast<double>(leaves.all);
            paintRow(row,
                     {QString::number(size), count(leaves.all), count(leaves.adjacent),
                      share < 0.01 ? tr("below %1 %").arg(QLocale().toString(0.01))
                                   : tr("%1 %").arg(QLocale().toString(share, 'g', 2))},
                     {26});
        }
    }

    void paintBinaryCounts(const Slide& slide, QRectF body) const {
        paintCounts(slide, body,
                    {tr("Depth d"), tr("Leaves: 2ᵈ"), tr("Adjacent: 1 + d(d+1)/2"), tr("Share visited")},
                    {3, 4, 5, 10, quotedSize, 50}, leavesOfBinaryTree);
    }

    void paintWholeCounts(const Slide& slide, QRectF body) const {
        paintCounts(slide, body,
                    {tr("Jobs n"), tr("Lists: n!"), tr("Adjacent: 1 + (n³ − n)/6"), tr("Share visited")},
                    {4, 5, 6, 8, 10, quotedSize}, leavesOfWholeTree);
    }

    FigureTree figure_;
};

} // namespace

LessonSteps adjacencySteps(const LessonShop& shop) {
    constexpr int jobsForThreeLevels = 4;
    if (shop.jobCount() >= jobsForThreeLevels) {
        return AdjacencySlides(shop).steps();
    }
    // The lesson is about lists alone, so any jobs will do.
    InstanceData letters{.stages = {{}}};
    for (const char* name : {"A", "B", "C", "D"}) {
        letters.jobs.push_back({name, {{Decimal(1)}}});
    }
    LessonSteps steps = AdjacencySlides(LessonShop(Instance(std::move(letters)))).steps();
    for (LessonStep& step : steps) {
        step.shop.reset();
        step.note = LessonShop::tr("With jobs of its own, as the plan has fewer than four");
    }
    return steps;
}

} // namespace cdads::ui
