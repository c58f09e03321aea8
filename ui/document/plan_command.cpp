#include "ui/document/plan_command.h"

#include "ui/document/plan_document.h"

#include <algorithm>

namespace cdads::ui {

template <typename Item>
PlanCommand::SharedEnds PlanCommand::SharedEnds::of(const std::vector<Item>& one,
                                                    const std::vector<Item>& other) {
    const std::ptrdiff_t same = std::ranges::mismatch(one, other).in1 - one.begin();
    return {same, std::mismatch(one.rbegin(), one.rend() - same, other.rbegin(), other.rend() - same).first -
                      one.rbegin()};
}

template <typename Item>
void PlanCommand::SharedEnds::cutFrom(std::vector<Item>& items) const {
    items = std::vector(items.begin() + front, items.end() - back);
}

template <typename Item>
void PlanCommand::SharedEnds::restoreTo(std::vector<Item>& middle, const std::vector<Item>& other) const {
    middle.insert(middle.begin(), other.begin(), other.begin() + front);
    middle.insert(middle.end(), other.end() - back, other.end());
}

PlanCommand::PlanCommand(const QString& name, PlanDocument& document, std::shared_ptr<const Instance> changed,
                         PlanSchedules schedules)
    : QUndoCommand(name), document_(document), changed_(std::move(changed)),
      otherSchedules_(std::move(schedules)), otherSource_(document.source()) {
    const InstanceData& before = document.instance()->data();
    const InstanceData& after = changed_->data();
    sharedJobs_ = SharedEnds::of(before.jobs, after.jobs);
    for (std::size_t stage = 0; stage < std::min(before.stages.size(), after.stages.size()); ++stage) {
        sharedChangeovers_.push_back(
            SharedEnds::of(before.stages[stage].changeovers, after.stages[stage].changeovers));
    }
    other_ = withoutShared(before);
}

InstanceData PlanCommand::withoutShared(InstanceData data) const {
    sharedJobs_.cutFrom(data.jobs);
    for (std::size_t stage = 0; stage < sharedChangeovers_.size(); ++stage) {
        sharedChangeovers_[stage].cutFrom(data.stages[stage].changeovers);
    }
    return data;
}

void PlanCommand::redo() {
    if (changed_) {
        std::swap(document_.source_, otherSource_);
        document_.setState(std::exchange(changed_, nullptr), otherSchedules_);
    } else {
        exchange();
    }
}

void PlanCommand::exchange() {
    const InstanceData& current = document_.instance()->data();
    InstanceData restored = std::exchange(other_, withoutShared(current));
    sharedJobs_.restoreTo(restored.jobs, current.jobs);
    for (std::size_t stage = 0; stage < sharedChangeovers_.size(); ++stage) {
        sharedChangeovers_[stage].restoreTo(restored.stages[stage].changeovers,
                                            current.stages[stage].changeovers);
    }
    std::swap(document_.source_, otherSource_);
    document_.setState(std::make_shared<const Instance>(std::move(restored)), otherSchedules_);
}

} // namespace cdads::ui
