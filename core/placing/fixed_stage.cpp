#include "core/placing/fixed_stage.h"

#include <algorithm>

namespace cdads {

FixedStage::FixedStage(const Instance& instance, StageId stage)
    : instance_(&instance), stage_(stage), blocks_(instance.processors(stage)), isHeld_(instance.jobCount()) {
    const OpenHours& hours = instance.rules(stage).hours();
    for (const Downtime& period : instance.downtimeAt(stage)) {
        const Block down{hours.workedBy(period.from), hours.workedBy(period.to)};
        for (int processor = period.processors.first; processor < period.processors.end(); ++processor) {
            std::vector<Block>& blocks = blocks_[processor];
            if (!blocks.empty() && down.from <= blocks.back().to) {
                blocks.back().to = std::max(blocks.back().to, down.to);
            } else {
                blocks.push_back(down);
            }
        }
    }
    for (std::vector<Block>& blocks : blocks_) {
        blocks.emplace_back();
    }
}

std::size_t FixedStage::firstEndingAfter(int processor, Time time) const {
    return std::ranges::upper_bound(blocks_[processor], time, {}, &Block::to) - blocks_[processor].begin();
}

bool FixedStage::isFree(int processor, Time from, Time to) const {
    return to <= blocks_[processor][firstEndingAfter(processor, from)].from;
}

bool FixedStage::hasRoom(int processor, JobId job, Time from, Time to) const {
    const StageRules& rules = instance_->rules(stage_);
    const std::vector<Block>& blocks = blocks_[processor];
    const std::size_t next = firstEndingAfter(processor, from);
    std::size_t last = next;
    while (last > 0 && blocks[last - 1].job == noJob) {
        --last;
    }
    const FamilyId before = last > 0 ? rules.family(blocks[last - 1].job) : beforeFirstTask;
    const Block& after = blocks[next];
    return to <= after.from &&
           (next > 0 ? blocks[next - 1].to : 0) + rules.changeover(before, rules.family(job)) <= from &&
           (after.nextJob == noJob ||
            std::max(to, after.floor) + rules.changeover(rules.family(job), rules.family(after.nextJob)) <=
                after.nextStart);
}

void FixedStage::hold(ScheduledTask task) {
    const OpenHours& hours = instance_->rules(stage_).hours();
    const Time from = hours.workedBy(task.start);
    const bool isPinned = instance_->pin(task.job, stage_) != nullptr;
    const Block block{from,     hours.workedBy(task.end),
                      task.job, task.job,
                      from,     isPinned ? 0 : hours.workedBy(instance_->now())};
    for (const int processor : processorsIn(task.processors)) {
        const std::size_t place = firstEndingAfter(processor, from);
        std::vector<Block>& blocks = blocks_[processor];
        blocks.insert(blocks.begin() + static_cast<std::ptrdiff_t>(place), block);
        linkAround(blocks, place);
    }
    isHeld_[task.job] = true;
    tasks_.push_back(std::move(task));
}

void FixedStage::linkAround(std::vector<Block>& blocks, std::size_t added) {
    Block& task = blocks[added];
    task.floor = std::max(task.floor, added > 0 ? blocks[added - 1].to : 0);
    for (std::size_t before = added; before > 0 && blocks[before - 1].job == noJob; --before) {
        Block& down = blocks[before - 1];
        down = {down.from, down.to, noJob, task.job, task.from, task.floor};
    }
    blocks[added + 1].floor = std::max(blocks[added + 1].floor, task.to);
}

} // namespace cdads
