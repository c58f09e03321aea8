#pragma once

#include "ui/style/inquiry.h"

#include <QTextBrowser>

namespace cdads::ui {

class Selection;
class SolveSession;

/// Explains the selected task or job, or else the schedule as a whole.
class Inspector final : public QTextBrowser {
    Q_OBJECT

public:
    Inspector(const SolveSession& session, Selection& selection, QWidget* parent = nullptr);

signals:
    /// As markup.h addresses it.
    void constraintChosen(const QString& kind, int index);
    void topicChosen(cdads::ui::Topic topic);

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    QString describe() const;
    void follow(const QUrl& link);

    const SolveSession& session_;
    Selection& selection_;
    QString shown_;
};

} // namespace cdads::ui
