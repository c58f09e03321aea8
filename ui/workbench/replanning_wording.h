#pragma once

#include "ui/document/workbench.h"

#include <QCoreApplication>

namespace cdads::ui {

/// Says what a step has done to the plan, in plain text.
class ReplanningWording {
    Q_DECLARE_TR_FUNCTIONS(ReplanningWording)

public:
    /// `after` is null if the plan has no schedule for now.
    static QString outcome(const Replanning& step, const Instance& plan, const Solution* after);
    /// "SO-1 at Laser".
    static QString task(const Instance& plan, TaskRef task);

private:
    static QString past(const Instance& plan);
    static QString recovery(const Solution& after, TaskRef caught);
    static QString moves(const Replanning& step, const Solution& after);
    static QString unpinned(const Instance& plan, const std::vector<TaskRef>& tasks);
    static QString archived(const Instance& before, const Instance& plan);
};

} // namespace cdads::ui
