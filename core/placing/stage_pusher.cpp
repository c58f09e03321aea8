#include "core/placing/stage_pusher.h"

#include "core/placing/stage_placer.h"

#include <queue>
#include <tuple>

namespace cdads {
namespace {

class Pusher {
public:
    Pusher(const FixedStage& fixed, std::span<const Wish> wishes, std::span<const Time> ready, Pace pace)
        : fixed_(fixed), hours_(fixed.instance().rules(fixed.stage()).hours()), wishes_(wishes),
          ready_(ready), pace_(pace), placer_(fixed), needsRoom_(wishes.size()) {}

    PushedStage run() {
        // A task may end close before a pin if a later one shortens the pin's changeover. Only the pass shows
        // whether one does.
        constexpr int mostPasses = 3;
        for (int pass = 1;; ++pass) {
            placeAll();
            if (placer_.crowdedJobs().empty() || pass == mostPasses) {
                return {std::move(tasks_), placer_.crowdedJobs()};
            }
            for (const JobId job : placer_.crowdedJobs()) {
                needsRoom_[job] = true;
            }
        }
    }

private:
    struct Turn {
        Time start;
        Time wished;
        JobId job;
        bool wasPutOff;

        bool operator>(const Turn& other) const {
            return std::tie(start, wished, job) > std::tie(other.start, other.wished, other.job);
        }
    };

    void placeAll() {
        placer_.reset(fixed_);
        tasks_.clear();
        std::priority_queue<Turn, std::vector<Turn>, std::greater<>> turns;
        for (JobId job = 0; job < std::ssize(wishes_); ++job) {
            if (!fixed_.holds(job) && !fixed_.instance().task(job, fixed_.stage()).skipped()) {
                turns.push({std::max(ready_[job], wishes_[job].start), wishes_[job].start, job, false});
            }
        }
        while (!turns.empty()) {
            const Turn turn = turns.top();
            turns.pop();
            const Slot slot = pace_ == Pace::Early ? earlySlot(turn.job) : wishedSlot(turn.job);
            // Shorter tasks may still fit before the block that this one has to pass.
            if (pace_ == Pace::AsWished && !turn.wasPutOff && hours_.startAfter(slot.start) > turn.start &&
                passesABlock(slot)) {
                turns.push({hours_.startAfter(slot.start), turn.wished, turn.job, true});
                continue;
            }
            placer_.occupy(turn.job, slot, processors_);
            tasks_.push_back(scheduledTask(fixed_, turn.job, slot, processors_));
        }
        placer_.finish();
    }

    bool passesABlock(Slot slot) const {
        return std::ranges::any_of(
            processors_, [&](Processor processor) { return placer_.nextBlock(processor).from < slot.end; });
    }

    /// It stays behind the fixed tasks that it followed, so that every changeover stays as it was.
    Slot earlySlot(JobId job) {
        processors_ = processorsOf(wishes_[job].processors);
        const Time wished = hours_.workedBy(wishes_[job].start);
        Time from = hours_.workedBy(ready_[job]);
        for (const Processor processor : processors_) {
            for (const auto* block = &placer_.nextBlock(processor); block->to <= wished; ++block) {
                from = block->job == FixedStage::noJob ? from : std::max(from, block->to);
            }
        }
        return placer_.earliest(job, from, processors_, Fit::Tight);
    }

    Slot wishedSlot(JobId job) {
        const Wish& wish = wishes_[job];
        const Time from = hours_.workedBy(std::max(ready_[job], wish.start == never ? 0 : wish.start));
        processors_ = processorsOf(wish.processors);
        Slot own{never, never};
        if (!processors_.empty()) {
            if (const Slot tight = placer_.earliest(job, from, processors_, Fit::Tight);
                tight.start == from && !precedesACrowdedTask(tight)) {
                return tight;
            }
            own = placer_.earliest(job, from, processors_);
        }
        std::vector<Processor> others(fixed_.instance().task(job, fixed_.stage()).size);
        placer_.choose(job, from, {}, others);
        // It queues on its own processors, unless they are gone for long.
        const Slot elsewhere = placer_.earliest(job, from, others);
        const Time patience =
            own.end - own.start + fixed_.instance().rules(fixed_.stage()).longestChangeover();
        if (own.end - elsewhere.end <= patience) {
            return own;
        }
        processors_ = std::move(others);
        return elsewhere;
    }

    bool precedesACrowdedTask(Slot slot) const {
        return std::ranges::any_of(processors_, [&](Processor processor) {
            const FixedStage::Block* block = &placer_.nextBlock(processor);
            while (block->from < slot.end) {
                ++block;
            }
            return block->nextJob != FixedStage::noJob && needsRoom_[block->nextJob];
        });
    }

    const FixedStage& fixed_;
    const OpenHours& hours_;
    std::span<const Wish> wishes_;
    std::span<const Time> ready_;
    Pace pace_;
    StagePlacer placer_;
    /// By job: its fixed task was crowded in an earlier pass.
    std::vector<bool> needsRoom_;
    /// Those of the last slot that was looked for.
    std::vector<Processor> processors_;
    std::vector<ScheduledTask> tasks_;
};

} // namespace

PushedStage pushTasks(const FixedStage& fixed, std::span<const Wish> wishes, std::span<const Time> ready,
                      Pace pace) {
    return Pusher(fixed, wishes, ready, pace).run();
}

} // namespace cdads
