#include "ui/workbench/plan_fields.h"

#include "core/io/base/dates.h"
#include "ui/style/machine_names.h"
#include "ui/style/wording.h"
#include "ui/workbench/date_picker.h"
#include "ui/workbench/form_dialog.h"

#include <QComboBox>
#include <QLineEdit>
#include <QRegularExpression>

namespace cdads::ui {
namespace {

constexpr const char* shownDayProperty = "shownDay";

} // namespace

QLineEdit* PlanFields::addTime(const QString& label, const QString& name, const PlanTime& time,
                               DateKind kind) const {
    QLineEdit* field = dialog_.addText(label, name, {});
    showTime(*field, time, kind);
    if (const std::optional<Moment> now = plan_.momentAt(plan_.now(), Edge::Start)) {
        DatePicker::addTo(*field, *now);
    }
    return field;
}

void PlanFields::showTime(QLineEdit& field, const PlanTime& time, DateKind kind) const {
    field.setText(
        QString::fromStdString(writePlanDate(time, plan_.calendar(), kind, Wording::decimalMark())));
    if (const std::optional<TypedDate> date = dateOf(time, plan_.calendar(), kind)) {
        field.setProperty(shownDayProperty, QString::fromStdString(dayText(dayOf(date->moment))));
    }
}

PlanTime PlanFields::readTime(QLineEdit& field, DateKind kind) const {
    static const QRegularExpression timeOfDay(R"(^\s*\d{1,2}:\d\d\s*$)");
    const QString day = field.property(shownDayProperty).toString();
    const QString typed =
        timeOfDay.match(field.text()).hasMatch() ? (day + ' ' + field.text().trimmed()) : field.text();
    return dialog_.read(field, typed, [&](const std::string& text) {
        return readPlanDate(text, plan_.calendar(), kind, Wording::decimalMark());
    });
}

Time PlanFields::readTicks(QLineEdit& field) const {
    const Decimal time = readTime(field, DateKind::WorkStart).work;
    const int finer = time.decimals() - plan_.scale().decimals();
    return finer > 0 ? divideRoundingUp(time.digits(), powerOfTen(finer)) : plan_.scale().toTicks(time);
}

void PlanFields::listProcessors(QComboBox& box, const QString& otherwise, StageId stage, int size) const {
    box.clear();
    box.addItem(otherwise);
    const auto nameOf = [&](int processor) { return machineNames(plan_, stage, {{processor, 1}}).left(40); };
    for (int first = 0; first + size <= plan_.processors(stage); ++first) {
        box.addItem(size == 1 ? nameOf(first) : nameOf(first) + " – " + nameOf(first + size - 1));
    }
}

QComboBox* PlanFields::addStages(const QString& label, const QString& name, StageId chosen) const {
    auto* box = new QComboBox;
    for (StageId stage = 0; stage < plan_.stageCount(); ++stage) {
        box->addItem(Wording::stage(plan_, stage).left(60));
    }
    box->setCurrentIndex(chosen);
    dialog_.addField(label, box, name);
    return box;
}

} // namespace cdads::ui
