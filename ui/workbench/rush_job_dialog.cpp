#include "ui/workbench/rush_job_dialog.h"

#include "core/edit/constraint_edits.h"
#include "core/edit/stage_edits.h"
#include "core/edit/stage_habits.h"
#include "core/edit/task_edits.h"
#include "core/io/base/cells.h"
#include "core/io/base/dates.h"
#include "core/io/table/typed_task.h"
#include "core/model/families.h"
#include "core/model/input_error.h"
#include "core/model/job_fields.h"
#include "core/model/time_unit.h"
#include "ui/document/workbench.h"
#include "ui/style/lateness_wording.h"
#include "ui/style/wording.h"
#include "ui/workbench/date_picker.h"

#include <QComboBox>
#include <QLineEdit>

#include <set>

namespace cdads::ui {

RushJobDialog::RushJobDialog(Workbench& workbench, std::optional<JobId> like, QWidget& window)
    : workbench_(workbench), plan_(workbench.document().instance()),
      dialog_(tr("Add Rush Job"), introduction(like), &window),
      name_(dialog_.addText(tr("&Name"), "rushName", unusedName())) {
    const InstanceData& data = plan_->data();
    const JobData model =
        like ? data.jobs[*like] : JobData{.tasks = std::vector<TaskData>(data.stages.size())};
    proposed_.tasks = model.tasks;
    std::set<std::string> sources;
    const std::optional<TimeUnit> unit = parseTimeUnit(data.timeUnit);
    const QString example = unit && unit != TimeUnit::Days
                                ? tr("Skipped; or such as 45 min, 1h, 1:30, or 1h x2")
                                : tr("Skipped; or such as 7, or 7 x2");
    if (usesJobFamilies(data)) {
        sources.emplace();
    }
    for (StageId stage = 0; stage < plan_->stageCount(); ++stage) {
        cells_.push_back(dialog_.addText(
            Wording::stage(*plan_, stage).left(30).replace('&', "&&"), QString("rushTask%1").arg(stage + 1),
            QString::fromStdString(writeTaskCell(model.tasks[stage], Wording::decimalMark())), example));
        if (!data.stages[stage].familyField.empty()) {
            sources.insert(data.stages[stage].familyField);
        }
    }
    std::ranges::for_each(sources, [&](const std::string& field) { addFamilyChoice(field, model); });
    due_ = dialog_.addText(tr("&Due"), "rushDue", {}, tr("No due date"));
    if (const std::optional<Moment> now = plan_->momentAt(plan_->now(), Edge::Start)) {
        due_->setPlaceholderText(
            tr("None; or such as %1 14:00").arg(QString::fromStdString(dayText(dayOf(*now) + 1))));
        DatePicker::addTo(*due_, *now);
    }
}

QString RushJobDialog::unusedName() const {
    QString name = tr("Rush");
    for (int number = 2; std::ranges::count(plan_->data().jobs, name.toStdString(), &JobData::name) > 0;
         ++number) {
        name = tr("Rush %1").arg(number);
    }
    return name;
}

QString RushJobDialog::introduction(std::optional<JobId> like) const {
    QString text = tr("It goes as early as the pins, downtime and the past allow, and is pinned there. "
                      "The others give way.");
    if (const QString unit = Wording::name(plan_->data().timeUnit); !unit.isEmpty()) {
        text = tr("%1 A plain number counts in %2.").arg(text, unit);
    }
    return like && plan_->hasShopRules()
               ? tr("%1 It has the machines and the waits of %2.").arg(text, Wording::job(*plan_, *like))
               : text;
}

void RushJobDialog::addFamilyChoice(const std::string& field, const JobData& like) {
    const StageData source{.familyField = field};
    std::set<std::string_view> known;
    std::ranges::for_each(plan_->data().jobs,
                          [&](const JobData& job) { known.insert(inheritedFamily(job, source)); });
    auto* box = new QComboBox;
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    // It would turn a new family "Red" into "Red oxide".
    box->setCompleter(nullptr);
    for (const std::string_view family : known) {
        box->addItem(QString::fromStdString(std::string(family)));
    }
    const std::string family(inheritedFamily(like, source));
    box->setCurrentText(QString::fromStdString(family));
    storeFamily(proposed_, field, family);
    dialog_.addField(field.empty() ? tr("&Family") : Wording::name(field).left(30).replace('&', "&&"), box,
                     QString("rushFamily%1").arg(families_.size() + 1));
    families_.push_back({field, box});
}

void RushJobDialog::storeFamily(JobData& job, const std::string& field, const std::string& family) const {
    if (field.empty()) {
        job.family = family;
        return;
    }
    std::vector<std::string> names = fieldNames(plan_->data());
    names.push_back(field);
    setField(job, names, std::ranges::find(names, field) - names.begin(), family);
}

void RushJobDialog::readInto(InstanceData& data) {
    JobData& job = data.jobs.back();
    job.name = name_->text().trimmed().toStdString();
    rounding_ = {};
    for (StageId stage = 0; stage < plan_->stageCount(); ++stage) {
        const TaskData typed =
            dialog_.read(*cells_[stage], cells_[stage]->text(), [&](const std::string& text) {
                return readTypedTask(text, plan_->processors(stage), data.timeUnit, Wording::decimalMark(),
                                     rounding_);
            });
        setDurationAndSize(data, {plan_->jobCount(), stage}, typed.duration, typed.size);
    }
    if (std::ranges::all_of(job.tasks, &Decimal::isZero, &TaskData::duration)) {
        throw InputError(tr("give it a duration at one stage at least").toStdString());
    }
    for (const auto& [field, box] : families_) {
        storeFamily(job, field, box->currentText().trimmed().toStdString());
    }
    if (!due_->text().trimmed().isEmpty()) {
        setDue(job, dialog_.read(*due_, due_->text(), [this](const std::string& text) {
            return readPlanDate(text, plan_->calendar(), DateKind::Due, Wording::decimalMark());
        }));
    }
}

QString RushJobDialog::outcomeSince(const std::optional<Solution>& before) const {
    const JobId rush = plan_->jobCount();
    QStringList sentences;
    if (const Solution* after = workbench_.solution()) {
        sentences << LatenessWording::promise(*after, rush);
        if (before && before->instance->hasDueDates()) {
            sentences << LatenessWording::change(*before, *after, rush);
        }
    }
    std::ranges::transform(rounding_.all(), std::back_inserter(sentences), &Wording::sentence);
    return sentences.join(' ');
}

std::optional<RushJobDialog::Added> RushJobDialog::run() {
    std::optional<Solution> before;
    const bool isAdded = dialog_.run([this, &before] {
        // A search may have gone on while the dialog was open.
        before = workbench_.solution() != nullptr ? std::optional(*workbench_.solution()) : std::nullopt;
        workbench_.edit(tr("Add Rush Job"), [this](InstanceData& data) {
            // As if the proposal were a job of the plan, and the dialog had changed it.
            InstanceData proposal = data;
            proposal.jobs.push_back(proposed_);
            InstanceData typed = proposal;
            readInto(typed);
            followStageHabits(typed, proposal);
            addRushJob(data, std::move(typed.jobs.back()));
        });
    });
    return isAdded ? std::optional(Added{plan_->jobCount(), outcomeSince(before)}) : std::nullopt;
}

} // namespace cdads::ui
