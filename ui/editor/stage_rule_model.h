#pragma once

#include "ui/editor/plan_table_model.h"

namespace cdads::ui {

/// A table about one stage. Unless a subclass says otherwise, it has a row for each job.
class StageRuleModel : public PlanTableModel {
    Q_OBJECT

public:
    using PlanTableModel::PlanTableModel;

    void setStage(StageId stage);

    /// In the plan's unit, and nothing for a blank. Throws InputError.
    static std::optional<Decimal> readTime(std::string_view text, Notes& notes);
    static QString timeText(Decimal time);

protected:
    /// While the table follows an edit, this is ahead of instance(), and agrees with what derive() has found.
    const Instance& plan() const { return *plan_; }
    StageId stage() const { return stage_; }
    const StageData& stageData() const { return plan_->data().stages[stage_]; }
    const TaskData& taskOf(JobId job) const { return plan_->data().jobs[job].tasks[stage_]; }
    QString machineName(int processor) const;

    /// By name, with F10 after F9, so that a family keeps its place when the jobs change.
    static std::function<bool(const std::string&, const std::string&)> familyOrder();

    /// A cell that shows this text.
    static QVariant textCell(const QString& text, int role, bool isMuted = false);
    /// The job's name, muted if it skips the stage.
    QVariant jobCell(JobId job, int role) const;

    const Kind& kind() const override;
    int itemCountOf(const InstanceData& /*data*/) const override { return plan_->jobCount(); }
    QString rowName(int row) const override;
    /// After each change of the plan or the stage.
    virtual void derive() {}

private:
    void study(const std::shared_ptr<const Instance>& plan) final;

    std::shared_ptr<const Instance> plan_;
    StageId stage_ = 0;
};

} // namespace cdads::ui
