#pragma once

#include "ui/document/solver_thread.h"

#include <QPlainTextEdit>

namespace cdads::ui {

class SolveSession;

/// What the searches on this plan did, line by line.
class SolveLog final : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit SolveLog(const SolveSession& session, QWidget* parent = nullptr);

private:
    void logStart();
    void logEvents(const std::vector<SearchEvent>& events);
    void logEnd();
    /// Of the schedule on show, as a sentence to go before another. Empty without due dates.
    QString lateness() const;
    QString describe(const Step& step) const;
    QString describe(const BoundStep& step) const;
    static QString describe(const PhaseChange& change);
    static QString describe(const Restart& restart);

    const SolveSession& session_;
};

} // namespace cdads::ui
