#include "ui/views/solution_view.h"

#include <QBoxLayout>
#include <QLabel>

namespace cdads::ui {

void stackIn(QWidget& owner, std::initializer_list<QWidget*> widgets, QWidget* footer) {
    owner.setAutoFillBackground(true);
    owner.setBackgroundRole(QPalette::Base);
    auto* layout = new QVBoxLayout(&owner);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* widget : widgets) {
        layout->addWidget(widget, widget == *std::rbegin(widgets) ? 1 : 0);
    }
    if (footer != nullptr) {
        layout->addWidget(footer);
    }
}

QLabel* makeLeadText(const QString& name) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    label->setContentsMargins(10, 6, 10, 6);
    return label;
}

} // namespace cdads::ui
