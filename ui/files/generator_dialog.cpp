#include "ui/files/generator_dialog.h"

#include "core/model/limits.h"
#include "ui/style/label.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>

namespace cdads::ui {
namespace {

QSpinBox* makeSpinBox(const QString& name, int least, int most, int value) {
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(least, most);
    box->setValue(value);
    return box;
}

} // namespace

GeneratorDialog::GeneratorDialog(const Recipe& recipe, QWidget* parent)
    : QDialog(parent), jobs_(makeSpinBox("jobs", 1, limits::jobs, recipe.jobs)),
      stages_(makeSpinBox("stages", 1, limits::stages, recipe.stages)), type_(new QComboBox),
      seed_(makeSpinBox("seed", 0, std::numeric_limits<int>::max(), static_cast<int>(recipe.seed))) {
    setWindowTitle(tr("Generate an Instance"));
    type_->setObjectName("type");
    type_->addItems(
        {tr("From 1 to 5, drawn for each stage (Type 1)"), tr("5 at every stage (Type 2, harder)")});
    type_->setCurrentIndex(static_cast<int>(recipe.type) - 1);
    seed_->setToolTip(tr("The same seed gives the same instance"));
    auto* remark = new Label;
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* generate = buttons->addButton(tr("&Generate"), QDialogButtonBox::AcceptRole);

    auto* form = new QFormLayout(this);
    form->setSizeConstraint(QLayout::SetFixedSize);
    form->addRow(tr("&Jobs"), jobs_);
    form->addRow(tr("S&tages"), stages_);
    form->addRow(tr("&Processors"), type_);
    form->addRow(tr("&Seed"), seed_);
    form->addRow(remark);
    form->addRow(buttons);

    const auto checkSize = [this, remark, generate] {
        const bool fits = jobs_->value() * stages_->value() <= limits::tasks;
        generate->setEnabled(fits);
        remark->setTone(fits ? &Colours::mutedText : &Colours::bad);
        remark->setText(fits ? tr("Durations from 1 to 100 and random sizes, as in the paper.")
                             : tr("Jobs × stages may be at most %L1 tasks.").arg(limits::tasks));
    };
    checkSize();
    connect(jobs_, &QSpinBox::valueChanged, this, checkSize);
    connect(stages_, &QSpinBox::valueChanged, this, checkSize);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

Recipe GeneratorDialog::recipe() const {
    return {jobs_->value(), stages_->value(), static_cast<RecipeType>(type_->currentIndex() + 1),
            static_cast<std::uint64_t>(seed_->value())};
}

} // namespace cdads::ui
