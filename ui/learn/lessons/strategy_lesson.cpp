#include "ui/learn/strategy_lesson.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSpinBox>

#include <set>

namespace cdads::ui {
namespace {

constexpr double walkNameWidth = 104;
constexpr double walkCountWidth = 100;

} // namespace

StrategyLesson::StrategyLesson()
    : Lesson(tr("Strategies side by side"), 4),
      shape_(addChoice("lessonTree", tr("The tree"), {tr("The paper's figure"), tr("Every list")})),
      depth_(addDepth()) {
    for (const std::string name : {"lds", "ilds", "dds", "dbdfs", "dads", "cds", "cdads"}) {
        const Method& method = findMethod(name);
        QCheckBox* box =
            addSwitch(QString::fromStdString(name), QString::fromStdString(std::string(method.title)),
                      name == "lds" || name == "ilds" || name == "dds" || name == "dads");
        box->setToolTip(QString::fromStdString(std::string(method.summary)));
        offers_.push_back({name, name == "cds" || name == "cdads", box});
    }
}

bool StrategyLesson::isBinary() const {
    return shape_->currentIndex() == 0;
}

void StrategyLesson::adoptShop() {
    limitDepth(*depth_, 3);
    reference_.resize(shop().instance().jobCount());
    std::iota(reference_.begin(), reference_.end(), 0);
}

void StrategyLesson::rebuild() {
    tree_.emplace(reference_, leavesOf(StrategyKind::Ilds, reference_, {.binaryTree = isBinary()}));
    const SearchSettings settings{.directions = Directions::Forward,
                                  .depth = depth_->value(),
                                  .binaryTree = isBinary(),
                                  .list = reference_,
                                  .stopsAtBound = false};
    walks_.clear();
    for (const Offer& offer : offers_) {
        offer.box->setEnabled(!offer.climbs || !isBinary());
        if (offer.box->isEnabled() && offer.box->isChecked()) {
            walks_.push_back(
                {offer.box->text(), traceSearch(shop().instance(), offer.method, settings).visitedLists()});
        }
    }
}

int StrategyLesson::lastStep() const {
    std::size_t most = 0;
    for (const Walk& walk : walks_) {
        most = std::max(most, walk.visits.size());
    }
    return static_cast<int>(most) + 1;
}

QString StrategyLesson::nameOf(const PriorityList& leaf) const {
    if (!isBinary()) {
        return shop().jobs(leaf);
    }
    QString path;
    for (const int branch : branchesTo(leaf, reference_)) {
        path += QString::number(branch);
    }
    return path.chopped(1);
}

QString StrategyLesson::sentence() const {
    if (walks_.empty()) {
        return tr("Tick a strategy below to see how it walks the tree.");
    }
    if (step() == 0) {
        return isBinary() ? tr("Each level either follows the reference (0) or takes the job after it (1, a "
                               "discrepancy); the strategies differ in which leaves they visit, and when.")
                          : tr("Each level either follows the reference or takes any other job left, which "
                               "is a discrepancy; so this tree has every list as a leaf.");
    }
    QStringList clauses;
    for (const auto& [name, visits] : walks_) {
        if (step() == lastStep()) {
            clauses << tr("%1 has seen %2").arg(name).arg(std::set(visits.begin(), visits.end()).size());
        } else if (step() <= std::ssize(visits)) {
            const auto now = visits.begin() + step() - 1;
            clauses << (std::find(visits.begin(), now, *now) == now ? tr("%1 reaches %2")
                                                                    : tr("%1 repeats %2"))
                           .arg(name, nameOf(*now));
        }
    }
    return step() == lastStep()
               ? tr("Of the %1 leaves, %2.").arg(tree_->leaves().size()).arg(clauses.join(", "))
               : tr("At visit %1, %2.").arg(step()).arg(clauses.join(", "));
}

void StrategyLesson::paintBody(const Slide& slide, QRectF body) const {
    constexpr double headingHeight = 32;
    const auto rows = static_cast<double>(walks_.size());
    const double rowHeight = std::min(46.0, body.height() * 0.5 / std::max(rows, 1.0));
    body.adjust(walkNameWidth, 0, -2 * walkCountWidth, 0);
    tree_->paint(slide, shop(), takeTop(body, body.height() - rows * rowHeight - headingHeight),
                 depth_->value());
    const QRectF heading = takeTop(body, headingHeight).adjusted(0, 4, 0, 0);
    for (int column = 0; isBinary() && column < std::ssize(tree_->leaves()); ++column) {
        slide.text(tree_->cell(heading, column), nameOf(tree_->leaves()[column]),
                   {22, &Colours::text, true, Qt::AlignHCenter});
    }
    const QRectF count(heading.topRight(), QSizeF(walkCountWidth, heading.height()));
    slide.text(count, tr("Leaves"), {22, &Colours::mutedText, false, Qt::AlignRight});
    slide.text(count.translated(walkCountWidth, 0), tr("Repeats"),
               {22, &Colours::mutedText, false, Qt::AlignRight});
    for (const Walk& walk : walks_) {
        paintWalk(slide, takeTop(body, rowHeight).adjusted(0, 2, 0, -2), walk);
    }
}

void StrategyLesson::paintWalk(const Slide& slide, const QRectF& strip, const Walk& walk) const {
    const int done = std::min(step(), static_cast<int>(walk.visits.size()));
    std::vector<QStringList> numbers(tree_->leaves().size());
    for (int visit = 0; visit < done; ++visit) {
        numbers[tree_->columnOf(walk.visits[visit])] << QString::number(visit + 1);
    }
    int leaves = 0;
    for (int column = 0; column < std::ssize(numbers); ++column) {
        const QStringList& visits = numbers[column];
        const QRectF cell = tree_->cell(strip, column).adjusted(1.5, 0, -1.5, 0);
        if (visits.isEmpty()) {
            slide.box(cell, slide.colours.band);
            continue;
        }
        ++leaves;
        const bool isRepeated = visits.size() > 1;
        const QColor fill =
            blend(isRepeated ? slide.colours.bound : slide.colours.accent, slide.colours.background, 0.3F);
        slide.box(cell, fill,
                  visits.last().toInt() == step() ? QPen(slide.colours.text, 3) : QPen(Qt::NoPen));
        // A narrow cell has room for the latest visit alone.
        slide.label(cell, isBinary() ? visits.join(',') : visits.last(), fill, 22);
        if (isRepeated && !isBinary()) {
            slide.line(cell.bottomLeft() + QPointF(5, -3), cell.bottomRight() + QPointF(-5, -3),
                       QPen(slide.colours.text, 2));
        }
    }
    slide.text({strip.left() - walkNameWidth, strip.top(), walkNameWidth - 6, strip.height()}, walk.name,
               {24, &Colours::text, true});
    const QRectF count(strip.topRight(), QSizeF(walkCountWidth, strip.height()));
    slide.text(count, QString::number(leaves), {24, &Colours::text, true, Qt::AlignRight});
    slide.text(count.translated(walkCountWidth, 0), QString::number(done - leaves),
               {24, &Colours::text, true, Qt::AlignRight});
}

} // namespace cdads::ui
