#pragma once

#include "ui/document/solution.h"

#include <QWidget>

class QLabel;

namespace cdads::ui {

/// A view that follows the schedule on show, but only while it is itself in view.
class SolutionView : public QWidget {
public:
    void setSolution(const std::optional<Solution>& solution) {
        solution_ = solution && solution->instance->taskCount() > 0 ? solution : std::nullopt;
        refreshWhenSeen();
    }
    void refreshWhenSeen() {
        isStale_ = true;
        if (isVisible()) {
            showEvent(nullptr);
        }
    }

protected:
    void showEvent(QShowEvent* /*event*/) override {
        if (std::exchange(isStale_, false)) {
            refresh();
        }
    }

    /// Unset without tasks.
    const std::optional<Solution>& solution() const { return solution_; }
    virtual void refresh() = 0;

private:
    std::optional<Solution> solution_;
    bool isStale_ = true;
};

/// Stacks the widgets in `owner` with no space around them. The last one takes the spare room. A footer goes
/// below that.
void stackIn(QWidget& owner, std::initializer_list<QWidget*> widgets, QWidget* footer = nullptr);

/// Plain text that wraps, with some air around it.
QLabel* makeLeadText(const QString& name);

} // namespace cdads::ui
