#include "core/placing/stage_placer.h"

#include <bit>
#include <numeric>

namespace cdads {

std::vector<Processor> processorsOf(std::span<const ProcessorRange> ranges) {
    const std::vector<int> processors = processorsIn(ranges);
    return {processors.begin(), processors.end()};
}

std::vector<std::vector<Processor>> processorSetsFor(const Instance& instance, TaskRef task) {
    std::vector<std::vector<Processor>> choices;
    const int processors = instance.processors(task.stage);
    for (unsigned bits = 1; bits < 1U << processors; ++bits) {
        std::vector<Processor> choice;
        for (int processor = 0; processor < processors; ++processor) {
            if ((bits >> processor & 1U) != 0 &&
                instance.rules(task.stage).duration(task.job, processor) != never) {
                choice.push_back(static_cast<Processor>(processor));
            }
        }
        if (std::popcount(bits) == instance.task(task.job, task.stage).size &&
            std::ssize(choice) == std::popcount(bits)) {
            choices.push_back(std::move(choice));
        }
    }
    return choices;
}

ScheduledTask scheduledTask(const FixedStage& stage, JobId job, Slot slot,
                            std::span<const Processor> processors) {
    const OpenHours& hours = stage.instance().rules(stage.stage()).hours();
    std::vector<int> ascending(processors.begin(), processors.end());
    std::ranges::sort(ascending);
    return {job, stage.stage(), hours.startAfter(slot.start), hours.endAfter(slot.end), rangesOf(ascending)};
}

void StagePlacer::reset(const FixedStage& fixed) {
    const Instance& instance = fixed.instance();
    if (rules_ != &instance.rules(fixed.stage())) {
        rules_ = &instance.rules(fixed.stage());
        now_ = rules_->hours().workedBy(instance.now());
        lanes_.resize(instance.processors(fixed.stage()));
        costs_.resize(lanes_.size());
    }
    fixed_ = &fixed;
    for (int processor = 0; processor < std::ssize(lanes_); ++processor) {
        lanes_[processor] = {.next = fixed.blocks(processor).data()};
    }
    miss_ = usedTime_ = 0;
    crowdedJobs_.clear();
}

void StagePlacer::resumeAfter(Processor processor, JobId job, Time end) {
    lanes_[processor] = {
        end, &*std::ranges::upper_bound(fixed_->blocks(processor), end, {}, &FixedStage::Block::to),
        rules_->family(job)};
}

void StagePlacer::choose(JobId job, Time from, const Thrift& thrift, std::span<Processor> chosen) {
    constexpr int sixteenths = 4;
    const FamilyId family = rules_->family(job);
    const auto costOn = [&](int processor) {
        const Time duration = rules_->duration(job, processor);
        if (duration == never) {
            return never;
        }
        Lane lane = lanes_[processor];
        const Time start = advance(lane, family, from, duration, Fit::Safe);
        const Time changeover = rules_->changeover(lane.family, family);
        const Time idle = std::min(start - changeover - lane.free, duration);
        return start + duration +
               ((changeover * thrift.changeover + duration * thrift.duration + idle * thrift.idle) >>
                sixteenths);
    };
    const auto processors = static_cast<Processor>(lanes_.size());
    if (chosen.size() == 1) {
        Time least = never;
        Processor best = 0;
        for (Processor processor = 0; processor < processors; ++processor) {
            const Time cost = costOn(processor);
            best = cost < least ? processor : best;
            least = std::min(least, cost);
        }
        chosen.front() = best;
    } else if (chosen.size() == lanes_.size()) {
        std::iota(chosen.begin(), chosen.end(), Processor{0});
    } else {
        for (Processor processor = 0; processor < processors; ++processor) {
            costs_[processor] = {costOn(processor), processor};
        }
        // Unlike a selection, a sort gives the same order with every standard library.
        std::ranges::sort(costs_);
        std::transform(costs_.begin(), costs_.begin() + std::ssize(chosen), chosen.begin(),
                       [](const auto& entry) { return entry.second; });
    }
}

void StagePlacer::passBlock(Lane& lane) {
    const FixedStage::Block& block = *lane.next++;
    if (block.job != FixedStage::noJob) {
        const FamilyId family = rules_->family(block.job);
        const Time lacking =
            std::max(lane.free, block.floor) + rules_->changeover(lane.family, family) - block.from;
        if (lacking > 0) {
            miss_ += lacking;
            crowdedJobs_.push_back(block.job);
        }
        lane.family = family;
    }
    lane.free = block.to;
}

void StagePlacer::finish() {
    for (Lane& lane : lanes_) {
        while (lane.next->nextJob != FixedStage::noJob) {
            passBlock(lane);
        }
    }
}

} // namespace cdads
