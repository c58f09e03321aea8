#pragma once

#include "core/lesson/climb.h"
#include "ui/learn/drawing/step.h"
#include "ui/learn/drawing/tree_drawing.h"

namespace cdads::ui {

/// The lines of the pseudocode, in their order.
enum class CodeLine {
    EachRule,
    Reference,
    EachIteration,
    EachLeaf,
    Prune,
    Compare,
    Climb,
    Stop,
    GiveUp,
    Grow,
    Return
};

/// One moment of CDADS: the pseudocode, the runs so far, the tree, and the schedule of one leaf.
class SearchPicture {
    Q_DECLARE_TR_FUNCTIONS(SearchPicture)

public:
    struct Visit {
        int tree = 0;
        /// 0 is the reference.
        int leaf = 0;
    };

    /// At the first reference.
    SearchPicture(LessonShop shop, SearchSettings settings);

    const Climb& climb() const { return *climb_; }
    const ClimbTree& tree() const { return climb_->trees[shown_.tree]; }
    const ClimbLeaf& leaf() const { return picked_ ? *picked_ : tree().leaves[shown_.leaf]; }
    int leafNumber() const { return shown_.leaf; }
    /// The mirror, in a backward run.
    LessonShop shopOfRun() const;
    const LessonShop& shop() const { return shop_; }
    TreeDrawing drawing() const;
    /// With the strip of leaves below the tree.
    static QRectF treeRoom();

    SearchPicture at(Visit visit, std::vector<CodeLine> lit) const;
    /// The leaf's schedule only up to that many tasks.
    SearchPicture upToNode(int nodes) const;
    /// The search is over, and the leaf with the best schedule is on show.
    SearchPicture atEnd() const;
    /// With a leaf of the user's choice in full, whether the search visits it or not.
    SearchPicture picking(const PriorityList& list) const;

    void paint(const Slide& slide) const;

private:
    void paintCode(const Slide& slide, QRectF room) const;
    void paintRuns(const Slide& slide, QRectF room) const;
    void paintLeaves(const Slide& slide, const TreeDrawing& shape, QRectF strip) const;
    void paintLists(const Slide& slide, QRectF room) const;
    void paintNodes(const Slide& slide, QRectF row) const;
    void paintChart(const Slide& slide, const QRectF& room) const;
    std::span<const InnerNode> nodes() const;
    bool isLeafDecided() const { return nodes().size() == leaf().nodes.size(); }
    std::optional<Time> bestOfRule(PriorityRule rule) const;

    LessonShop shop_;
    SearchSettings settings_;
    std::shared_ptr<const Climb> climb_;
    /// One scale for all leaves, so that their lengths can be compared.
    Time horizon_ = 0;
    /// How far the search has come.
    Visit reached_;
    Visit shown_;
    std::vector<CodeLine> lit_;
    std::optional<int> nodeCount_;
    std::optional<ClimbLeaf> picked_;
};

} // namespace cdads::ui
