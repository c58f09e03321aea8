#pragma once

#include "core/io/base/saved_work.h"
#include "ui/document/plan_document.h"

#include <QThreadPool>
#include <QTimer>

namespace cdads::ui {

class RecoveryFile;

/// Keeps a copy of unsaved work on disk, and removes it once the work is saved or given up.
class Autosave final : public QObject {
    Q_OBJECT

public:
    Autosave(const PlanDocument& document, std::function<SavedWork()> work);
    /// Removes the copy: only a crash leaves one behind.
    ~Autosave() override;

    /// Has the copy written within a moment. The document's own changes need no call.
    void noteChange();
    /// Returns once the copy is on disk; false if that failed.
    bool writeNow();

signals:
    /// Once for each run of failures.
    void failed(const QString& reason);

private:
    void update();
    void write(const Instance& instance, const PlanOrigin& origin, const SavedWork& work);

    const PlanDocument& document_;
    std::function<SavedWork()> work_;
    QTimer timer_;
    // While the writer works, only it touches these two.
    std::unique_ptr<RecoveryFile> file_;
    bool isFailing_ = false;
    /// One thread, so that writes and removals happen in order.
    QThreadPool writer_;
};

} // namespace cdads::ui
