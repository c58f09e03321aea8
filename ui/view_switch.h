#pragma once

#include <QStackedWidget>

class QActionGroup;
class QMainWindow;

namespace cdads::ui {

struct Actions;

/// Plan, Learn and Experiments, one at a time. The last two are made when they are first asked for.
class ViewSwitch final : public QStackedWidget {
    Q_OBJECT

public:
    using MakeView = std::function<QWidget*()>;

    /// It puts its buttons into the window's menu bar. Where there is no chart, Present goes to Learn.
    ViewSwitch(QMainWindow& window, const Actions& actions, QWidget* plan, MakeView makeLearn,
               MakeView makeExperiments, std::function<bool()> hasChart);

    bool showsPlan() const { return currentIndex() == 0; }
    bool presentsChart() const;

private:
    void addView(QAction* action, MakeView make);
    void present(bool isOn);

    QMainWindow& window_;
    const Actions& actions_;
    std::function<bool()> hasChart_;
    QActionGroup* views_;
    QActionGroup* planActions_;
    QWidget* buttons_;
};

} // namespace cdads::ui
