#pragma once

#include <QWidget>

#include <span>

class QLabel;

namespace cdads::ui {

/// Sentences beside a warning sign, one a line. It is hidden without any.
class WarningText final : public QWidget {
public:
    /// The name is that of the label with the sentences.
    explicit WarningText(const QString& name);

    void setWarnings(std::span<const std::string> warnings);

private:
    QLabel* text_;
};

} // namespace cdads::ui
