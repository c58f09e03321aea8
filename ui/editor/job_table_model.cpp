#include "ui/editor/job_table_model.h"

#include "core/io/base/numbers.h"
#include "ui/document/plan_edits.h"
#include "ui/style/colours.h"
#include "ui/style/icons.h"
#include "ui/style/wording.h"

#include <QGuiApplication>
#include <QPainter>
#include <QPixmap>

namespace cdads::ui {

const PlanTableModel::Kind& JobTableModel::kind() const {
    static const Kind jobs{tr("New job…"),
                           tr("Add Job"),
                           tr("Remove Jobs"),
                           tr("Move Job"),
                           tr("A plan needs at least one job."),
                           insertJob,
                           removeJob,
                           swapJobs};
    return jobs;
}

QString JobTableModel::columnTitle(int column) const {
    return column == 0 ? tr("Job") : Wording::stage(instance(), column - 1);
}

QString JobTableModel::columnHelp(int column) const {
    if (column == 0) {
        return tr("The job's name");
    }
    return tr("%1\nProcessors: %2\nType 7 for a duration, or 7 x2 if the task holds two processors.\n"
              "Leave the cell empty if the job skips this stage.")
        .arg(columnTitle(column), QString::number(instance().processors(column - 1)));
}

QString JobTableModel::editName(int column) const {
    return column == 0 ? tr("Rename Job") : tr("Change Task");
}

QVariant JobTableModel::cell(int row, int column, int role) const {
    if (column == 0 && role == Qt::ToolTipRole) {
        return Wording::plainToolTip(Wording::job(instance(), row));
    }
    if (const Pin* pin = column > 0 ? instance().pin(row, column - 1) : nullptr) {
        if (role == Qt::DecorationRole || role == Qt::ToolTipRole) {
            return role == Qt::ToolTipRole
                       ? QVariant(Wording::plainToolTip(
                             tr("Pinned at %1").arg(Wording::moment(instance(), pin->start, Edge::Start))))
                       : icon("pin");
        }
    }
    if (role != Qt::DisplayRole && role != Qt::EditRole) {
        return {};
    }
    if (column == 0) {
        return QString::fromStdString(instance().jobName(row)).simplified();
    }
    QString text = QString::fromStdString(
        writeTaskCell(instance().data().jobs[row].tasks[column - 1], Wording::decimalMark()));
    return role == Qt::DisplayRole ? text.replace('x', u'×') : text;
}

void JobTableModel::setColouring(std::shared_ptr<const Colouring> colouring) {
    colouring_ = std::move(colouring);
    if (itemCount() > 0) {
        emit headerDataChanged(Qt::Vertical, 0, itemCount() - 1);
    }
}

QVariant JobTableModel::rowDecoration(int row) const {
    QPixmap swatch(12, 12);
    const QColor fill = colouring_->colourOfJob(instance(), row);
    QPainter painter(&swatch);
    fillEdged(painter, swatch.rect(), fill, Colours(QGuiApplication::palette()).edgeOf(fill));
    painter.end();
    return swatch;
}

void JobTableModel::writeCell(InstanceData& data, int row, int column, const std::string& text,
                              Notes& notes) const {
    if (column == 0) {
        data.jobs[row].name = trimmed(text);
    } else {
        data.jobs[row].tasks[column - 1] =
            readTaskCell(text, data.stages[column - 1].processors, Wording::decimalMark(), notes);
    }
}

} // namespace cdads::ui
