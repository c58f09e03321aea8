#include "core/update/shop_floor.h"

#include "core/edit/counterparts.h"
#include "core/edit/progress_edits.h"
#include "core/edit/task_edits.h"
#include "core/io/base/joined.h"
#include "core/io/table/reported_work.h"
#include "core/update/value_text.h"

#include <algorithm>

namespace cdads {
namespace {

std::string progressInWords(const std::optional<WorkRecord>& record, const StageData& stage,
                            const ValueText& text) {
    if (!record) {
        return "not begun";
    }
    std::string words = "started " + text.moment({record->start, record->startDate}, DateKind::WorkStart);
    if (record->state == WorkState::Started) {
        words += record->remaining ? ", " + text.duration(*record->remaining) + " left" : "";
    } else {
        words += (record->state == WorkState::Done ? ", done " : ", stopped ") +
                 text.moment({*record->end, record->endDate}, DateKind::WorkEnd);
    }
    if (stage.processors > 1) {
        words += " on " + joined(record->processors, ", ",
                                 [&](int processor) { return ValueText::machineName(stage, processor); });
    }
    return record->reported ? words : "assumed: " + words;
}

} // namespace

void followShopFloor(InstanceData& plan, const Instance& before, const TableContents& contents,
                     const UpdateChoices& choices, std::vector<PlanChange>& changes, Notes& notes) {
    const ValueText text(plan, choices);
    const Schedule* schedule = choices.schedule.get();
    const Instance stated(plan, before.scale());
    const Schedule planned = schedule != nullptr && !contents.reports.empty()
                                 ? formerPlaces(stated, before, *schedule)
                                 : Schedule();
    const std::vector<NewProgress> news =
        recordReports(plan, contents.reports, planned, stated.scale(), notes);
    for (const NewProgress& progress : news) {
        const auto [job, stage] = progress.task;
        changes.push_back({{ChangeKind::Progress, job, stage},
                           ValueText::jobName(plan, job),
                           ValueText::stageName(plan, stage),
                           progressInWords(progress.before, plan.stages[stage], text),
                           progressInWords(progress.after, plan.stages[stage], text)});
    }
    GivenWay given;
    if (!news.empty()) {
        // Where every stage reports, silence means that a task has not begun.
        const bool isComplete =
            std::ranges::count(contents.stages, true, &StageContents::hasProgress) == std::ssize(plan.stages);
        given = giveWayToFacts(plan, before, schedule,
                               isComplete ? UnreportedWork::NotDone : UnreportedWork::AsPlanned);
    } else if (!changes.empty()) {
        given.unpinned = releasePinsInTheWay(plan, before, schedule, YieldingPins::All);
        // A pin in the past stands for work that has begun. It becomes a record, which no longer clashes.
        if (std::ranges::any_of(given.unpinned,
                                [&](TaskRef task) { return hasBegun(stated.data(), task); })) {
            plan = stated.data();
            given = giveWayToFacts(plan, before, schedule);
        }
    }
    if (given.hasNowMoved) {
        notes.add(0, "now has moved on to the latest report, " + text.moment({plan.now}, DateKind::WorkEnd));
    }
    for (const TaskRef task : given.unpinned) {
        const std::vector<PinData>& pins = stated.data().jobs[task.job].pins;
        if (const auto pin = std::ranges::find(pins, task.stage, &PinData::stage); pin != pins.end()) {
            changes.push_back({{ChangeKind::Unpinned, task.job, task.stage},
                               ValueText::jobName(plan, task.job),
                               ValueText::stageName(plan, task.stage) + " can no longer start at " +
                                   text.moment({pin->start}, DateKind::WorkStart)});
        }
    }
}

} // namespace cdads
