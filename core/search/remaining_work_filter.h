#pragma once

#include "core/constraints/plan_bounds.h"
#include "core/search/observer.h"

namespace cdads {

/// Passes the news of a search of the remaining work on, as news of the whole plan.
class RemainingWorkFilter final : public Observer {
public:
    RemainingWorkFilter(const RemainingWork& remaining, Observer& target)
        : remaining_(remaining), target_(target) {}

    void onBound(const LowerBound& bound) override { target_.onBound(wholeBound(remaining_, bound)); }
    void onImprovement(const Improvement& improvement) override {
        target_.onImprovement({std::make_shared<const Schedule>(remaining_.wholeOf(*improvement.schedule)),
                               improvement.seconds, improvement.evaluations});
    }
    void onRestart(const Restart& restart) override { target_.onRestart(restart); }
    void onPhase(Phase phase) override { target_.onPhase(phase); }

private:
    const RemainingWork& remaining_;
    Observer& target_;
};

} // namespace cdads
