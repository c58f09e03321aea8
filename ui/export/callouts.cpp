#include "ui/export/callouts.h"

#include "ui/style/theme.h"

#include <QPainter>

#include <map>

namespace cdads::ui {
namespace {

constexpr int leaderHeight = 7;
constexpr int airBetweenCallouts = 6;
/// Further from its bar, a name's line is too flat to follow.
constexpr int longestLeader = 70;

QFont calloutFont(const GanttScene& scene) {
    return scaledFont(scene.font, 0.8);
}

struct Callout {
    PaintedBar* bar;
    QString text;
    int width;
    int left;
};

/// Each as near to its bar as the others allow. They keep their order, so that no lines cross.
void spreadOut(std::vector<Callout>& row, const QRect& area) {
    int free = area.left();
    for (Callout& callout : row) {
        callout.left = std::max(callout.left, free);
        free = callout.left + callout.width + airBetweenCallouts;
    }
    int limit = area.right();
    for (auto callout = row.rbegin(); callout != row.rend(); ++callout) {
        callout->left = std::min(callout->left, limit - callout->width);
        limit = callout->left - airBetweenCallouts;
    }
}

} // namespace

std::vector<int> calloutRoomFor(const GanttScene& scene, std::span<const PaintedBar> bars) {
    const int needed = QFontMetrics(calloutFont(scene)).ascent() + leaderHeight;
    std::vector<int> room(scene.instance().stageCount());
    for (const PaintedBar& bar : bars) {
        const StageId stage = bar.task->stage;
        if (!bar.isNamed && scene.layout.band(stage).rowHeight - scene.waitGutter(stage) >= 2 * needed) {
            room[stage] = needed;
        }
    }
    return room;
}

void paintCallouts(QPainter& painter, const GanttScene& scene, const ShortNames& names,
                   std::span<PaintedBar> bars) {
    const QFontMetrics metrics(calloutFont(scene));
    std::map<std::pair<StageId, int>, std::vector<Callout>> rows;
    for (PaintedBar& bar : bars) {
        const int room = scene.calloutRoom[bar.task->stage];
        if (!bar.isNamed && room > 0 && bar.box.top() - room >= scene.area.top()) {
            const QString& text = names.formsOf(bar.task->job).back();
            const int width = metrics.horizontalAdvance(text);
            if (width <= scene.area.width() / 6) {
                rows[{bar.task->stage, bar.processors.first}].push_back(
                    {&bar, text, width, bar.box.center().x() - width / 2});
            }
        }
    }
    painter.save();
    painter.setFont(calloutFont(scene));
    painter.setPen(QPen(scene.colours.text, 1));
    painter.setRenderHint(QPainter::Antialiasing);
    for (auto& [place, row] : rows) {
        std::ranges::stable_sort(row, {},
                                 [](const Callout& callout) { return callout.bar->box.center().x(); });
        spreadOut(row, scene.area);
        for (const Callout& callout : row) {
            const QPointF onBar(QRectF(callout.bar->box).center().x(), callout.bar->box.top());
            const double x =
                std::clamp<double>(onBar.x(), callout.left + std::min(4, callout.width / 2),
                                   callout.left + callout.width - std::min(4, callout.width / 2));
            if (callout.left >= scene.area.left() && std::abs(x - onBar.x()) <= longestLeader) {
                // Lines and taller bars may pass behind it.
                painter.fillRect(callout.left - 1,
                                 callout.bar->box.top() - leaderHeight - metrics.capHeight() - 1,
                                 callout.width + 2, metrics.capHeight() + 3, scene.colours.background);
                painter.drawText(callout.left, callout.bar->box.top() - leaderHeight, callout.text);
                painter.drawPolyline(
                    QPolygonF({{x, onBar.y() - leaderHeight + 2}, onBar, onBar + QPointF(0, 4)}));
                callout.bar->isNamed = true;
            }
        }
    }
    painter.restore();
}

} // namespace cdads::ui
