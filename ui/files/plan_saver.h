#pragma once

#include "core/io/base/saved_work.h"
#include "ui/document/solution.h"
#include "ui/files/file_writer.h"

namespace cdads::ui {

class RecentFiles;

/// Saves the plan, exports it and its schedule as data, and asks before unsaved work is lost.
class PlanSaver final : public QObject {
    Q_OBJECT

public:
    /// `work` tells what to save with the plan.
    PlanSaver(PlanDocument& document, RecentFiles& recent, NoticeBar& notices, QWidget& window,
              std::function<SavedWork()> work = {});

    FileWriter& writer() { return writer_; }

    // Each returns false if the user cancels, or after it has reported a failure.
    bool save();
    bool saveAs();
    bool saveTemplate();
    bool exportTable();
    bool exportHfs();
    bool exportSchedule(const Solution& solution);

    /// Offers to save a modified plan. True if it may now be replaced.
    bool mayDiscard();

signals:
    void noted(const QString& note);

private:
    bool saveTo(const QString& path);
    bool exportInstanceTo(const QString& path);

    PlanDocument& document_;
    RecentFiles& recent_;
    std::function<SavedWork()> work_;
    FileWriter writer_;
};

} // namespace cdads::ui
