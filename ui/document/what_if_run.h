#pragma once

#include "core/study/what_if.h"
#include "ui/document/solution.h"

#include <QObject>

#include <thread>

namespace cdads::ui {

/// Runs studyProcessorsForObjective() off the window's thread.
class WhatIfRun final : public QObject {
    Q_OBJECT

public:
    /// The time limit is for all of it.
    void start(const Solution& solution, SolveOptions options);
    /// Keeps the variants that are done.
    void stop();
    void clear();

    bool isRunning() const { return isRunning_; }
    /// Null before the first start.
    const std::shared_ptr<const Instance>& plan() const { return plan_; }
    const WhatIf& study() const { return study_; }
    const QString& failure() const { return failure_; }

signals:
    void changed();

private:
    std::shared_ptr<const Instance> plan_;
    WhatIf study_;
    QString failure_;
    bool isRunning_ = false;
    /// Last, so that it is joined before the others go.
    std::jthread thread_;
};

} // namespace cdads::ui
