#include "ui/editor/stage_rule_model.h"

#include "core/io/base/numbers.h"
#include "core/model/input_error.h"
#include "core/model/validation.h"
#include "ui/style/colours.h"
#include "ui/style/wording.h"

#include <QCollator>
#include <QGuiApplication>

namespace cdads::ui {

void StageRuleModel::setStage(StageId stage) {
    stage_ = stage;
    reload();
}

std::optional<Decimal> StageRuleModel::readTime(std::string_view text, Notes& notes) {
    text = trimmed(text);
    if (text.empty() || text == "-" || text == "\u2013") {
        return std::nullopt;
    }
    const ParsedDecimal time = readNumber(text, Wording::decimalMark());
    if (time.rounded) {
        notes.addRounding(0, text);
    }
    return validTime(time.value);
}

QString StageRuleModel::timeText(Decimal time) {
    return QString::fromStdString(time.toString(std::string(1, Wording::decimalMark())));
}

QString StageRuleModel::machineName(int processor) const {
    return Wording::name(plan_->processorName(stage_, processor));
}

std::function<bool(const std::string&, const std::string&)> StageRuleModel::familyOrder() {
    return [order = Wording::naturalOrder()](const std::string& one, const std::string& other) {
        return order(QString::fromStdString(one), QString::fromStdString(other));
    };
}

QVariant StageRuleModel::textCell(const QString& text, int role, bool isMuted) {
    if (role == Qt::ForegroundRole && isMuted) {
        return Colours(QGuiApplication::palette()).mutedText;
    }
    return role == Qt::DisplayRole || role == Qt::EditRole ? text : QVariant();
}

QVariant StageRuleModel::jobCell(JobId job, int role) const {
    const QString name = Wording::name(plan_->jobName(job));
    const bool skips = taskOf(job).duration.isZero();
    if (role == Qt::ToolTipRole) {
        return Wording::plainToolTip(skips ? tr("%1 skips this stage").arg(name) : name);
    }
    return textCell(name, role, skips);
}

const PlanTableModel::Kind& StageRuleModel::kind() const {
    static const Kind fixedRows;
    return fixedRows;
}

QString StageRuleModel::rowName(int row) const {
    return row < itemCount()
               ? QString::fromStdString(inQuotes(cell(row, 0, Qt::DisplayRole).toString().toStdString()))
               : PlanTableModel::rowName(row);
}

void StageRuleModel::study(const std::shared_ptr<const Instance>& plan) {
    plan_ = plan;
    stage_ = std::min(stage_, plan->stageCount() - 1);
    derive();
}

} // namespace cdads::ui
