#pragma once

#include <QTabWidget>

class QToolButton;

namespace cdads::ui {

/// Tabs that can shrink to their titles. Choosing one of them opens it.
class FoldingTabs final : public QTabWidget {
    Q_OBJECT

public:
    explicit FoldingTabs(QWidget* parent = nullptr);

    bool isFolded() const { return isFolded_; }
    void setFolded(bool folded);

    QSize minimumSizeHint() const override;

signals:
    void foldedChanged();

private:
    void adoptState();

    QToolButton* button_;
    bool isFolded_ = false;
};

} // namespace cdads::ui
