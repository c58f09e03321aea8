#pragma once

#include <QDialog>

#include <functional>

class QDialogButtonBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QScrollArea;

namespace cdads::ui {

/// A few labelled fields. It stays open, with the reason, for as long as what OK does is refused.
class FormDialog final : public QDialog {
    Q_OBJECT

public:
    FormDialog(const QString& title, const QString& introduction, QWidget* parent);

    /// The label shows as plain text, with its ampersand for a key.
    void addField(const QString& label, QWidget* field, const QString& name);
    QLineEdit* addText(const QString& label, const QString& name, const QString& text,
                       const QString& placeholder = {});
    QDialogButtonBox& buttons() { return *buttons_; }
    /// In place of the first field.
    void focusFirst(QWidget& field) { first_ = &field; }
    /// After a field has grown.
    void fitFields();

    /// `apply` throws InputError to refuse. True once it has run through.
    bool run(std::function<void()> apply);
    void accept() override;

    /// Runs `reader` on the field's text, and moves to the field if that is refused.
    template <typename Reader>
    auto read(QWidget& field, const QString& text, Reader reader) {
        reading_ = &field;
        auto value = reader(text.toStdString());
        reading_ = nullptr;
        return value;
    }

private:
    QScrollArea* fields_;
    QFormLayout* form_;
    QLabel* refusal_;
    QDialogButtonBox* buttons_;
    std::function<void()> apply_;
    QWidget* first_ = nullptr;
    QWidget* reading_ = nullptr;
};

} // namespace cdads::ui
