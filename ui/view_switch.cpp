#include "ui/view_switch.h"

#include "ui/common/actions.h"
#include "ui/style/colours.h"
#include "ui/style/theme.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QMainWindow>
#include <QMenuBar>
#include <QPainter>
#include <QStatusBar>
#include <QToolButton>

namespace cdads::ui {
namespace {

/// A flat button that is underlined while it is checked.
class ViewButton final : public QToolButton {
public:
    QSize sizeHint() const override {
        return QFontMetrics(scaledFont(font(), 1, QFont::Bold)).size(0, text()) + QSize(28, 8);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Colours colours(palette());
        QPainter painter(this);
        if (isChecked() || underMouse()) {
            painter.fillRect(rect(), blend(colours.accent, palette().window().color(), 0.14F));
        }
        if (isChecked()) {
            painter.fillRect(0, height() - 3, width(), 3, colours.accent);
        }
        painter.setFont(scaledFont(font(), 1, isChecked() ? QFont::Bold : QFont::Normal));
        painter.setPen(colours.text);
        painter.drawText(rect(), Qt::AlignCenter, text());
    }
};

} // namespace

ViewSwitch::ViewSwitch(QMainWindow& window, const Actions& actions, QWidget* plan, MakeView makeLearn,
                       MakeView makeExperiments, std::function<bool()> hasChart)
    : window_(window), actions_(actions), hasChart_(std::move(hasChart)), views_(new QActionGroup(this)),
      planActions_(new QActionGroup(this)), buttons_(new QWidget) {
    auto* row = new QHBoxLayout(buttons_);
    row->setContentsMargins(0, 0, 4, 0);
    row->setSpacing(0);
    addView(actions.showPlan, [plan] { return plan; });
    addView(actions.showLearn, std::move(makeLearn));
    addView(actions.showExperiments, std::move(makeExperiments));
    window.menuBar()->setCornerWidget(buttons_);

    // A group can switch its actions off, and later gives each its own state back.
    planActions_->setExclusionPolicy(QActionGroup::ExclusionPolicy::None);
    for (QAction* action : actions.ofPlanView()) {
        planActions_->addAction(action);
    }
    // So that a teacher can change between the two while the menu bar is hidden.
    addActions({actions.showPlan, actions.showLearn});
    connect(actions.present, &QAction::toggled, this, &ViewSwitch::present);
    actions.showPlan->setChecked(true);
}

void ViewSwitch::addView(QAction* action, MakeView make) {
    auto* button = new ViewButton;
    button->setDefaultAction(action);
    button->setFocusPolicy(Qt::NoFocus);
    buttons_->layout()->addWidget(button);
    views_->addAction(action);
    connect(
        action, &QAction::toggled, this,
        [this, action, make = std::move(make), view = static_cast<QWidget*>(nullptr)](bool isChosen) mutable {
            if (!isChosen) {
                return;
            }
            if (view == nullptr) {
                view = make();
                addWidget(view);
            }
            setCurrentWidget(view);
            if (action != actions_.showLearn && !presentsChart()) {
                actions_.present->setChecked(false);
            }
            planActions_->setEnabled(showsPlan());
            (view->focusWidget() != nullptr ? view->focusWidget() : view)->setFocus();
        });
}

bool ViewSwitch::presentsChart() const {
    return actions_.present->isChecked() && showsPlan() && hasChart_();
}

void ViewSwitch::present(bool isOn) {
    if (isOn && !presentsChart()) {
        actions_.showLearn->setChecked(true);
    }
    window_.menuBar()->setHidden(isOn);
    window_.statusBar()->setHidden(isOn);
    window_.setWindowState(window_.windowState().setFlag(Qt::WindowFullScreen, isOn));
}

} // namespace cdads::ui
