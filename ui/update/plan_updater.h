#pragma once

#include "core/update/plan_update.h"
#include "ui/import/table_import.h"
#include "ui/update/source_watch.h"

namespace cdads::ui {

class NoticeBar;
class Workbench;

/// Every way in which a newer table gets into the open plan. Each is one step of undo.
class PlanUpdater final : public QObject {
    Q_OBJECT

public:
    /// The offer to update has a bar of its own, since it must outlast edits and other messages.
    PlanUpdater(PlanDocument& document, Workbench& workbench, NoticeBar& notices, NoticeBar& offers,
                QWidget& window);

    void chooseFile();
    void updateFrom(const QString& path);
    /// Copied cells with their titles, in any layout that can be imported.
    void pasteTable(const QString& text);
    /// Rows in the layout of the table of jobs. It asks only if more is lost than those rows show.
    void pasteRows(const JobTable& rows, PastedRows covered);

signals:
    /// The user has accepted the offer.
    void updateWanted(const QString& path);
    void noted(const QString& note);

private:
    /// Reports what `steps` throws.
    void attempt(const std::function<void()>& steps);
    void updateFromTable(const QString& name, const std::function<TableImport()>& read);
    /// False if the user cancels.
    bool askHowToRead(const QString& name, TableImport& table);
    /// Shows the preview, makes the update if the user wants it, and returns the dialog's result.
    int review(const QString& name, const TableImport& table);
    UpdateChoices usualChoices() const;
    /// Nothing if the user cancels.
    std::optional<PlanUpdate> compare(const JobTable& table, const UpdateChoices& choices);
    /// `file` is null for pasted cells.
    void commit(const QString& step, PlanUpdate update, const TableImport* file);

    PlanDocument& document_;
    Workbench& workbench_;
    NoticeBar& notices_;
    QWidget& window_;
    SourceWatch watch_;
};

} // namespace cdads::ui
