#pragma once

#include <QWidget>

class QAction;
class QProgressBar;

namespace cdads::ui {

class Label;
class SolveSession;

/// Makespan, lower bound and gap, with the state of the search in plain words.
class KeyFigures final : public QWidget {
    Q_OBJECT

public:
    explicit KeyFigures(const SolveSession& session, QWidget* parent = nullptr);

    /// Shown, as a tick box, while the plan has due dates.
    void addAim(QAction* dueDatesFirst);

private:
    Label* addFigure(const QString& name, const QString& title, const QString& help);
    void addStatus();
    void showOptional(Label* figure, const QString& text);
    void showDates();
    void showChangeovers();
    void showFigures();
    void showRun();
    QString describeRun() const;

    const SolveSession& session_;
    Label* makespan_ = nullptr;
    Label* bound_ = nullptr;
    Label* end_ = nullptr;
    Label* tardiness_ = nullptr;
    Label* changeovers_ = nullptr;
    QWidget* aim_ = nullptr;
    Label* gap_ = nullptr;
    Label* quality_ = nullptr;
    Label* activity_ = nullptr;
    QProgressBar* elapsed_ = nullptr;
};

} // namespace cdads::ui
