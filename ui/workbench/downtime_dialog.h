#pragma once

#include "ui/document/workbench.h"
#include "ui/workbench/form_dialog.h"
#include "ui/workbench/plan_fields.h"

class QSpinBox;

namespace cdads::ui {

/// Adds or changes a period of downtime, or reports a breakdown.
class DowntimeDialog {
    Q_DECLARE_TR_FUNCTIONS(DowntimeDialog)

public:
    enum class Purpose { Add, Change, Breakdown };

    /// To change a period, `proposed` is that period.
    DowntimeDialog(Workbench& workbench, const Stoppage& proposed, Purpose purpose, QWidget& window);

    /// Throws InputError.
    void run();

    /// Asks what becomes of the tasks that the downtime catches, if any, and then makes the change. Throws
    /// InputError.
    static void apply(Workbench& workbench, const QString& name, DowntimeChange change, QWidget& window);

private:
    static std::optional<Recovery> askRecovery(const Instance& plan, const std::vector<TaskRef>& caught,
                                               QWidget& window);
    void addRepetitionFields();
    std::optional<Repetition> repetition();
    DowntimeChange change();

    Workbench& workbench_;
    std::shared_ptr<const Instance> plan_;
    Stoppage proposed_;
    Purpose purpose_;
    FormDialog dialog_;
    PlanFields fields_;
    QLineEdit* from_;
    QLineEdit* to_;
    QComboBox* stage_;
    QComboBox* processor_;
    /// Null for a breakdown.
    QLineEdit* every_ = nullptr;
    QSpinBox* times_ = nullptr;
};

} // namespace cdads::ui
