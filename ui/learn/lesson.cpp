#include "ui/learn/lesson.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>

namespace cdads::ui {

Lesson::Lesson(QString title, QString topic) : title_(std::move(title)), topic_(std::move(topic)) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
}

void Lesson::setPlan(const std::shared_ptr<const Instance>& plan) {
    if (std::exchange(plan_, plan) != plan) {
        shop_.emplace(*plan);
        step_ = 0;
        adoptShop();
        refresh();
    }
}

void Lesson::refresh() {
    steps_ = makeSteps();
    goTo(step_);
}

void Lesson::goTo(int step) {
    step_ = std::clamp(step, 0, lastStep());
    aside_.reset();
    emit changed();
}

void Lesson::showAside(LessonStep aside) {
    aside_ = std::move(aside);
    emit changed();
}

void Lesson::addOption(QWidget* option) {
    // A click leaves the keys with the slide.
    option->setFocusPolicy(Qt::TabFocus);
    layout()->addWidget(option);
}

QComboBox* Lesson::addChoice(const QString& name, const QString& description, const QStringList& choices) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(description);
    box->setToolTip(description);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    box->addItems(choices);
    addOption(box);
    connect(box, &QComboBox::activated, this, &Lesson::refresh);
    return box;
}

QCheckBox* Lesson::addSwitch(const QString& name, const QString& text, bool isOn) {
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    box->setChecked(isOn);
    addOption(box);
    connect(box, &QCheckBox::clicked, this, &Lesson::refresh);
    return box;
}

QComboBox* Lesson::addDepth() {
    return addChoice("lessonDepth", tr("The depth bound: the deepest level that may hold a discrepancy"), {});
}

void Lesson::offerDepths(QComboBox& depth, int deepest, int preferred) {
    depth.clear();
    for (int level = 1; level <= deepest; ++level) {
        depth.addItem(tr("Depth %1").arg(level));
    }
    depth.setCurrentIndex(std::min(preferred, deepest) - 1);
}

} // namespace cdads::ui
