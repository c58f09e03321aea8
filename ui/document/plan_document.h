#pragma once

#include "core/model/instance.h"
#include "ui/document/plan_schedules.h"

#include <QObject>
#include <QUndoStack>

#include <functional>
#include <memory>

namespace cdads::ui {

/// Where an open plan came from.
struct PlanOrigin {
    /// For the title bar.
    QString title{};
    /// The file that Save may replace without asking; empty if there is none.
    QString savePath{};
    /// What Save As proposes.
    QString suggestedPath{};
    /// It exists nowhere else, so closing would lose it.
    bool unsaved = false;
    /// Of the bytes at `suggestedPath` when they were last read or written; unset if no file is behind it.
    std::optional<std::uint64_t> fingerprint{};
    /// Whether a search's result is worth a question before closing. Not so for examples and benchmarks.
    bool isUsersOwn = false;
    /// It was just read from a table.
    bool isImport = false;
};

/// The open plan and its history. Each edit makes a new immutable Instance, so a solver or a view can go
/// on using the one that it holds.
class PlanDocument : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(InstanceData&)>;

    explicit PlanDocument(QObject* parent = nullptr);
    ~PlanDocument() override;

    bool isOpen() const { return instance_ != nullptr; }
    /// Null while no plan is open.
    const std::shared_ptr<const Instance>& instance() const { return instance_; }
    const PlanOrigin& origin() const { return origin_; }
    const PlanSchedules& schedules() const { return schedules_; }
    /// Those that came with the plan.
    const std::optional<SolveOptions>& storedSettings() const { return storedSettings_; }
    /// The spreadsheet that it was last read or updated from; null if there is none.
    const std::shared_ptr<const TableSource>& source() const { return source_; }
    bool isModified() const;
    QUndoStack* undoStack() { return &undoStack_; }
    const QUndoStack* undoStack() const { return &undoStack_; }

    /// Starts a new history. Throws InputError, and then changes nothing.
    void open(InstanceData data, PlanOrigin origin);
    void open(InstanceData data, PlanOrigin origin, const SavedWork& work);
    void close();

    /// Applies the change as one named step of undo, and repairs the schedule. Throws InputError, also for
    /// pins that it would set against each other, and then changes nothing.
    void edit(const QString& name, const Change& change);
    /// What edit() would lead to, or throw.
    std::shared_ptr<const Instance> preview(const Change& change) const;

    /// One named step of undo to exactly this state.
    void commit(const QString& name, std::shared_ptr<const Instance> instance, PlanSchedules schedules);
    /// The same for an update from that source.
    void commitUpdate(const QString& name, std::shared_ptr<const Instance> instance, PlanSchedules schedules,
                      std::shared_ptr<const TableSource> source);
    /// The same for the end of a search.
    void commitSearch(const QString& name, const Result& result);
    /// For a plan that has no schedule. It is no step of undo.
    void adoptQuickSchedule(const Result& result);

    /// Writes instance JSON. Throws InputError.
    void saveAs(const QString& path);
    /// The plan has been written to that file, and these are its bytes.
    void markSaved(const QString& path, std::string_view bytes);
    /// A running search has found something that is no step of undo yet.
    void markModified();

signals:
    /// Another plan was opened, or the plan was closed.
    void replaced();
    /// The last moment to commit a schedule that the edit should start from.
    void aboutToEdit(const cdads::Instance& changed);
    /// By an edit, an undo or a redo.
    void edited();
    /// The title or the modified mark.
    void stateChanged();

private:
    friend class PlanCommand;
    void replace(std::shared_ptr<const Instance> instance, PlanOrigin origin, const SavedWork& work);
    /// Gives back the schedules that it had.
    void setState(std::shared_ptr<const Instance> instance, PlanSchedules& schedules);

    std::shared_ptr<const Instance> instance_;
    PlanOrigin origin_;
    PlanSchedules schedules_;
    std::optional<SolveOptions> storedSettings_;
    std::shared_ptr<const TableSource> source_;
    bool hasUncommittedResult_ = false;
    QUndoStack undoStack_;
};

} // namespace cdads::ui
