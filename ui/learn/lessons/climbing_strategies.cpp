#include "ui/learn/lessons/climbing_strategies.h"

#include "core/lesson/climb.h"

namespace cdads::ui {
namespace {

class ClimbingSlides {
    Q_DECLARE_TR_FUNCTIONS(ClimbingSlides)

public:
    ClimbingSlides(FigureTree figure, std::string method)
        : figure_(std::move(figure)), method_(std::move(method)),
          climb_(followClimb(figure_.shop().instance(), method_, figure_.settings())) {}

    LessonSteps treeByTree() const {
        LessonSteps all;
        for (int shown = 1; shown <= std::ssize(climb_.trees); ++shown) {
            all.push_back(stepOf(shown, captionOf(climb_.trees[shown - 1])));
        }
        return all;
    }

    LessonStep whole() const {
        return stepOf(static_cast<int>(climb_.trees.size()),
                      filled(tr("CDADS climbs in the same way, but walks each tree as DADS does. Here it "
                                "ends at %1, after %2 visits."),
                             figure_.shop().time(climb_.best()),
                             visitsIn(static_cast<int>(climb_.trees.size()))));
    }

private:
    int columnOf(const ClimbTree& tree, const ClimbLeaf& leaf) const {
        // The figure's reference has each job at its own number, so a list of places is one of its leaves.
        PriorityList places;
        for (const JobId job : leaf.list) {
            places.push_back(static_cast<int>(std::ranges::find(tree.reference().list, job) -
                                              tree.reference().list.begin()));
        }
        return figure_.drawing().columnOf(places);
    }

    /// A reference that was the better leaf of the tree before is not visited again.
    int visitsIn(int trees) const {
        int visits = 1;
        std::for_each_n(climb_.trees.begin(), trees,
                        [&](const ClimbTree& tree) { visits += static_cast<int>(tree.leaves.size()) - 1; });
        return visits;
    }

    QString captionOf(const ClimbTree& tree) const {
        const LessonShop& shop = figure_.shop();
        const ClimbLeaf& last = tree.leaves.back();
        if (last.outcome != LeafOutcome::Better) {
            return filled(tr("No leaf beats the last reference's %1, so the climb ends after %2 visits."),
                          shop.time(tree.reference().value()),
                          visitsIn(static_cast<int>(climb_.trees.size())));
        }
        return filled(tr("Leaf %1 takes %2, which beats the reference's %3. The search climbs: that leaf "
                         "becomes the reference, and ILDS starts over."),
                      figure_.drawing().pathTo(columnOf(tree, last)), shop.time(last.value()),
                      shop.time(tree.reference().value()));
    }

    LessonStep stepOf(int shown, const QString& caption) const {
        return {figure_.shop(), strategyHeading(method_), caption,
                [*this, shown](const Slide& slide, QRectF body) { paint(slide, body, shown); }};
    }

    void paint(const Slide& slide, QRectF body, int shown) const {
        const LessonShop& shop = figure_.shop();
        slide.text(takeTop(body, 40),
                   tr("Each row is the tree around one reference. A cell has the number of the visit, and "
                      "the makespan."),
                   mutedType);
        QRectF heading(body.topLeft(), QSizeF(body.width(), 32));
        slide.text(takeLeft(heading, 200), tr("Reference"), mutedType);
        slide.text(takeRight(heading, FigureTree::countWidth), tr("Visits so far"), mutedType.right());
        figure_.paintPaths(slide, body);
        const double height = std::min(104.0, body.height() / static_cast<double>(climb_.trees.size()));
        for (int index = 0; index < shown; ++index) {
            const ClimbTree& tree = climb_.trees[index];
            const QRectF row = takeTop(body, height).adjusted(0, 3, 0, -3);
            slide.list({row.left(), row.center().y() - 18, 300, 36}, shop, tree.reference().list);
            slide.text(row, QString::number(visitsIn(index + 1)), boldType.right());
            for (int column = 0; column < figure_.leafCount(); ++column) {
                slide.box(figure_.cell(row, column), slide.colours.band);
            }
            for (int leaf = 0; leaf < std::ssize(tree.leaves); ++leaf) {
                const ClimbLeaf& visited = tree.leaves[leaf];
                const bool isBetter = leaf > 0 && visited.outcome == LeafOutcome::Better;
                QRectF cell = figure_.cell(row, columnOf(tree, visited));
                slide.box(cell, slide.tint(isBetter ? &Colours::good : &Colours::accent),
                          isBetter ? QPen(slide.colours.good, 4) : QPen(Qt::NoPen));
                slide.text(takeTop(cell, cell.height() * 0.42), QString("#%1").arg(visitsIn(index) + leaf),
                           Type{17}.centred());
                slide.text(cell.adjusted(4, 0, -4, 0), shop.time(visited.value()),
                           Type{.size = std::min(28, qRound(cell.height())), .isBold = true}.centred());
            }
        }
    }

    FigureTree figure_;
    std::string method_;
    Climb climb_;
};

} // namespace

LessonSteps climbingStrategySteps(const FigureTree& figure) {
    LessonSteps all = ClimbingSlides(figure, "cds").treeByTree();
    all.push_back(ClimbingSlides(figure, "cdads").whole());
    return all;
}

} // namespace cdads::ui
