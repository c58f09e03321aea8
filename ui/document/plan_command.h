#pragma once

#include "ui/document/plan_schedules.h"

#include <QUndoCommand>

#include <memory>

namespace cdads::ui {

class PlanDocument;

/// One step of undo. It keeps only the stretch of jobs and of changeovers that differs, so that typing into a
/// plan of 10,000 jobs does not store 10,000 jobs each time.
class PlanCommand final : public QUndoCommand {
public:
    PlanCommand(const QString& name, PlanDocument& document, std::shared_ptr<const Instance> changed,
                PlanSchedules schedules = {});

    void markAsSearch() { isSearch_ = true; }
    bool isSearch() const { return isSearch_; }
    /// Before the step is pushed.
    void setSource(std::shared_ptr<const TableSource> source) { otherSource_ = std::move(source); }

    void undo() override { exchange(); }
    void redo() override;

private:
    /// How many items two versions of a list share at their ends.
    struct SharedEnds {
        std::ptrdiff_t front = 0;
        std::ptrdiff_t back = 0;

        template <typename Item>
        static SharedEnds of(const std::vector<Item>& one, const std::vector<Item>& other);
        template <typename Item>
        void cutFrom(std::vector<Item>& items) const;
        template <typename Item>
        void restoreTo(std::vector<Item>& middle, const std::vector<Item>& other) const;
    };

    InstanceData withoutShared(InstanceData data) const;
    /// Swaps the document's version of the differing part with the stored one.
    void exchange();

    PlanDocument& document_;
    /// Already validated; only until the first redo.
    std::shared_ptr<const Instance> changed_;
    /// The version that the document does not have now, without what both share.
    InstanceData other_;
    PlanSchedules otherSchedules_;
    std::shared_ptr<const TableSource> otherSource_;
    bool isSearch_ = false;
    SharedEnds sharedJobs_;
    /// By stage, for as many as both versions have.
    std::vector<SharedEnds> sharedChangeovers_;
};

} // namespace cdads::ui
