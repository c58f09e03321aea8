#include "ui/learn/lessons/figure_tree.h"

#include "core/lesson/search_trace.h"

namespace cdads::ui {
namespace {

int figureLevels(const LessonShop& shop) {
    return std::min(3, shop.jobCount() - 1);
}

} // namespace

FigureTree::FigureTree(LessonShop shop, bool isBinary, int depth)
    : shop_(std::move(shop)), settings_{.directions = Directions::Forward,
                                        .depth = std::min(depth, figureLevels(shop_)),
                                        .binaryTree = isBinary,
                                        .pruning = false,
                                        .list = shop_.allJobs(),
                                        .stopsAtBound = false},
      drawing_(shop_.allJobs(),
               leavesOf(StrategyKind::Ilds, shop_.allJobs(),
                        {.depth = figureLevels(shop_), .binaryTree = isBinary}),
               figureLevels(shop_)) {}

QRectF FigureTree::cell(const QRectF& row, int column) const {
    return drawing_.cell(row.adjusted(nameWidth, 0, -countWidth, 0), column).adjusted(1.5, 2, -1.5, -2);
}

void FigureTree::paintTree(const Slide& slide, QRectF& body, double height,
                           const PriorityList& marked) const {
    QRectF room = takeTop(body, height);
    QRectF key = takeLeft(room, nameWidth).adjusted(0, 10, -70, 0);
    drawing_.paint(slide, shop_, room.adjusted(0, 0, -countWidth, 0), settings_.depth.value(), marked);
    QRectF reference = takeTop(key, 32);
    slide.text(takeLeft(reference, 116), tr("Reference"), mutedType);
    slide.list(reference, shop_, shop_.allJobs());
    takeTop(key, 8);
    for (const bool isDiscrepancy : {false, true}) {
        QRectF row = takeTop(key, 30);
        const QRectF sample = takeLeft(row, 40);
        slide.line({sample.left(), sample.center().y()}, {sample.right() - 10, sample.center().y()},
                   QPen(isDiscrepancy ? slide.colours.bound : slide.colours.mutedText, 2));
        if (isDiscrepancy) {
            TreeDrawing::paintDiscrepancy(slide, sample.center() - QPointF(5, 0), slide.colours.bound);
        }
        const QString name = isDiscrepancy ? tr("any other: a discrepancy") : tr("the first job left");
        const QString binaryName =
            isDiscrepancy ? tr("1: the second, a discrepancy") : tr("0: the first job left");
        slide.text(row.adjusted(0, 0, 90, 0), isBinary() ? binaryName : name, mutedType);
    }
}

void FigureTree::paintRow(const Slide& slide, const QRectF& row, const QString& name, const Type& type,
                          const std::function<QString(int)>& textOf) const {
    slide.text({row.topLeft(), QSizeF(nameWidth - 12, row.height())}, name, mutedType.right());
    for (int column = 0; column < leafCount(); ++column) {
        slide.text(cell(row, column), textOf(column), type.centred());
    }
}

void FigureTree::paintPaths(const Slide& slide, QRectF& body) const {
    if (isBinary()) {
        paintRow(slide, takeTop(body, 32), tr("Leaf"), boldType,
                 [this](int column) { return drawing_.pathTo(column); });
    }
}

void FigureTree::paintLists(const Slide& slide, QRectF& body) const {
    paintRow(slide, takeTop(body, 32), tr("Its list"), {20},
             [this](int column) { return shop_.jobs(drawing_.leaves()[column]).remove(QChar::Nbsp); });
}

void FigureTree::paintDiscrepancyCounts(const Slide& slide, QRectF& body) const {
    paintRow(slide, takeTop(body, 32), tr("Discrepancies"), {22, &Colours::bound, true},
             [this](int column) { return QString::number(drawing_.pathTo(column).remove('0').size()); });
}

QString strategyInFull(const std::string& method) {
    const std::map<std::string, QString> names{
        {"lds", FigureTree::tr("limited discrepancy search")},
        {"ilds", FigureTree::tr("improved limited discrepancy search")},
        {"dds", FigureTree::tr("depth-bounded discrepancy search")},
        {"dbdfs", FigureTree::tr("discrepancy-bounded depth-first search")},
        {"dads", FigureTree::tr("depth-bounded adjacent discrepancy search")},
        {"cds", FigureTree::tr("climbing discrepancy search")},
        {"cdads", FigureTree::tr("climbing depth-bounded adjacent discrepancy search")}};
    return names.at(method);
}

QString strategyHeading(const std::string& method) {
    return QString::fromStdString(method).toUpper() + ": " + strategyInFull(method);
}

} // namespace cdads::ui
