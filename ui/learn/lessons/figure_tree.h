#pragma once

#include "core/search/settings.h"
#include "ui/learn/drawing/step.h"
#include "ui/learn/drawing/tree_drawing.h"

namespace cdads::ui {

/// The tree of the paper's figure, or that of every list, around a shop's jobs in their own order. It has
/// three levels if the shop has the jobs for that.
class FigureTree {
    Q_DECLARE_TR_FUNCTIONS(FigureTree)

public:
    /// Room beside the leaves' columns, for the name of a row and for its counts.
    static constexpr double nameWidth = 370;
    static constexpr double countWidth = 170;

    explicit FigureTree(LessonShop shop, bool isBinary = true, int depth = 3);

    const LessonShop& shop() const { return shop_; }
    const TreeDrawing& drawing() const { return drawing_; }
    int leafCount() const { return static_cast<int>(drawing_.leaves().size()); }
    bool isBinary() const { return settings_.binaryTree; }
    /// For a search from the reference that goes on to the tree's end.
    const SearchSettings& settings() const { return settings_; }

    /// The cell of a leaf in a row as wide as the slide's body.
    QRectF cell(const QRectF& row, int column) const;
    /// Each takes its room from the top of the body.
    void paintTree(const Slide& slide, QRectF& body, double height, const PriorityList& marked = {}) const;
    void paintPaths(const Slide& slide, QRectF& body) const;
    void paintLists(const Slide& slide, QRectF& body) const;
    void paintDiscrepancyCounts(const Slide& slide, QRectF& body) const;

private:
    void paintRow(const Slide& slide, const QRectF& row, const QString& name, const Type& type,
                  const std::function<QString(int column)>& textOf) const;

    LessonShop shop_;
    SearchSettings settings_;
    TreeDrawing drawing_;
};

/// Such as "limited discrepancy search", for a method of the discrepancy family.
QString strategyInFull(const std::string& method);

/// Such as "LDS: limited discrepancy search".
QString strategyHeading(const std::string& method);

} // namespace cdads::ui
