#pragma once

#include "ui/document/solution.h"

#include <QObject>

#include <functional>

namespace cdads::ui {

class NoticeBar;
class PlanDocument;
class RecentFiles;

/// Everything that writes a file, and the question before unsaved work is lost.
class PlanSaver final : public QObject {
    Q_OBJECT

public:
    PlanSaver(PlanDocument& document, RecentFiles& recent, NoticeBar& notices, QWidget& window);

    // Each returns false if the user cancels, or after it has reported a failure.
    bool save();
    bool saveAs();
    bool exportHfs();
    bool exportSchedule(const Solution& solution);
    /// Offers to save a modified plan. True if it may now be replaced.
    bool mayDiscard();

signals:
    void noted(const QString& note);

private:
    bool saveTo(const QString& path);
    /// Empty if the user cancels. The result has the extension that `ending` ends in.
    QString askForPath(const QString& title, const QString& filter, const QString& ending);
    bool writeReporting(const QString& path, const std::function<void()>& write);

    PlanDocument& document_;
    RecentFiles& recent_;
    NoticeBar& notices_;
    QWidget& window_;
};

} // namespace cdads::ui
