#include "ui/learn/tree_lesson.h"

#include "core/lesson/placements.h"
#include "ui/learn/slide_gantt.h"
#include "ui/style/wording.h"

#include <QCheckBox>
#include <QComboBox>
#include <QKeyEvent>
#include <QSpinBox>

namespace cdads::ui {
namespace {

constexpr double leafPanelWidth = 370;
constexpr double leafStripHeight = 64;

} // namespace

TreeLesson::TreeLesson()
    : Lesson(tr("The search tree")), depth_(addDepth()),
      order_(addChoice("lessonOrder", tr("Which discrepancies come first"),
                       {tr("Top First"), tr("Bottom First")})),
      binary_(addSwitch("lessonBinary", tr("Binary tree"))),
      mirror_(addSwitch("lessonMirror", tr("Mirror too"))) {
    connect(this, &Lesson::changed, this, [this] {
        if (step() != stepOfPick_) {
            picked_.reset();
        }
    });
}

void TreeLesson::adoptShop() {
    limitDepth(*depth_, 3);
}

SearchSettings TreeLesson::settings() const {
    return {.directions = mirror_->isChecked() ? Directions::Both : Directions::Forward,
            .order = order_->currentIndex() == 0 ? VisitOrder::TopFirst : VisitOrder::BottomFirst,
            .depth = depth_->value(),
            .binaryTree = binary_->isChecked(),
            .stopsAtBound = false};
}

void TreeLesson::rebuild() {
    trace_ = traceSearch(shop().instance(), "cdads", settings());
    picked_.reset();
    visits_.clear();
    for (int index = 0; index < std::ssize(trace_.trees); ++index) {
        std::vector<LeafVisit>& leaves = trace_.trees[index].leaves;
        if (trace_.isClimb(index)) {
            // The search knows this reference already, but the picture begins with it.
            leaves.insert(leaves.begin(), trace_.trees[index - 1].leaves.back());
        }
        for (int leaf = 0; leaf < std::ssize(leaves); ++leaf) {
            visits_.push_back({index, leaf});
        }
    }
}

TreeDrawing TreeLesson::drawing() const {
    return {tree().reference,
            leavesOf(StrategyKind::Dads, tree().reference, {.binaryTree = binary_->isChecked()})};
}

std::shared_ptr<const Schedule> TreeLesson::scheduleOf(const PriorityList& list) const {
    return scheduleOfList(shop().instance(), list, SchemeKind::Parallel, tree().restart.direction);
}

QString TreeLesson::sentence() const {
    if (picked_) {
        return tr("The leaf that you chose is the list %1, whose schedule takes %2.")
            .arg(shop().jobs(*picked_), shop().time(scheduleOf(*picked_)->makespan()));
    }
    if (step() < lastStep()) {
        return visit().leaf == 0 ? referenceSentence() : leafSentence();
    }
    const Result& result = trace_.result;
    return (result.optimal() ? tr("After %1 leaves the best schedule takes %2; that is the lower bound, "
                                  "where a real search would have stopped at once.")
                             : tr("After %1 leaves the best schedule takes %2; the lower bound is %3, so "
                                  "this search alone proves nothing.")
                                   .replace("%3", shop().time(result.bound.value)))
        .arg(QString::number(result.evaluations), shop().time(result.makespan()));
}

QString TreeLesson::referenceSentence() const {
    QString text = tree().run == 0 ? tr("The rule's list %1 takes %2; it is the reference, the leftmost "
                                        "leaf, and any other pick on the way down is a discrepancy.")
                                   : tr("No leaf of that tree was better, so the search restarts with a new "
                                        "reference: %1, which takes %2.");
    if (trace_.isClimb(visit().tree)) {
        text = tr(
            "The search climbs: %1, which takes %2, becomes the reference, and a new tree grows around it.");
    }
    return text.arg(shop().jobs(tree().reference), shop().time(tree().leaves.front().best));
}

QString TreeLesson::leafSentence() const {
    const LeafVisit& leaf = tree().leaves[visit().leaf];
    const QString subject =
        tr("Leaf %1, with %2,")
            .arg(visit().leaf + 1)
            .arg(leaf.iteration == 1 ? tr("one discrepancy")
                                     : tr("%1 discrepancies in a row").arg(leaf.iteration));
    const QString toBeat = shop().time(tree().leaves.front().best);
    if (leaf.outcome == LeafOutcome::Pruned) {
        return tr("%1 is pruned: before its schedule is complete, the bound shows that it cannot beat %2.")
            .arg(subject, toBeat);
    }
    return (leaf.outcome == LeafOutcome::Better
                ? tr("%1 takes %2, and so beats the reference's %3.")
                : tr("%1 takes %2, which is no better than the reference's %3."))
        .arg(subject, shop().time(scheduleOf(leaf.list)->makespan()), toBeat);
}

QRectF TreeLesson::treeRoom(const QRectF& body) {
    return body.adjusted(66, 34, -leafPanelWidth - 24, -leafStripHeight - 30);
}

void TreeLesson::press(const QRectF& body, QPointF point) {
    const QRectF room = treeRoom(body).adjusted(0, 0, 0, leafStripHeight);
    if (room.contains(point)) {
        pick(qFloor((point.x() - room.left()) / drawing().cell(room, 0).width()));
    }
}

void TreeLesson::key(const QKeyEvent& event) {
    const int way = event.key() == Qt::Key_Left || event.key() == Qt::Key_Up ? -1 : 1;
    if (event.modifiers().testFlag(Qt::ShiftModifier)) {
        pick(drawing().columnOf(shownLeaf()) + way);
        return;
    }
    int target = step() + way;
    while (target > 0 && target < lastStep() && visits_[target].leaf > 0) {
        target += way;
    }
    goTo(target);
}

void TreeLesson::pick(int column) {
    const std::vector<PriorityList> leaves = drawing().leaves();
    picked_ = leaves[std::clamp(column, 0, static_cast<int>(leaves.size()) - 1)];
    stepOfPick_ = step();
    emit changed();
}

void TreeLesson::paintBody(const Slide& slide, QRectF body) const {
    const QRectF room = treeRoom(body);
    const QString rule = Wording::rule(tree().restart.rule);
    slide.text(
        {body.left(), body.top(), room.right() - body.left(), 32},
        tr("Run %1 of %2: %3")
            .arg(tree().run + 1)
            .arg(trace_.trees.back().run + 1)
            .arg(tree().restart.direction == Direction::Forward ? rule : tr("%1, on the mirror").arg(rule)),
        {24, &Colours::accent, true});
    const TreeDrawing shape = drawing();
    shape.paint(slide, shop(), room, depth_->value(), shownLeaf());
    paintLeaves(slide, shape, {room.left(), room.bottom() + 6, room.width(), leafStripHeight - 6});
    paintKey(slide, {room.left(), body.bottom() - 26, room.width(), 26});
    paintShownLeaf(slide, body.adjusted(body.width() - leafPanelWidth, 0, 0, 0));
}

void TreeLesson::paintLeaves(const Slide& slide, const TreeDrawing& shape, const QRectF& strip) const {
    const Type muted{20, &Colours::mutedText};
    slide.text({strip.left() - 66, strip.top(), 64, 32}, tr("Leaf"), muted);
    slide.text({strip.left() - 66, strip.top() + 32, 64, 26}, tr("Takes"), muted);
    for (int column = 0; column < std::ssize(shape.leaves()); ++column) {
        slide.box(shape.cell({strip.topLeft(), QSizeF(strip.width(), 32)}, column).adjusted(1.5, 0, -1.5, 0),
                  slide.colours.band);
    }
    for (int index = 0; index <= visit().leaf; ++index) {
        const LeafVisit& leaf = tree().leaves[index];
        QRectF cell = shape.cell(strip, shape.columnOf(leaf.list)).adjusted(1.5, 0, -1.5, 0);
        paintLeaf(slide, takeTop(cell, 32), QString::number(index + 1),
                  index == 0 ? LeafOutcome::NoBetter : leaf.outcome);
        slide.text(cell.adjusted(-1.5, 0, 1.5, 0),
                   leaf.outcome == LeafOutcome::Pruned ? QString("✕")
                                                       : shop().time(scheduleOf(leaf.list)->makespan()),
                   {20, &Colours::text, false, Qt::AlignHCenter});
    }
}

void TreeLesson::paintLeaf(const Slide& slide, const QRectF& rect, const QString& number,
                           LeafOutcome outcome) {
    if (outcome == LeafOutcome::Pruned) {
        slide.box(rect, slide.colours.background, QPen(slide.colours.mutedText, 2, Qt::DotLine));
        slide.label(rect, number, slide.colours.background, 21);
        return;
    }
    const QColor fill = outcome == LeafOutcome::Better
                            ? slide.colours.good
                            : blend(slide.colours.text, slide.colours.background, 0.22F);
    slide.box(rect, fill, outcome == LeafOutcome::Better ? QPen(slide.colours.text, 3) : QPen(Qt::NoPen));
    slide.label(rect, number, fill, 21);
}

void TreeLesson::paintKey(const Slide& slide, QRectF strip) {
    const auto caption = [&](const QString& words) {
        strip.setLeft(strip.left() + 32);
        strip.setLeft(strip.left() + slide.text(strip, words, {20, &Colours::mutedText}) + 28);
    };
    TreeDrawing::paintDiscrepancy(slide, {strip.left() + 14, strip.center().y()}, slide.colours.bound);
    caption(tr("discrepancy"));
    for (const auto& [outcome, words] : {std::pair{LeafOutcome::Better, tr("better")},
                                         {LeafOutcome::NoBetter, tr("no better")},
                                         {LeafOutcome::Pruned, tr("pruned (✕)")}}) {
        paintLeaf(slide, {strip.left(), strip.top() + 3, 24, 20}, {}, outcome);
        caption(words);
    }
}

void TreeLesson::paintShownLeaf(const Slide& slide, QRectF room) const {
    const std::shared_ptr<const Schedule> schedule = scheduleOf(shownLeaf());
    slide.list(takeTop(room, 38).topLeft(), tr("Reference"), shop(), tree().reference);
    slide.list(takeTop(room, 42).topLeft(), tr("This leaf"), shop(), shownLeaf());
    // One scale for the whole tree, so that lengths can be compared.
    Time horizon = schedule->makespan();
    for (const LeafVisit& leaf : tree().leaves) {
        horizon = std::max(horizon, scheduleOf(leaf.list)->makespan());
    }
    const SlideGantt chart(shop(), room, horizon, 30);
    chart.paintGrid(slide, schedule->makespan());
    chart.paintSchedule(slide, *schedule);
}

} // namespace cdads::ui
