#include "core/proof/supply.h"

#include <utility>

namespace cdads {

Supply::Supply(const Instance& instance, const IdleQuestion& question, const Interruption& interruption)
    : instance_(instance), question_(question), interruption_(interruption), width_(question.stage + 1),
      waits_(question.stage) {}

void Supply::push(JobId job) {
    jobs_.push_back(job);
    for (StageId stage = 0; stage < width_; ++stage) {
        tasks_.push_back(instance_.task(job, stage));
    }
    earliest_.resize(tasks_.size());
    latest_.resize(tasks_.size());
}

void Supply::pop() {
    jobs_.pop_back();
    tasks_.resize(jobs_.size() * width_);
    earliest_.resize(tasks_.size());
    latest_.resize(tasks_.size());
}

bool Supply::canKeep(Time idle, Until until) {
    std::ranges::for_each(waits_, &std::vector<Wait>::clear);
    // For each overload on the way, the waits that are left to try. The last of them is in force.
    std::vector<std::vector<Wait>> choices;
    while (!(wasInterrupted_ = wasInterrupted_ || interrupts(interruption_))) {
        if (timeForward(idle) && (until == Until::LastStart || idleUntilHorizon() <= idle) &&
            timeBackward()) {
            std::optional<std::vector<Wait>> choice = tightestChoice();
            if (!choice) {
                return true;
            }
            if (!choice->empty()) {
                waits_[choice->back().first % width_].push_back(choice->back());
                choices.push_back(std::move(*choice));
                continue;
            }
        }
        for (; !choices.empty() && choices.back().size() == 1; choices.pop_back()) {
            waits_[choices.back().back().first % width_].pop_back();
        }
        if (choices.empty()) {
            return false;
        }
        choices.back().pop_back();
        waits_[choices.back().back().first % width_].back() = choices.back().back();
    }
    return false;
}

/// A wait is only ever added between tasks that overlap, so the waits form no cycle.
bool Supply::timeForward(Time idle) {
    const auto count = static_cast<int>(tasks_.size());
    for (StageId stage = 0; stage < width_; ++stage) {
        for (int index = stage; index < count; index += width_) {
            earliest_[index] = stage == 0 ? 0 : earliest_[index - 1] + tasks_[index - 1].duration;
        }
        for (bool changed = stage < question_.stage; std::exchange(changed, false);) {
            for (const auto [first, second] : waits_[stage]) {
                if (const Time end = earliest_[first] + tasks_[first].duration; end > earliest_[second]) {
                    earliest_[second] = end;
                    changed = true;
                }
            }
        }
    }
    return idle >= 0 && timeLastStage(idle);
}

bool Supply::timeLastStage(Time idle) {
    now_ = idle_ = 0;
    running_.clear();
    for (int index = question_.stage; index < std::ssize(tasks_); index += width_) {
        const Task& task = tasks_[index];
        earliest_[index] = std::max(earliest_[index], whenFree(task.size));
        latest_[index] = latestStartWithin(idle);
        if (earliest_[index] > latest_[index]) {
            return false;
        }
        advanceTo(earliest_[index]);
        const Running started{now_ + task.duration, task.size, question_.weights.ofSize[task.size]};
        running_.insert(std::ranges::upper_bound(running_, started.end, {}, &Running::end), started);
    }
    return true;
}

Time Supply::whenFree(int size) const {
    int free = instance_.processors(question_.stage);
    for (auto task = running_.rbegin(); task != running_.rend(); ++task) {
        if ((free -= task->size) < size) {
            return task->end;
        }
    }
    return now_;
}

/// If no other task starts until then. Delaying the tasks so far can only add idle capacity before any
/// moment.
Time Supply::latestStartWithin(Time idle) const {
    int empty = question_.weights.capacity;
    for (const Running& task : running_) {
        empty -= task.weight;
    }
    Time time = now_;
    Time left = idle - idle_;
    for (auto task = running_.begin(); task != running_.end() && (task->end - time) * empty <= left; ++task) {
        left -= (task->end - time) * empty;
        time = task->end;
        empty += task->weight;
    }
    return std::min(time + left / empty, question_.horizon - 1);
}

void Supply::advanceTo(Time time) {
    idle_ += (time - now_) * question_.weights.capacity;
    for (const Running& task : running_) {
        idle_ -= (std::min(task.end, time) - now_) * task.weight;
    }
    running_.erase(running_.begin(), std::ranges::upper_bound(running_, time, {}, &Running::end));
    now_ = time;
}

Time Supply::idleUntilHorizon() const {
    Time idle = idle_ + (question_.horizon - now_) * question_.weights.capacity;
    for (const Running& task : running_) {
        idle -= (std::min(task.end, question_.horizon) - now_) * task.weight;
    }
    return idle;
}

Time Supply::latestNextStart(Time idle) {
    std::ranges::for_each(waits_, &std::vector<Wait>::clear);
    return timeForward(idle) ? latestStartWithin(idle) : -1;
}

Time Supply::earliestNextStart(const Task& task) const {
    return std::max(task.head, whenFree(task.size));
}

bool Supply::timeBackward() {
    const auto count = static_cast<int>(tasks_.size());
    for (int index = count - 1 - width_; index >= 0; index -= width_) {
        latest_[index] = std::min(latest_[index], latest_[index + width_]);
    }
    for (StageId stage = question_.stage - 1; stage >= 0; --stage) {
        for (int index = stage; index < count; index += width_) {
            latest_[index] = latest_[index + 1] - tasks_[index].duration;
        }
        for (bool changed = true; std::exchange(changed, false);) {
            for (const auto [first, second] : waits_[stage]) {
                if (const Time start = latest_[second] - tasks_[first].duration; start < latest_[first]) {
                    latest_[first] = start;
                    changed = true;
                }
            }
        }
    }
    return std::ranges::equal(earliest_, latest_, std::less_equal());
}

/// The fewest tasks that run then and do not fit together, if there are such.
bool Supply::findOverload(StageId stage, Time time) {
    overload_.clear();
    int excess = -instance_.processors(stage);
    for (int index = stage; index < std::ssize(tasks_); index += width_) {
        if (earliest_[index] <= time && time < earliest_[index] + tasks_[index].duration) {
            overload_.push_back(index);
            excess += tasks_[index].size;
        }
    }
    if (excess <= 0) {
        return false;
    }
    std::ranges::sort(overload_, {}, [this](int index) { return std::pair(-tasks_[index].size, index); });
    while ((excess -= tasks_[overload_.back()].size) > 0) {
        overload_.pop_back();
    }
    return true;
}

/// The ways out of the overload that has the fewest, with the most relaxed one last. Nothing if there is no
/// overload.
std::optional<std::vector<Supply::Wait>> Supply::tightestChoice() {
    const auto slackOf = [this](Wait wait) {
        return latest_[wait.second] - earliest_[wait.first] - tasks_[wait.first].duration;
    };
    std::optional<std::vector<Wait>> tightest;
    std::pair<std::size_t, Time> tightness;
    std::vector<Wait> ways;
    for (int index = 0; index < std::ssize(tasks_) && !(tightest && tightest->empty()); ++index) {
        const StageId stage = index % width_;
        if (stage == question_.stage || !findOverload(stage, earliest_[index])) {
            continue;
        }
        ways.clear();
        Time mostSlack = 0;
        for (const int first : overload_) {
            for (const int second : overload_) {
                if (const Time slack = slackOf({first, second}); first != second && slack >= 0) {
                    ways.push_back({first, second});
                    mostSlack = std::max(mostSlack, slack);
                }
            }
        }
        if (!tightest || std::pair(ways.size(), mostSlack) < tightness) {
            tightness = {ways.size(), mostSlack};
            tightest = ways;
        }
    }
    if (tightest) {
        std::ranges::stable_sort(*tightest, {}, slackOf);
    }
    return tightest;
}

} // namespace cdads
