#include "ui/experiments/warning_text.h"

#include "ui/views/solution_view.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QLabel>
#include <QStyle>

namespace cdads::ui {

WarningText::WarningText(const QString& name) : text_(makeLeadText(name)) {
    auto* sign = new QLabel;
    sign->setPixmap(style()->standardIcon(QStyle::SP_MessageBoxWarning).pixmap(fontMetrics().height()));
    sign->setAccessibleName(QCoreApplication::translate("WarningText", "Warning"));
    text_->setContentsMargins({});
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 0, 10, 6);
    row->addWidget(sign, 0, Qt::AlignTop);
    row->addWidget(text_, 1);
    hide();
}

void WarningText::setWarnings(std::span<const std::string> warnings) {
    QStringList lines;
    std::ranges::transform(warnings, std::back_inserter(lines), QString::fromStdString);
    text_->setText(lines.join('\n'));
    setVisible(!lines.isEmpty());
}

} // namespace cdads::ui
