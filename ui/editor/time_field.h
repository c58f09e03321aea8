#pragma once

#include <QLineEdit>

#include <functional>

namespace cdads::ui {

/// A number of the plan, stored when Enter is pressed or the field is left. A refused text stays in the field
/// until it is mended, or dropped with Esc.
class TimeField final : public QLineEdit {
public:
    /// `store` returns false to refuse.
    explicit TimeField(std::function<bool(const std::string&)> store);

    void showValue(const QString& value);
    /// Stores what is being typed, if anything. False if that was refused.
    bool finishEditing();

protected:
    bool event(QEvent* event) override;

private:
    std::function<bool(const std::string&)> store_;
    QString value_;
};

} // namespace cdads::ui
