#include "ui/learn/drawing/tree_drawing.h"

#include "core/search/strategy.h"

namespace cdads::ui {
namespace {

constexpr double treeNodeRadius = 16;

} // namespace

TreeDrawing::TreeDrawing(const PriorityList& reference, const std::vector<PriorityList>& leaves, int levels)
    : levels_(levels) {
    std::map<Path, PriorityList> byPath;
    for (const PriorityList& leaf : leaves) {
        byPath[branchesTo(leaf, reference)] = leaf;
    }
    for (const auto& [path, leaf] : byPath) {
        const auto column = static_cast<int>(leaves_.size());
        leaves_.push_back(leaf);
        paths_.emplace_back(path.begin(), path.begin() + levels_);
        for (int level = 0; level <= levels_; ++level) {
            const Node first{leaf[std::max(level - 1, 0)], column};
            nodes_.try_emplace({path.begin(), path.begin() + level}, first).first->second.lastColumn = column;
        }
    }
}

int TreeDrawing::columnOf(const PriorityList& leaf) const {
    return static_cast<int>(std::ranges::find(leaves_, leaf) - leaves_.begin());
}

QString TreeDrawing::pathTo(int column) const {
    QString path;
    for (const int branch : paths_[column]) {
        path += QString::number(branch);
    }
    return path;
}

QRectF TreeDrawing::cell(const QRectF& strip, int column) const {
    const double width = strip.width() / static_cast<double>(leaves_.size());
    return {strip.left() + column * width, strip.top(), width, strip.height()};
}

QPointF TreeDrawing::centreOf(const Path& path, const QRectF& room) const {
    const Node& node = nodes_.at(path);
    const double pitch = (room.height() - treeNodeRadius - 8) / levels_;
    return {(cell(room, node.firstColumn).left() + cell(room, node.lastColumn).right()) / 2,
            room.top() + 6 + pitch * static_cast<double>(path.size())};
}

void TreeDrawing::paintDiscrepancy(const Slide& slide, QPointF centre, const QColor& colour) {
    slide.painter.setPen(Qt::NoPen);
    slide.painter.setBrush(colour);
    slide.painter.drawPolygon(QPolygonF({{0, -8}, {8, 0}, {0, 8}, {-8, 0}}).translated(centre));
}

void TreeDrawing::paint(const Slide& slide, const LessonShop& shop, const QRectF& room, int depth,
                        const PriorityList& marked) const {
    const int markedColumn = columnOf(marked);
    const auto isMarked = [&](const Node& node) {
        return node.firstColumn <= markedColumn && markedColumn <= node.lastColumn;
    };
    const auto isBeyond = [&](const Path& path) {
        return std::ssize(path) > depth &&
               std::any_of(path.begin() + depth, path.end(), [](int branch) { return branch > 0; });
    };
    const auto faded = [&](const Path& path, const QColor& colour) {
        return isBeyond(path) ? blend(colour, slide.colours.background, 0.25F) : colour;
    };
    for (const auto& [path, node] : nodes_) {
        if (path.empty()) {
            continue;
        }
        const QLineF edge(centreOf({path.begin(), path.end() - 1}, room), centreOf(path, room));
        const QColor colour = faded(path, path.back() > 0 ? slide.colours.bound : slide.colours.mutedText);
        slide.line(edge.p1(), edge.p2(), QPen(colour, isMarked(node) ? 6 : 2, Qt::SolidLine, Qt::RoundCap));
        if (path.back() > 0) {
            paintDiscrepancy(slide, edge.center(), colour);
        }
    }
    for (const auto& [path, node] : nodes_) {
        if (path.empty()) {
            continue;
        }
        const bool recedes = markedColumn < std::ssize(leaves_) && !isMarked(node);
        const QColor colour =
            faded(path, blend(jobColour(node.job), slide.colours.background, recedes ? 0.5F : 1));
        const double radius = std::min(treeNodeRadius, cell(room, 0).width() / 2);
        const QRectF rect = QRectF(-radius, -radius, 2 * radius, 2 * radius).translated(centreOf(path, room));
        slide.painter.setPen(isMarked(node) ? QPen(slide.colours.text, 3) : QPen(Qt::NoPen));
        slide.painter.setBrush(colour);
        slide.painter.drawEllipse(rect);
        slide.label(rect, shop.job(node.job), colour, 21);
    }
    if (depth < levels_) {
        paintDepthBound(slide, room, depth);
    }
}

void TreeDrawing::paintDepthBound(const Slide& slide, const QRectF& room, int depth) const {
    const double y = centreOf(Path(depth), room).y() + treeNodeRadius + 3;
    slide.line({room.left() - 66, y}, {room.right(), y}, QPen(slide.colours.bad, 2, Qt::DashLine));
    slide.text({room.left() - 66, y - 28, 64, 28}, QString("d = %1").arg(depth), {20, &Colours::bad, true});
}

} // namespace cdads::ui
