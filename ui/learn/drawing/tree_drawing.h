#pragma once

#include "ui/learn/drawing/slide.h"

#include <map>

namespace cdads::ui {

/// A part of the tree of priority lists around a reference, with a column for each leaf. Only the first
/// `levels` are drawn.
class TreeDrawing {
public:
    TreeDrawing(const PriorityList& reference, const std::vector<PriorityList>& leaves, int levels);

    /// From left to right.
    const std::vector<PriorityList>& leaves() const { return leaves_; }
    int columnOf(const PriorityList& leaf) const;
    /// Its branches from the root, such as "101".
    QString pathTo(int column) const;
    /// A leaf's share of a strip that is as wide as the tree.
    QRectF cell(const QRectF& strip, int column) const;

    /// Discrepancies below `depth` are faint, under a line whose name stands left of the room.
    /// The way to `marked` stands out, if it is a leaf.
    void paint(const Slide& slide, const LessonShop& shop, const QRectF& room, int depth,
               const PriorityList& marked = {}) const;
    /// The mark of a discrepancy on an edge.
    static void paintDiscrepancy(const Slide& slide, QPointF centre, const QColor& colour);

private:
    struct Node {
        JobId job = 0;
        int firstColumn = 0;
        int lastColumn = 0;
    };
    /// The branches from the root.
    using Path = std::vector<int>;

    QPointF centreOf(const Path& path, const QRectF& room) const;
    void paintDepthBound(const Slide& slide, const QRectF& room, int depth) const;

    int levels_;
    std::vector<PriorityList> leaves_;
    std::vector<Path> paths_;
    std::map<Path, Node> nodes_;
};

} // namespace cdads::ui
