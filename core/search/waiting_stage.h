#pragma once

#include "core/search/observer.h"

/// A plain shop knows nothing of release dates and waits: it is given Instance::withWaitingStage(), and these
/// translate. `plan` is the instance that has them.
namespace cdads {

Schedule addWaitingStage(const Instance& plan, const Schedule& schedule);
LowerBound addWaitingStage(const Instance& plan, LowerBound bound);

/// The result has passed the checker.
std::shared_ptr<const Schedule> dropWaitingStage(const Instance& plan, const Schedule& schedule);
LowerBound dropWaitingStage(const Instance& plan, LowerBound bound);

// For a plan without waits.
LowerBound addWaitingStage(LowerBound bound);
LowerBound dropWaitingStage(LowerBound bound);

class WaitingStageFilter final : public Observer {
public:
    WaitingStageFilter(const Instance& plan, Observer& target) : instance_(plan), target_(target) {}

    void onBound(const LowerBound& bound) override { target_.onBound(dropWaitingStage(instance_, bound)); }
    void onImprovement(const Improvement& improvement) override;
    void onRestart(const Restart& restart) override { target_.onRestart(restart); }
    void onPhase(Phase phase) override { target_.onPhase(phase); }
    bool tracesTree() const override { return target_.tracesTree(); }
    void onReference(const PriorityList& reference) override { target_.onReference(reference); }
    void onLeaf(const LeafVisit& leaf) override { target_.onLeaf(leaf); }

private:
    const Instance& instance_;
    Observer& target_;
};

} // namespace cdads
