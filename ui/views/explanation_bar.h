#pragma once

#include "ui/style/inquiry.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QTextBrowser;
class QToolButton;

namespace cdads::ui {

class GanttChart;
class Label;
class Selection;
struct Actions;

/// Above the chart while that explains the critical path, the bound or the gap: a sentence, the steps along
/// the chain or the losses, and the details on request.
class ExplanationBar final : public QWidget {
    Q_OBJECT

public:
    ExplanationBar(GanttChart& chart, Selection& selection, const Actions& actions);

    void ask(Topic topic);
    /// To its share of the parent's height.
    void fitText();

signals:
    /// The user has chosen a topic.
    void opened();

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void arrange();
    void connectActions();
    void showExplanation();
    void showStep();
    void showDetails();
    /// By 1 or -1.
    void step(int direction);

    GanttChart& chart_;
    Selection& selection_;
    const Actions& actions_;
    Topic topic_ = Topic::None;
    QLabel* sentence_;
    QWidget* steps_;
    Label* step_;
    QCheckBox* allCritical_;
    QTextBrowser* details_;
    QString shownDetails_;
};

} // namespace cdads::ui
