#include "ui/common/folding_tabs.h"

#include "ui/style/icons.h"

#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace cdads::ui {

FoldingTabs::FoldingTabs(QWidget* parent) : QTabWidget(parent), button_(new QToolButton) {
    setDocumentMode(true);
    button_->setObjectName("foldButton");
    button_->setAutoRaise(true);
    button_->setFocusPolicy(Qt::TabFocus);
    setCornerWidget(button_);
    connect(button_, &QToolButton::clicked, this, [this] { setFolded(!isFolded_); });
    for (const auto chosen : {&QTabWidget::tabBarClicked, &QTabWidget::currentChanged}) {
        connect(this, chosen, this, [this] { setFolded(false); });
    }
    adoptState();
}

void FoldingTabs::setFolded(bool folded) {
    if (std::exchange(isFolded_, folded) != folded) {
        adoptState();
        emit foldedChanged();
    }
}

QSize FoldingTabs::minimumSizeHint() const {
    return QTabWidget::minimumSizeHint().boundedTo(maximumSize());
}

void FoldingTabs::adoptState() {
    button_->setIcon(icon(isFolded_ ? "up" : "down"));
    button_->setText(isFolded_ ? tr("Open this panel") : tr("Fold this panel away"));
    button_->setToolTip(button_->text());
    // Or the Tab key would lead into what cannot be seen.
    findChild<QStackedWidget*>(QString(), Qt::FindDirectChildrenOnly)->setVisible(!isFolded_);
    setMaximumHeight(isFolded_ ? tabBar()->sizeHint().height() : QWIDGETSIZE_MAX);
}

} // namespace cdads::ui
