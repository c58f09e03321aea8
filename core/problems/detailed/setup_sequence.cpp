#include "core/problems/detailed/setup_sequence.h"

#include "core/model/problem_statement.h"

#include <map>
#include <utility>

namespace cdads {
namespace {

/// By job, numbered from 0 in the order of their first jobs.
std::vector<std::size_t> kindsOfJobs(const Instance& instance) {
    std::map<std::vector<FamilyId>, std::size_t> numbers;
    std::vector<std::size_t> kinds;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        std::vector<FamilyId> families;
        families.reserve(instance.stageCount());
        for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
            families.push_back(instance.rules(stage).family(job));
        }
        kinds.push_back(numbers.emplace(std::move(families), numbers.size()).first->second);
    }
    return kinds;
}

} // namespace

bool SetupSequence::fits(const Instance& instance) {
    constexpr std::size_t mostChangeovers = 4'000'000;
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        if (instance.processors(stage) > 1) {
            return false;
        }
    }
    if (instance.taskCount() < instance.jobCount() * instance.stageCount() ||
        !Features{Feature::Changeovers, Feature::Waits}.cover(featuresOf(instance, Objective::Makespan))) {
        return false;
    }
    const std::size_t kinds = std::ranges::max(kindsOfJobs(instance)) + 2;
    return kinds * kinds * instance.stageCount() <= mostChangeovers;
}

SetupSequence::SetupSequence(const Instance& instance)
    : instance_(instance), stages_(instance.stageCount()), kinds_(kindsOfJobs(instance)),
      kindCount_(std::ranges::max(kinds_) + 2), heads_((instance.jobCount() + 1) * stages_), tails_(heads_),
      row_(stages_) {
    std::vector<JobId> examples(kindCount_, edge());
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        examples[kinds_[job]] = job;
        for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
            durations_.push_back(instance.task(job, stage).duration);
            waits_.push_back(instance.rules(stage).waitAfter(job));
        }
    }
    kinds_.push_back(kindCount_ - 1);
    for (const JobId from : examples) {
        for (const JobId to : examples) {
            for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
                const StageRules& rules = instance.rules(stage);
                changeovers_.push_back(rules.changeover(from == edge() ? beforeFirstTask : rules.family(from),
                                                        to == edge() ? noFamily : rules.family(to)));
            }
        }
    }
}

void SetupSequence::assign(const PriorityList& jobs) {
    const auto sameFront = std::ranges::mismatch(jobs_, jobs).in1 - jobs_.begin();
    const auto sameBack =
        std::mismatch(jobs_.rbegin(), jobs_.rend(), jobs.rbegin(), jobs.rend()).first - jobs_.rbegin();
    validHeads_ = std::min(validHeads_, static_cast<int>(sameFront));
    validTails_ = std::min(validTails_, static_cast<int>(sameBack));
    jobs_ = jobs;
}

void SetupSequence::insert(std::span<const JobId> block, int position) {
    validHeads_ = std::min(validHeads_, position);
    validTails_ = std::min(validTails_, static_cast<int>(jobs_.size()) - position);
    jobs_.insert(jobs_.begin() + position, block.begin(), block.end());
}

void SetupSequence::remove(int position, int count) {
    jobs_.erase(jobs_.begin() + position, jobs_.begin() + position + count);
    validHeads_ = std::min(validHeads_, position);
    validTails_ = std::min(validTails_, static_cast<int>(jobs_.size()) - position);
}

void SetupSequence::append(const Time* free, JobId before, JobId job, Time* after) const {
    const std::size_t stages = stages_;
    const Time* setups = changeovers(before, job);
    const Time* durations = &durations_[job * stages];
    const Time* waits = &waits_[job * stages];
    Time ready = 0;
    for (std::size_t stage = 0; stage < stages; ++stage) {
        const Time end = std::max(ready, free[stage] + setups[stage]) + durations[stage];
        after[stage] = end;
        ready = end + waits[stage];
    }
}

void SetupSequence::completeHeadsAndTails() {
    const auto count = static_cast<int>(jobs_.size());
    const std::size_t stages = stages_;
    for (; validHeads_ < count; ++validHeads_) {
        Time* row = &heads_[validHeads_ * stages];
        append(row, jobAt(validHeads_ - 1), jobs_[validHeads_], row + stages);
    }
    for (; validTails_ < count; ++validTails_) {
        const JobId job = jobs_[count - 1 - validTails_];
        const Time* setups = changeovers(job, jobAt(count - validTails_));
        const Time* durations = &durations_[job * stages];
        const Time* waits = &waits_[job * stages];
        Time* row = &tails_[validTails_ * stages];
        Time rest = 0;
        for (std::size_t stage = stages; stage-- > 0;) {
            rest = std::max(rest + waits[stage], row[stage] + setups[stage]) + durations[stage];
            row[stages + stage] = rest;
        }
    }
}

Time SetupSequence::makespanWith(JobId job, int position, Time toBeat) const {
    const std::size_t stages = stages_;
    const Time* heads = &heads_[position * stages];
    const Time* tails = &tails_[(jobs_.size() - position) * stages];
    const Time* before = changeovers(jobAt(position - 1), job);
    const Time* after = changeovers(job, jobAt(position));
    const Time* durations = &durations_[job * stages];
    const Time* waits = &waits_[job * stages];
    Time ready = 0;
    Time longest = 0;
    for (std::size_t stage = 0; stage < stages && longest < toBeat; ++stage) {
        const Time end = std::max(ready, heads[stage] + before[stage]) + durations[stage];
        longest = std::max(longest, end + after[stage] + tails[stage]);
        ready = end + waits[stage];
    }
    return longest;
}

Time SetupSequence::makespanWith(std::span<const JobId> block, int position, Time toBeat) {
    const Time* free = &heads_[position * stages_];
    JobId last = jobAt(position - 1);
    for (const JobId job : block) {
        append(free, std::exchange(last, job), job, row_.data());
        free = row_.data();
    }
    const Time* tails = &tails_[(jobs_.size() - position) * stages_];
    const Time* after = changeovers(last, jobAt(position));
    Time longest = 0;
    for (std::size_t stage = 0; stage < stages_ && longest < toBeat; ++stage) {
        longest = std::max(longest, free[stage] + after[stage] + tails[stage]);
    }
    return longest;
}

SetupSequence::Insertion SetupSequence::bestInsertion(std::span<const JobId> block, int firstToTry,
                                                      Time toBeat) {
    completeHeadsAndTails();
    const auto count = static_cast<int>(jobs_.size());
    Insertion best{firstToTry, toBeat};
    for (int tried = 0, position = firstToTry; tried <= count;
         ++tried, position = position < count ? position + 1 : 0) {
        const Time found = block.size() == 1 ? makespanWith(block.front(), position, best.makespan)
                                             : makespanWith(block, position, best.makespan);
        if (found < best.makespan) {
            best = {position, found};
        }
    }
    return best;
}

Time SetupSequence::makespan() {
    completeHeadsAndTails();
    return heads_[(jobs_.size() + 1) * stages_ - 1];
}

Schedule SetupSequence::schedule() {
    completeHeadsAndTails();
    std::vector<ScheduledTask> tasks;
    for (std::size_t stage = 0; stage < stages_; ++stage) {
        for (std::size_t position = 0; position < jobs_.size(); ++position) {
            const JobId job = jobs_[position];
            const Time end = heads_[(position + 1) * stages_ + stage];
            tasks.push_back(
                {job, static_cast<StageId>(stage), end - durations_[job * stages_ + stage], end, {{0, 1}}});
        }
    }
    return Schedule(std::move(tasks));
}

} // namespace cdads
