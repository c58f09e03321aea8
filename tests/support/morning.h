#pragma once

#include "core/model/instance.h"

namespace cdads::testing {

/// A saw with two machines and one painter at time 50, with every kind of recorded work:
///
///     Saw 1   SO-1 done 0-30, SO-2 done 20-40 (they overlap), SO-3 running from 40, down 55-65, until 90
///     Saw 2   SO-4 interrupted 0-20, SO-5 done at 30 in no time, the rest of SO-4 60-80
///     Paint   changeover 45-55, SO-1 55-75 (held by "now"), SO-2 80-100 (pinned, and late), SO-4 100-120
inline InstanceData morningPlan() {
    const auto job = [](const char* name, int saw, int paint, WorkState state, int start,
                        std::optional<int> end, int machine) {
        return JobData{.name = name,
                       .tasks = {{Decimal(saw)}, {Decimal(paint)}},
                       .family = "Red",
                       .progress = {{.state = state,
                                     .start = Decimal(start),
                                     .end = end ? std::optional(Decimal(*end)) : std::nullopt,
                                     .processors = {machine}}}};
    };
    InstanceData data{.timeUnit = "min",
                      .stages = {{"Saw", 2, {{0, Decimal(55), Decimal(65)}}}, {"Paint", 1}},
                      .jobs = {job("SO-1", 20, 20, WorkState::Done, 0, 30, 0),
                               job("SO-2", 20, 20, WorkState::Done, 20, 40, 0),
                               job("SO-3", 40, 0, WorkState::Started, 40, std::nullopt, 0),
                               job("SO-4", 40, 20, WorkState::Interrupted, 0, 20, 1),
                               job("SO-5", 10, 0, WorkState::Done, 30, 30, 1)},
                      .now = Decimal(50)};
    data.stages[1].changeovers = {{"", "Red", Decimal(10)}};
    data.jobs[0].pins = {{1, Decimal(55), {0}, true}};
    data.jobs[1].pins = {{1, Decimal(80), {0}}};
    data.jobs[1].due = Decimal(90);
    data.jobs[3].due = Decimal(120);
    data.jobs[3].progress.front().remaining = Decimal(20);
    return data;
}

inline Schedule morningSchedule(const Instance& instance) {
    std::vector<ScheduledTask> tasks{{3, 0, 60, 80, {{1, 1}}},
                                     {0, 1, 55, 75, {{0, 1}}},
                                     {1, 1, 80, 100, {{0, 1}}},
                                     {3, 1, 100, 120, {{0, 1}}}};
    tasks.insert(tasks.end(), instance.recorded().begin(), instance.recorded().end());
    return Schedule(std::move(tasks));
}

} // namespace cdads::testing
