#include "core/generation/window.h"

#include "core/generation/free_times.h"

#include <algorithm>

namespace cdads {

WindowCut::WindowCut(const Instance& instance, const Timetable& timetable, int begin, int end,
                     const Interruption& interruption)
    : WindowCut(instance, Surroundings(), timetable, {begin, end}, interruption) {}

WindowCut::WindowCut(const Instance& instance, const Surroundings& surroundings, const Timetable& timetable,
                     WindowEdges edges, const Interruption& interruption)
    : instance_(instance), timetable_(timetable), goesOn_(instance.jobCount()) {
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        if (interrupts(interruption)) {
            return;
        }
        std::vector<JobId> jobs = startOrder(instance, timetable.starts, stage);
        // A stage that many jobs skip gives the same share of its order.
        const auto scaled = [visitors = static_cast<int>(jobs.size()), &instance](int position) {
            return std::clamp(position, 0, instance.jobCount()) * visitors / instance.jobCount();
        };
        orders_.push_back({std::move(jobs), scaled(edges.begin), scaled(edges.end)});
    }
    if (edges.timedBy) {
        cutAtTimesOf(*edges.timedBy);
    }
    widenOverOvertakers();

    window_.stages.resize(instance.stageCount());
    std::vector<Time> ready = surroundings.releasesOf(instance.jobCount());
    std::vector<Time> tails(instance.jobCount(), 0);
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        if (interrupts(interruption)) {
            return;
        }
        placeBefore(stage, surroundings.busyAt(stage), ready);
        sumUpAfter(stage, tails);
    }
    fillSlots(ready, std::move(tails));
}

Timetable WindowCut::rejoin(std::span<const Time> ends, Time makespan) const {
    Timetable joined{timetable_.starts, makespan};
    for (StageId stage = 0; stage < instance_.stageCount(); ++stage) {
        const std::span<Time> starts = joined.starts.at(stage);
        const Window::Stage& inside = window_.stages[stage];
        for (const int slot : inside.order) {
            starts[window_.jobs[slot]] =
                ends[stage * window_.jobs.size() + slot] - inside.tasks[slot].duration;
        }
        for (const JobId job : orders_[stage].after()) {
            starts[job] += makespan - timetable_.makespan;
        }
    }
    return joined;
}

void WindowCut::cutAtTimesOf(StageId timing) {
    const Order& edges = orders_[timing];
    const Time from = edges.before().empty() ? -never : timetable_.starts.at(timing)[edges.before().back()];
    const Time to = edges.after().empty() ? never : timetable_.starts.at(timing)[edges.after().front()];
    for (StageId stage = 0; stage < instance_.stageCount(); ++stage) {
        Order& order = orders_[stage];
        const auto positionAt = [&](Time time) {
            return static_cast<int>(
                std::ranges::lower_bound(order.jobs, time, {},
                                         [&](JobId job) { return timetable_.starts.at(stage)[job]; }) -
                order.jobs.begin());
        };
        order.begin = positionAt(from);
        order.end = positionAt(to);
    }
}

/// A task before the window needs all of its job's earlier tasks there too; and likewise after it.
void WindowCut::widenOverOvertakers() {
    std::vector<bool> entered(instance_.jobCount(), false);
    const auto hasEntered = [&entered](JobId job) -> bool { return entered[job]; };
    for (Order& order : orders_) {
        const std::span<const JobId> before = order.before();
        order.begin = static_cast<int>(std::ranges::find_if(before, hasEntered) - before.begin());
        for (const JobId job : std::span(order.jobs).subspan(order.begin)) {
            entered[job] = true;
        }
    }
    entered.assign(entered.size(), false);
    for (auto order = orders_.rbegin(); order != orders_.rend(); ++order) {
        const std::span<const JobId> after = order->after();
        order->end += static_cast<int>(after.rend() - std::find_if(after.rbegin(), after.rend(), hasEntered));
        for (const JobId job : std::span(order->jobs).first(order->end)) {
            entered[job] = true;
        }
    }
}

void WindowCut::placeBefore(StageId stage, std::span<const BusyPeriod> busy, std::vector<Time>& ready) {
    FreeTimes free(instance_.processors(stage));
    for (const JobId job : orders_[stage].before()) {
        const Task& task = instance_.task(job, stage);
        timetable_.starts.at(stage)[job] = free.place(ready[job], task.duration, task.size, busy);
        ready[job] = timetable_.starts.at(stage)[job] + task.duration;
    }
    window_.stages[stage].freeFrom = free.times();
    window_.stages[stage].busy.assign(
        std::ranges::upper_bound(busy, free.times().front(), {}, &BusyPeriod::to), busy.end());
}

/// From the last start back: a task adds its size to what is needed before it ends.
void WindowCut::sumUpAfter(StageId stage, std::vector<Time>& tails) {
    std::vector<Time>& needed = window_.stages[stage].neededFor;
    needed.assign(instance_.processors(stage), 0);
    const std::span<const JobId> after = orders_[stage].after();
    for (auto job = after.rbegin(); job != after.rend(); ++job) {
        const Task& task = instance_.task(*job, stage);
        const Time tail = timetable_.makespan - timetable_.starts.at(stage)[*job];
        const auto notBeside = std::ranges::lower_bound(needed, tail - task.duration, std::greater());
        std::copy_backward(needed.begin(), notBeside, notBeside + task.size);
        std::fill_n(needed.begin(), task.size, tail);
        tails[*job] = std::max(tails[*job], tail);
        goesOn_[*job] = true;
    }
    // Processors that are taken when the first of these tasks starts serve neither side.
    const std::vector<BusyPeriod>& busy = window_.stages[stage].busy;
    const Time edge = timetable_.makespan - needed.front();
    if (const auto period = std::ranges::upper_bound(busy, edge, {}, &BusyPeriod::to);
        !after.empty() && period != busy.end() && period->from <= edge) {
        std::shift_right(needed.begin(), needed.end(), period->size);
        std::fill_n(needed.begin(), period->size, 0);
    }
}

void WindowCut::fillSlots(const std::vector<Time>& ready, std::vector<Time> tails) {
    constexpr int outside = -1;
    std::vector<int> slotOf(instance_.jobCount(), outside);
    for (const Order& order : orders_) {
        for (const JobId job : order.inside()) {
            if (slotOf[job] == outside) {
                slotOf[job] = static_cast<int>(window_.jobs.size());
                window_.jobs.push_back(job);
                window_.ready.push_back(ready[job]);
            }
        }
    }
    for (StageId stage = instance_.stageCount() - 1; stage >= 0; --stage) {
        Window::Stage& inside = window_.stages[stage];
        inside.tasks.resize(window_.jobs.size());
        for (const JobId job : orders_[stage].inside()) {
            const Task& task = instance_.task(job, stage);
            inside.order.push_back(slotOf[job]);
            inside.tasks[slotOf[job]] = {task.duration, tails[job], task.size};
            tails[job] += task.duration;
        }
    }
    for (JobId job = 0; job < instance_.jobCount(); ++job) {
        window_.leastMakespan = std::max(window_.leastMakespan, ready[job] + tails[job]);
    }
}

} // namespace cdads
