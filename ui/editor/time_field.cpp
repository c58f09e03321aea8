#include "ui/editor/time_field.h"

#include <QKeyEvent>

namespace cdads::ui {

TimeField::TimeField(std::function<bool(const std::string&)> store) : store_(std::move(store)) {
    setFixedWidth(12 * fontMetrics().horizontalAdvance('0'));
    connect(this, &QLineEdit::editingFinished, this, [this] { finishEditing(); });
}

void TimeField::showValue(const QString& value) {
    value_ = value;
    setText(value);
}

bool TimeField::finishEditing() {
    if (isModified() && !store_(text().toStdString())) {
        selectAll();
        return false;
    }
    setText(value_);
    return true;
}

bool TimeField::event(QEvent* event) {
    const auto* key = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress
                          ? static_cast<QKeyEvent*>(event)
                          : nullptr;
    // With nothing typed, these keys are for the plan's history.
    if (event->type() == QEvent::ShortcutOverride && !isModified() &&
        (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))) {
        return false;
    }
    // A refused text that is out of sight would block every command.
    if (event->type() == QEvent::Hide || (key != nullptr && key->key() == Qt::Key_Escape)) {
        setText(value_);
    }
    return QLineEdit::event(event);
}

} // namespace cdads::ui
