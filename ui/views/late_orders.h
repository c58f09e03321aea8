#pragma once

#include "core/analysis/lateness.h"

#include <QAbstractButton>

class QLabel;

namespace cdads::ui {

class ReportTable;
class Selection;
class SolveSession;
struct Actions;

/// "3 of 40 orders late", as a button that drops down their list. It is hidden in a plan without due dates.
class LateOrders final : public QAbstractButton {
    Q_OBJECT

public:
    LateOrders(const SolveSession& session, Selection& selection, const Actions& actions);

    QSize sizeHint() const override;

protected:
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void buildList();
    void followSolution();
    void fillList();
    void dropDown();
    /// Selects the order of the current row.
    void choose();
    void explain();
    QFont headlineFont() const;

    const SolveSession& session_;
    Selection& selection_;
    const Actions& actions_;
    PlanLateness lateness_;
    QWidget* popup_ = nullptr;
    ReportTable* table_ = nullptr;
    QLabel* note_ = nullptr;
    /// Only grows during a search, so that its neighbours stand still.
    int textWidth_ = 0;
};

} // namespace cdads::ui
