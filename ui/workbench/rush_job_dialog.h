#pragma once

#include "core/io/base/notes.h"
#include "ui/document/solution.h"
#include "ui/workbench/form_dialog.h"

#include <QCoreApplication>

class QComboBox;

namespace cdads::ui {

class Workbench;

class RushJobDialog {
    Q_DECLARE_TR_FUNCTIONS(RushJobDialog)

public:
    /// The new job begins with the tasks and the families of `like`.
    RushJobDialog(Workbench& workbench, std::optional<JobId> like, QWidget& window);

    struct Added {
        JobId job = 0;
        /// When it will be done, and which orders became late. Empty if there is no schedule yet.
        QString outcome;
    };

    /// Nothing if it was cancelled.
    std::optional<Added> run();

private:
    /// The job's family, or a field that a stage takes for it.
    struct FamilyChoice {
        /// Empty for the job's family.
        std::string field;
        QComboBox* box;
    };

    QString unusedName() const;
    QString outcomeSince(const std::optional<Solution>& before) const;
    QString introduction(std::optional<JobId> like) const;
    void addFamilyChoice(const std::string& field, const JobData& like);
    void storeFamily(JobData& job, const std::string& field, const std::string& family) const;
    /// Into the last job of the plan.
    void readInto(InstanceData& data);

    Workbench& workbench_;
    std::shared_ptr<const Instance> plan_;
    JobData proposed_;
    FormDialog dialog_;
    QLineEdit* name_;
    std::vector<QLineEdit*> cells_;
    std::vector<FamilyChoice> families_;
    QLineEdit* due_ = nullptr;
    Notes rounding_;
};

} // namespace cdads::ui
