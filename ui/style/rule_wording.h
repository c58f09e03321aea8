#pragma once

#include "core/model/changeovers.h"
#include "core/model/problem_statement.h"

#include <QCoreApplication>

namespace cdads::ui {

/// Who needs none of a rule sees none of it.
bool anyStage(const Instance& instance, bool (StageRules::*hasRule)() const);
bool anyTaskHasFamily(const Instance& instance);

/// Shop rules in the user's words. Every result is plain text.
class RuleWording {
    Q_DECLARE_TR_FUNCTIONS(RuleWording)

public:
    /// For where its stage is not named: "Old laser", "Laser 2", or "Paint" for a stage's only machine.
    static QString machine(const Instance& instance, StageId stage, int processor);
    /// Empty for a task without one.
    static QString family(const Instance& instance, TaskRef task);
    /// "Red to White, 30 min", or "to White, 10 min" before a processor's first task.
    static QString changeover(const Instance& instance, const Changeover& changeover);
    /// "pins, changeovers and waits": those of `used` that `supported` lacks.
    static QString lacking(Features supported, Features used);
};

} // namespace cdads::ui
