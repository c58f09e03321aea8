#include "ui/document/plan_document.h"

#include "core/constraints/plan_bounds.h"
#include "core/edit/counterparts.h"
#include "core/edit/progress_edits.h"
#include "core/io/base/files.h"
#include "core/io/base/fingerprint.h"
#include "core/io/json/instance_json.h"
#include "core/model/input_error.h"
#include "ui/document/plan_command.h"

#include <QFileInfo>

namespace cdads::ui {

PlanDocument::PlanDocument(QObject* parent) : QObject(parent) {
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &PlanDocument::stateChanged);
    connect(&undoStack_, &QUndoStack::indexChanged, this, &PlanDocument::stateChanged);
}

PlanDocument::~PlanDocument() {
    // The stack emits signals from its destructor, when its listeners may be half destroyed.
    undoStack_.blockSignals(true);
}

void PlanDocument::open(InstanceData data, PlanOrigin origin) {
    open(std::move(data), std::move(origin), {});
}

void PlanDocument::open(InstanceData data, PlanOrigin origin, const SavedWork& work) {
    replace(std::make_shared<const Instance>(std::move(data)), std::move(origin), work);
}

void PlanDocument::close() {
    replace(nullptr, {}, {});
}

void PlanDocument::edit(const QString& name, const Change& change) {
    std::shared_ptr<const Instance> changed = preview(change);
    if (changed->data() != instance_->data()) {
        emit aboutToEdit(*changed);
        commit(name, changed, schedules_.following(*instance_, *changed));
    }
}

void PlanDocument::commit(const QString& name, std::shared_ptr<const Instance> instance,
                          PlanSchedules schedules) {
    undoStack_.push(new PlanCommand(name, *this, std::move(instance), std::move(schedules)));
}

void PlanDocument::commitUpdate(const QString& name, std::shared_ptr<const Instance> instance,
                                PlanSchedules schedules, std::shared_ptr<const TableSource> source) {
    auto* step = new PlanCommand(name, *this, std::move(instance), std::move(schedules));
    step->setSource(std::move(source));
    undoStack_.push(step);
}

void PlanDocument::commitSearch(const QString& name, const Result& result) {
    PlanSchedules found{result, ScheduleOrigin::Search, {}, schedules_.kept};
    // Once the shop works to the plan, every move matters.
    if (schedules_.current && instance_->now() > 0) {
        found.moved = changedTasks(*instance_, *result.schedule, *instance_, *schedules_.current->schedule);
    }
    auto* step = new PlanCommand(name, *this, instance_, std::move(found));
    step->markAsSearch();
    hasUncommittedResult_ = false;
    undoStack_.push(step);
}

void PlanDocument::adoptQuickSchedule(const Result& result) {
    schedules_ = {result, ScheduleOrigin::Quick, {}, schedules_.kept};
}

bool PlanDocument::isModified() const {
    if (origin_.isUsersOwn || undoStack_.cleanIndex() < 0) {
        return hasUncommittedResult_ || !undoStack_.isClean();
    }
    const int first = std::min(undoStack_.cleanIndex(), undoStack_.index());
    for (int step = first; step < std::max(undoStack_.cleanIndex(), undoStack_.index()); ++step) {
        if (!static_cast<const PlanCommand*>(undoStack_.command(step))->isSearch()) {
            return true;
        }
    }
    return false;
}

void PlanDocument::markModified() {
    hasUncommittedResult_ = true;
    emit stateChanged();
}

std::shared_ptr<const Instance> PlanDocument::preview(const Change& change) const {
    InstanceData data = instance_->data();
    try {
        change(data);
        releasePinsInTheWay(data, *instance_,
                            schedules_.current ? schedules_.current->schedule.get() : nullptr,
                            YieldingPins::HeldByNow);
        auto changed = std::make_shared<const Instance>(std::move(data));
        // A plan whose pins conflict already must stay open to every edit.
        if (schedules_.current) {
            refusePinConflicts(*changed);
        }
        return changed;
    } catch (const NoSchedule& conflict) {
        throw InputError(conflict.what());
    }
}

void PlanDocument::saveAs(const QString& path) {
    const std::string bytes = writeInstanceJson(instance_->data());
    writeFile(QFileInfo(path).filesystemFilePath(), bytes);
    markSaved(path, bytes);
}

void PlanDocument::markSaved(const QString& path, std::string_view bytes) {
    origin_ = {.title = QFileInfo(path).fileName(),
               .savePath = path,
               .suggestedPath = path,
               .fingerprint = Fingerprint().add(bytes).value(),
               .isUsersOwn = true};
    hasUncommittedResult_ = false;
    undoStack_.setClean();
    emit stateChanged();
}

void PlanDocument::replace(std::shared_ptr<const Instance> instance, PlanOrigin origin,
                           const SavedWork& work) {
    instance_ = std::move(instance);
    schedules_ = PlanSchedules::ofFile(instance_, work);
    storedSettings_ = work.solver;
    source_ = work.source ? std::make_shared<const TableSource>(*work.source) : nullptr;
    hasUncommittedResult_ = false;
    origin_ = std::move(origin);
    undoStack_.clear();
    // Each step holds a schedule; this keeps them within about a gigabyte.
    undoStack_.setUndoLimit(instance_ ? 10'000'000 / std::max(instance_->taskCount(), 1'000) : 0);
    if (origin_.unsaved) {
        undoStack_.resetClean();
    } else {
        // Clearing a stack that is already empty leaves it modified.
        undoStack_.setClean();
    }
    emit replaced();
    emit stateChanged();
}

void PlanDocument::setState(std::shared_ptr<const Instance> instance, PlanSchedules& schedules) {
    std::swap(schedules_, schedules);
    instance_ = std::move(instance);
    emit edited();
}

} // namespace cdads::ui
