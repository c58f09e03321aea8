#include "core/constraints/stage_room.h"

#include <algorithm>
#include <numeric>

namespace cdads {

std::vector<JobId> freeJobsAt(const FixedWork& fixed, StageId stage) {
    std::vector<JobId> jobs;
    for (JobId job = 0; job < fixed.instance().jobCount(); ++job) {
        if (fixed.isFree(job, stage)) {
            jobs.push_back(job);
        }
    }
    return jobs;
}

StageRoom::StageRoom(const FixedWork& fixed, StageId stage, std::span<const Time> weights)
    : load_(fixed.load(stage)), hours_(fixed.instance().rules(stage).hours()) {
    const int processors = fixed.instance().processors(stage);
    std::vector<Time> heaviest(weights.begin(), weights.end());
    heaviest.resize(processors, 1);
    std::ranges::sort(heaviest, std::greater());
    std::partial_sum(heaviest.begin(), heaviest.end(), heaviest.begin());
    const bool areEqual = heaviest.back() == heaviest.front() * processors;
    for (std::size_t change = 0; change < load_.changes().size(); ++change) {
        const Time time = load_.changes()[change];
        const Time worked = hours_.workedBy(time);
        before_.push_back(change == 0 ? 0 : before_.back() + (worked - worked_.back()) * rates_.back());
        worked_.push_back(worked);
        // A pin that leaves its processors open takes the lightest at best.
        const int free = processors - load_.busyFrom(change);
        rates_.push_back(free == 0 ? 0 : heaviest[free - 1]);
        if (!areEqual && free < processors) {
            const ProcessorSet up = fixed.named(stage).free(time, time + 1);
            Time rate = 0;
            for (int processor = 0; processor < processors; ++processor) {
                rate += up.contains(processor) ? weights[processor] : 0;
            }
            rates_.back() = std::min(rates_.back(), rate);
        }
    }
}

Time StageRoom::before(Time time) const {
    const std::size_t change = load_.changeAt(time);
    return before_[change] + (hours_.workedBy(time) - worked_[change]) * rates_[change];
}

Time StageRoom::within(Time from, Time to, Time mostRate) const {
    if (from >= to || mostRate >= fullRate()) {
        return from < to ? before(to) - before(from) : 0;
    }
    const Time first = hours_.workedBy(from);
    const Time last = hours_.workedBy(to);
    Time room = 0;
    for (std::size_t change = load_.changeAt(from); change < rates_.size() && worked_[change] < last;
         ++change) {
        const Time end = change + 1 < rates_.size() ? std::min(last, worked_[change + 1]) : last;
        room += (end - std::max(first, worked_[change])) * std::min(mostRate, rates_[change]);
    }
    return room;
}

Time StageRoom::finish(Time start, Time work) const {
    const Time wanted = before(start) + work;
    const std::size_t last = std::ranges::lower_bound(before_, wanted) - before_.begin() - 1;
    return hours_.endAfter(worked_[last] + divideRoundingUp(wanted - before_[last], rates_[last]));
}

double StageRoom::resumeAfter(Time used) const {
    const std::size_t change = std::ranges::upper_bound(before_, used) - before_.begin() - 1;
    const Time rest = used - before_[change];
    return static_cast<double>(hours_.startAfter(worked_[change] + rest / rates_[change])) +
           static_cast<double>(rest % rates_[change]) / static_cast<double>(rates_[change]);
}

} // namespace cdads
