#include "ui/learn/lessons/tree_lesson.h"

#include <QCheckBox>
#include <QComboBox>
#include <QKeyEvent>

namespace cdads::ui {

TreeLesson::TreeLesson()
    : Lesson(tr("CDADS at work"), tr("CDADS")), depth_(addDepth()),
      order_(addChoice("lessonOrder", tr("Which discrepancies come first"),
                       {tr("Top First"), tr("Bottom First")})),
      binary_(addSwitch("lessonBinary", tr("Binary tree"))),
      mirror_(addSwitch("lessonMirror", tr("Mirror too"))),
      pastBound_(addSwitch("lessonPastBound", tr("Past the bound"))),
      everyLeaf_(addSwitch("lessonEveryLeaf", tr("Leaf by leaf"))) {
    pastBound_->setToolTip(tr("Go on after the best schedule has met the lower bound"));
    // Other options make another search, so its story begins anew.
    for (const QComboBox* choice : {depth_, order_}) {
        connect(choice, &QComboBox::activated, this, [this] { goTo(0); });
    }
    for (const QCheckBox* box : {binary_, mirror_, pastBound_, everyLeaf_}) {
        connect(box, &QCheckBox::clicked, this, [this] { goTo(0); });
    }
}

void TreeLesson::adoptShop() {
    offerDepths(*depth_, shop().jobCount() - 1, settingsForClass().depth.value());
}

LessonSteps TreeLesson::makeSteps() {
    SearchSettings settings = settingsForClass();
    settings.directions = mirror_->isChecked() ? Directions::Both : Directions::Forward;
    settings.order = order_->currentIndex() == 0 ? VisitOrder::TopFirst : VisitOrder::BottomFirst;
    settings.depth = depth_->currentIndex() + 1;
    settings.binaryTree = binary_->isChecked();
    settings.stopsAtBound = !pastBound_->isChecked();
    scenes_ = tellSearch(SearchPicture(shop(), settings), everyLeaf_->isChecked());
    LessonSteps all;
    std::ranges::transform(scenes_, std::back_inserter(all), &SearchScene::step);
    return all;
}

void TreeLesson::press(QPointF point) {
    if (const QRectF room = SearchPicture::treeRoom(); room.contains(point)) {
        pick(qFloor((point.x() - room.left()) / scenes_[step()].picture.drawing().cell(room, 0).width()));
    }
}

void TreeLesson::key(const QKeyEvent& event) {
    const int way = event.key() == Qt::Key_Left || event.key() == Qt::Key_Up ? -1 : 1;
    if (event.modifiers().testFlag(Qt::ShiftModifier)) {
        const SearchPicture& picture = scenes_[step()].picture;
        pick((showsAside() ? pickedColumn_ : picture.drawing().columnOf(picture.leaf().list)) + way);
        return;
    }
    int target = step() + way;
    while (target > 0 && target < lastStep() && scenes_[target].picture.leafNumber() > 0) {
        target += way;
    }
    goTo(target);
}

void TreeLesson::pick(int column) {
    const std::vector<PriorityList> leaves = scenes_[step()].picture.drawing().leaves();
    pickedColumn_ = std::clamp(column, 0, static_cast<int>(leaves.size()) - 1);
    showAside(pickedScene(scenes_[step()], leaves[pickedColumn_]).step());
}

} // namespace cdads::ui
