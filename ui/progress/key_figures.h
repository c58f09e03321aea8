#pragma once

#include <QWidget>

class QAction;
class QCheckBox;
class QProgressBar;

namespace cdads::ui {

class Label;
class SolveSession;

/// The late orders, if the plan has due dates; then makespan, lower bound and gap; and the state of the
/// search in plain words.
class KeyFigures final : public QWidget {
    Q_OBJECT

public:
    /// `lateOrders` goes first. It must follow the session before this does, and hide itself where it has
    /// nothing to say.
    KeyFigures(const SolveSession& session, QWidget* lateOrders, QAction* dueDatesFirst,
               QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    Label* addFigure(const QString& name, const QString& title, const QString& help);
    void addStatus();
    void adoptFont();
    /// A tick box, while the plan has due dates.
    void addAim(QAction* dueDatesFirst);
    /// Shows the figures that have a value, and leaves out the least important where room is short.
    void fitFigures();
    void showDates();
    void showChangeovers();
    void showFigures();
    void showRun();
    QString describeRun() const;
    QString describeOrigin() const;

    const SolveSession& session_;
    QWidget* lateOrders_;
    Label* makespan_ = nullptr;
    Label* bound_ = nullptr;
    Label* end_ = nullptr;
    Label* tardiness_ = nullptr;
    Label* changeovers_ = nullptr;
    QCheckBox* aim_ = nullptr;
    Label* gap_ = nullptr;
    Label* quality_ = nullptr;
    Label* activity_ = nullptr;
    QProgressBar* elapsed_ = nullptr;
};

} // namespace cdads::ui
