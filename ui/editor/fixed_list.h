#pragma once

#include "core/model/instance.h"

#include <QWidget>

#include <memory>

namespace cdads::ui {

class PlanDocument;
class ReportTable;
struct Actions;

/// Lists "now", the archive, the downtime and the user's pins, named as PlanCommands::editConstraint() takes
/// them.
class FixedList final : public QWidget {
    Q_OBJECT

public:
    FixedList(const PlanDocument& document, const Actions& actions);

signals:
    void editWanted(const QString& kind, int index);
    void removalWanted(const QList<std::pair<QString, int>>& constraints);

private:
    struct Entry {
        QString kind;
        /// Among those of its kind.
        int index;
        Time from;
        Time to;
        StageId stage;
        /// Into the plan; null unless it is downtime.
        const DowntimeData* period = nullptr;
    };

    static std::vector<Entry> entriesOf(const Instance& plan);
    static QString describe(const Instance& plan, const Entry& entry);
    static QString timeOf(const Instance& plan, const Entry& entry, Edge edge);
    void refresh();
    std::pair<QString, int> constraintOf(int item) const;

    const PlanDocument& document_;
    ReportTable* table_;
    std::shared_ptr<const std::vector<Entry>> entries_;
};

} // namespace cdads::ui
