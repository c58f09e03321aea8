#include "ui/workbench/form_dialog.h"

#include "core/model/input_error.h"
#include "ui/style/colours.h"
#include "ui/style/wording.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QScreen>
#include <QScrollArea>

namespace cdads::ui {
namespace {

QLabel* makeParagraph(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

} // namespace

FormDialog::FormDialog(const QString& title, const QString& introduction, QWidget* parent)
    : QDialog(parent), fields_(new QScrollArea), form_(new QFormLayout(new QWidget)),
      refusal_(makeParagraph({})),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, this)) {
    setWindowTitle(title);
    refusal_->setObjectName("formRefusal");
    refusal_->setStyleSheet("color: " + Colours(palette()).bad.name());
    refusal_->hide();
    form_->setContentsMargins({});
    // A rush job has a field for each of up to 100 stages.
    fields_->setFrameShape(QFrame::NoFrame);
    fields_->setFocusPolicy(Qt::NoFocus);
    fields_->setWidgetResizable(true);
    fields_->setWidget(form_->parentWidget());
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeParagraph(introduction));
    layout->addWidget(fields_, 1);
    layout->addWidget(refusal_);
    layout->addWidget(buttons_);
    setMinimumWidth(64 * fontMetrics().averageCharWidth());
    connect(buttons_, &QDialogButtonBox::accepted, this, &FormDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void FormDialog::addField(const QString& label, QWidget* field, const QString& name) {
    auto* caption = new QLabel;
    caption->setTextFormat(Qt::PlainText);
    caption->setText(label);
    caption->setBuddy(field);
    field->setObjectName(name);
    form_->addRow(caption, field);
}

QLineEdit* FormDialog::addText(const QString& label, const QString& name, const QString& text,
                               const QString& placeholder) {
    auto* field = new QLineEdit(text);
    field->setPlaceholderText(placeholder);
    addField(label, field, name);
    return field;
}

void FormDialog::fitFields() {
    fields_->setFixedHeight(std::min(form_->sizeHint().height(),
                                     screen()->availableSize().height() - 14 * fontMetrics().height()));
    const int margins = layout()->contentsMargins().left() + layout()->contentsMargins().right();
    setMinimumWidth(std::max(minimumWidth(), form_->minimumSize().width() + margins));
    if (isVisible()) {
        resize(width(), layout()->totalHeightForWidth(width()));
    }
}

bool FormDialog::run(std::function<void()> apply) {
    apply_ = std::move(apply);
    fitFields();
    (first_ != nullptr ? first_ : form_->itemAt(0, QFormLayout::FieldRole)->widget())
        ->setFocus(Qt::TabFocusReason);
    return exec() == Accepted;
}

void FormDialog::accept() {
    try {
        apply_();
        QDialog::accept();
    } catch (const InputError& error) {
        refusal_->setText(Wording::sentence(error.what()));
        refusal_->show();
        resize(width(), layout()->totalHeightForWidth(width()));
        if (reading_ != nullptr) {
            std::exchange(reading_, nullptr)->setFocus(Qt::TabFocusReason);
        }
    }
}

} // namespace cdads::ui
