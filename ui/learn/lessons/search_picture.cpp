#include "ui/learn/lessons/search_picture.h"

#include "core/lesson/search_trace.h"
#include "ui/learn/drawing/slide_gantt.h"
#include "ui/learn/drawing/slide_table.h"

#include <QLocale>

namespace cdads::ui {
namespace {

constexpr double codeWidth = 384;
constexpr double treeGutter = 70;
constexpr double leafStripHeight = 54;

/// What the node's bound counts on, in dashes: the job's later tasks, or a later stage's work.
void paintReasonOfNode(const Slide& slide, const SlideGantt& chart, const LessonShop& shop,
                       const InnerNode& node) {
    const QPen dashes(slide.colours.bound, 2.5, Qt::DashLine);
    const auto paintGhost = [&](const QRectF& rect, const QString& words) {
        slide.box(rect, slide.tint(&Colours::bound), dashes);
        slide.label(rect, words, slide.tint(&Colours::bound), 18);
    };
    if (node.reason == NodeReason::Stage) {
        const StageBound& bound = node.stage;
        paintGhost(chart.rectOf(bound.stage, bound.head, bound.head + bound.busyTime()),
                   SearchPicture::tr("work: at least %1").arg(shop.time(bound.busyTime())));
    }
    Time start = node.task.end;
    for (StageId stage = node.task.stage + 1; node.reason == NodeReason::Job && stage < shop.stageCount();
         ++stage) {
        if (const Task& task = shop.instance().task(node.task.job, stage); !task.skipped()) {
            paintGhost(
                chart.rectsOf({node.task.job, stage, start, start + task.duration, {{0, task.size}}}).front(),
                shop.job(node.task.job));
            start += task.duration;
        }
    }
}

} // namespace

SearchPicture::SearchPicture(LessonShop shop, SearchSettings settings)
    : shop_(std::move(shop)), settings_(std::move(settings)),
      climb_(std::make_shared<const Climb>(followClimb(shop_.instance(), "cdads", settings_))) {
    for (const ClimbTree& each : climb_->trees) {
        horizon_ = std::max(horizon_, std::ranges::max(each.leaves, {}, &ClimbLeaf::value).value());
    }
}

LessonShop SearchPicture::shopOfRun() const {
    return tree().restart.direction == Direction::Forward ? shop_ : shop_.mirrored();
}

TreeDrawing SearchPicture::drawing() const {
    const PriorityList& reference = tree().reference().list;
    return {reference, leavesOf(StrategyKind::Dads, reference, settings_), shop_.jobCount() - 1};
}

QRectF SearchPicture::treeRoom() {
    return {slideBody.left() + codeWidth + treeGutter + 16, slideBody.top() - 4,
            slideBody.width() - codeWidth - treeGutter - 16, 266};
}

SearchPicture SearchPicture::at(Visit visit, std::vector<CodeLine> lit) const {
    SearchPicture moved = *this;
    moved.reached_ = moved.shown_ = visit;
    moved.lit_ = std::move(lit);
    return moved;
}

SearchPicture SearchPicture::upToNode(int nodes) const {
    SearchPicture partial = *this;
    partial.nodeCount_ = nodes;
    return partial;
}

SearchPicture SearchPicture::atEnd() const {
    const bool hasStopped = settings_.stopsAtBound && climb_->best() == climb_->bound;
    SearchPicture end =
        at({static_cast<int>(climb_->trees.size()) - 1,
            static_cast<int>(climb_->trees.back().leaves.size()) - 1},
           hasStopped ? std::vector{CodeLine::Stop, CodeLine::Return} : std::vector{CodeLine::Return});
    for (int index = end.reached_.tree; index >= 0; --index) {
        const std::vector<ClimbLeaf>& leaves = climb_->trees[index].leaves;
        if (const auto first = std::ranges::find(leaves, climb_->best(), &ClimbLeaf::bestSoFar);
            first != leaves.end()) {
            end.shown_ = {index, static_cast<int>(first - leaves.begin())};
        }
    }
    return end;
}

SearchPicture SearchPicture::picking(const PriorityList& list) const {
    SearchPicture chosen = *this;
    chosen.picked_ = {.list = list, .nodes = innerNodesOf(shopOfRun().instance(), list, climb_->bound)};
    chosen.nodeCount_.reset();
    chosen.lit_.clear();
    chosen.horizon_ = std::max(horizon_, chosen.leaf().value());
    return chosen;
}

std::span<const InnerNode> SearchPicture::nodes() const {
    return std::span(leaf().nodes).first(nodeCount_.value_or(leaf().nodes.size()));
}

void SearchPicture::paint(const Slide& slide) const {
    QRectF body = slideBody;
    QRectF side = takeLeft(body, codeWidth);
    paintCode(slide, takeTop(side, 300));
    paintRuns(slide, side.adjusted(0, 8, 0, 0));

    QRectF room = treeRoom();
    const TreeDrawing shape = drawing();
    paintLeaves(slide, shape, takeBottom(room, leafStripHeight));
    shape.paint(slide, shop_, room, deepestLevel(shop_.jobCount(), settings_), leaf().list);

    body.setTopLeft({body.left() + 20, treeRoom().bottom() + 6});
    if (leaf().outcome == LeafOutcome::Pruned) {
        paintNodes(slide, takeTop(body, 46));
    }
    QRectF lists = takeRight(body, 190);
    paintLists(slide, takeBottom(lists, 200));
    paintChart(slide, body.adjusted(0, 0, -22, 4));
}

void SearchPicture::paintCode(const Slide& slide, QRectF room) const {
    const std::vector<std::pair<int, QString>> lines{
        {0, settings_.directions == Directions::Both ? tr("for each rule, and on the mirror:")
                                                     : tr("for each rule:")},
        {1, tr("reference ← the rule's list")},
        {1, tr("for k = 1 to d:")},
        {2, tr("for each leaf with k adjacent ◆:")},
        {3, tr("if bound ≥ reference: prune")},
        {3, tr("if it is shorter, climb:")},
        {4, tr("reference ← leaf; k ← 1")},
        {3, tr("if best = lower bound: stop")},
        {3, tr("if budget is spent: end the run")},
        {1, tr("budget ← %1 × budget").arg(QLocale().toString(settings_.growth))},
        {0, tr("return the best schedule")}};
    slide.box(room, slide.colours.band);
    room.adjust(0, 6, 0, -6);
    const double height = room.height() / static_cast<double>(lines.size());
    for (int index = 0; index < std::ssize(lines); ++index) {
        const QRectF row = takeTop(room, height);
        const bool isLit = std::ranges::count(lit_, static_cast<CodeLine>(index)) > 0;
        if (isLit) {
            slide.box(row, slide.colours.accent);
        }
        slide.text(row.adjusted(10 + 17 * lines[index].first, 0, -4, 0), lines[index].second,
                   {19, isLit ? &Colours::background : &Colours::text});
    }
}

std::optional<Time> SearchPicture::bestOfRule(PriorityRule rule) const {
    std::optional<Time> best;
    for (int index = 0; index <= reached_.tree; ++index) {
        const ClimbTree& each = climb_->trees[index];
        const ClimbLeaf& latest = index < reached_.tree ? each.leaves.back() : each.leaves[reached_.leaf];
        if (each.restart.rule == rule) {
            best = std::min({best.value_or(never), each.reference().value(), latest.value()});
        }
    }
    return best;
}

void SearchPicture::paintRuns(const Slide& slide, QRectF room) const {
    const ClimbTree& current = climb_->trees[reached_.tree];
    const ClimbLeaf& latest = current.leaves[reached_.leaf];
    QRectF figures = takeBottom(room, 66);
    for (const auto& [name, time, tone] : {std::tuple{tr("Best so far"), latest.bestSoFar, &Colours::good},
                                           {tr("Lower bound"), climb_->bound, &Colours::bound}}) {
        QRectF row = takeTop(figures, 33);
        slide.text(takeLeft(row, 200), name, {24, tone, true});
        slide.text(row, shop_.time(time), Type{24, tone, true}.right());
    }
    SlideTable table(slide, room, 96, 3, 28, 19);
    table.addRow(tr("Run"), {tr("Budget"), tr("Spent"), tr("Best")}, true);
    auto budget = static_cast<double>(settings_.nodes.value());
    for (const PriorityRule rule : rulesInRestartOrder) {
        const bool isCurrent = rule == current.restart.rule;
        if (isCurrent) {
            slide.box({table.rest().topLeft(), QSizeF(room.width(), 28)}, slide.tint(&Colours::accent));
        }
        const std::optional<Time> best = bestOfRule(rule);
        const int spent = latest.outcome == LeafOutcome::Better ? 0 : reached_.leaf;
        table.addRow(shortRuleName(rule),
                     {QString::number(std::llround(budget)), isCurrent ? QString::number(spent) : QString(),
                      best ? shop_.time(*best) : QString()});
        budget *= settings_.growth;
    }
}

void SearchPicture::paintLeaves(const Slide& slide, const TreeDrawing& shape, QRectF strip) const {
    const QRectF numbers = takeTop(strip, 29);
    slide.text({numbers.left() - treeGutter + 4, numbers.top(), treeGutter - 4, numbers.height()}, tr("Leaf"),
               mutedType);
    slide.text({strip.left() - treeGutter + 4, strip.top(), treeGutter - 4, strip.height()}, tr("Takes"),
               mutedType);
    for (int column = 0; column < std::ssize(shape.leaves()); ++column) {
        slide.box(shape.cell(numbers, column).adjusted(1.5, 1, -1.5, 0), slide.colours.band);
    }
    for (int index = 0; index <= shown_.leaf; ++index) {
        const ClimbLeaf& visited = tree().leaves[index];
        const int column = shape.columnOf(visited.list);
        const bool isBetter = index > 0 && visited.outcome == LeafOutcome::Better;
        const QColor fill =
            isBetter ? slide.colours.good : slide.tint(index == 0 ? &Colours::accent : &Colours::text);
        const QRectF cell = shape.cell(numbers, column).adjusted(1.5, 1, -1.5, 0);
        slide.box(cell, fill, visited.list == leaf().list ? QPen(slide.colours.text, 2.5) : QPen(Qt::NoPen));
        slide.label(cell, index == 0 ? tr("ref") : QString::number(index), fill, 19);

        const bool isPruned = visited.outcome == LeafOutcome::Pruned;
        const QString value = (isPruned ? "≥" : "") + shop_.time(visited.value());
        const QRectF place = shape.cell(strip, column);
        // A cut number would mislead. The chart has that of the leaf on show.
        if ((index < shown_.leaf || isLeafDecided()) && Slide::widthOf(value, {14}) < place.width() - 1) {
            slide.text(place, value, Type{17, isPruned ? &Colours::bound : &Colours::text}.centred());
        }
    }
}

void SearchPicture::paintLists(const Slide& slide, QRectF room) const {
    slide.text(takeTop(room, 30), tr("Reference: %1").arg(shop_.time(tree().reference().value())),
               {.size = 20, .isBold = true});
    slide.list(takeTop(room, 32), shop_, tree().reference().list);
    if (picked_ || shown_.leaf > 0) {
        takeTop(room, 16);
        slide.text(takeTop(room, 30),
                   picked_ ? tr("Your leaf")
                           : filled(tr("Leaf %1, k = %2"), shown_.leaf, leaf().discrepancies),
                   {.size = 20, .isBold = true});
        slide.list(takeTop(room, 32), shop_, leaf().list);
    }
    QRectF key = takeBottom(room, 26);
    TreeDrawing::paintDiscrepancy(slide, takeLeft(key, 24).center() - QPointF(3, 0), slide.colours.bound);
    slide.text(key, tr("discrepancy"), {18, &Colours::mutedText});
}

void SearchPicture::paintNodes(const Slide& slide, QRectF row) const {
    QRectF names = takeLeft(row, treeGutter - 4);
    slide.text(takeTop(names, 22), tr("Node"), {18, &Colours::mutedText});
    slide.text(names, tr("Bound"), {18, &Colours::mutedText});
    const double width = std::min(74.0, row.width() / shop_.instance().taskCount());
    for (const InnerNode& node : nodes()) {
        QRectF cell = takeLeft(row, width).adjusted(2, 0, -2, 0);
        slide.chip(takeTop(cell, 22), node.task.job, shop_.job(node.task.job));
        const bool prunes = &node == &leaf().nodes.back();
        if (const QString bound = shop_.time(node.bound);
            Slide::widthOf(bound, {.size = 14, .isBold = true}) < cell.width()) {
            slide.text(
                cell, bound,
                Type{19, prunes ? &Colours::bound : &Colours::text, node.reason != NodeReason::Unchanged}
                    .centred());
        }
        if (prunes) {
            slide.text(row.adjusted(4, 0, 0, 0), row.width() > 120 ? tr("✕ pruned") : QString("✕"),
                       {20, &Colours::bound, true});
        }
    }
}

void SearchPicture::paintChart(const Slide& slide, const QRectF& room) const {
    const LessonShop shown = shopOfRun();
    const SlideGantt chart(shown, room, horizon_, 0);
    std::vector<ScheduledTask> tasks;
    std::ranges::transform(nodes(), std::back_inserter(tasks), &InnerNode::task);
    const InnerNode& last = nodes().back();
    if (std::ssize(tasks) == shown.instance().taskCount()) {
        chart.paintSchedule(slide, Schedule(tasks));
        return;
    }
    chart.paintGrid(slide, last.bound);
    paintReasonOfNode(slide, chart, shown, last);
    chart.paintTasks(slide, tasks, TaskRef{last.task.job, last.task.stage});
    chart.paintMoment(slide, last.bound, slide.colours.bound);
}

} // namespace cdads::ui
