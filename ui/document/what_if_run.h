#pragma once

#include "core/study/what_if.h"
#include "ui/document/solution.h"

#include <QObject>

#include <thread>

namespace cdads::ui {

/// Runs searchWhatIf() off the window's thread.
class WhatIfRun final : public QObject {
    Q_OBJECT

public:
    /// The time limit is for all of it.
    void start(const Solution& solution, const SolveOptions& options);
    /// Keeps what has been found.
    void stop();
    void clear();

    bool isRunning() const { return isRunning_; }
    /// Whether stop() has cut it short.
    bool wasStopped() const { return wasStopped_; }
    /// Of the time limit.
    double shareSpent() const { return shareSpent_; }
    /// Null before the first start.
    const std::shared_ptr<const Instance>& plan() const { return plan_; }
    /// The figures of the schedule that it has started from.
    const Variant& origin() const { return origin_; }
    const WhatIf& study() const { return study_; }
    const QString& failure() const { return failure_; }

signals:
    void changed();

private:
    std::shared_ptr<const Instance> plan_;
    Variant origin_;
    WhatIf study_;
    QString failure_;
    bool isRunning_ = false;
    bool wasStopped_ = false;
    double shareSpent_ = 0;
    /// Last, so that it is joined before the others go.
    std::jthread thread_;
};

} // namespace cdads::ui
