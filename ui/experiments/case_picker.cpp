#include "ui/experiments/case_picker.h"

#include "core/io/base/numbers.h"
#include "core/model/input_error.h"
#include "core/model/validation.h"
#include "ui/common/recent_files.h"
#include "ui/style/label.h"
#include "ui/style/wording.h"

#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSpinBox>
#include <QStackedWidget>

#include <set>

namespace cdads::ui {
namespace {

std::vector<int> countsIn(const QLineEdit& field, int (*valid)(std::int64_t)) {
    static const QRegularExpression separators("[,;\\s]+");
    try {
        std::set<int> counts;
        for (const QString& part : field.text().split(separators, Qt::SkipEmptyParts)) {
            counts.insert(valid(readWholeNumber(part.toStdString())));
        }
        if (counts.empty()) {
            throw InputError("expected whole numbers, such as 5, 10");
        }
        return {counts.begin(), counts.end()};
    } catch (const InputError& error) {
        throw InputError(field.accessibleName().toStdString() + ": " + error.what());
    }
}

} // namespace

CasePicker::CasePicker()
    : QGroupBox(tr("Instances")), source_(new QComboBox), types_(new QComboBox),
      jobs_(new QLineEdit("10, 20, 50")), stages_(new QLineEdit("2, 5, 8")), draws_(new QSpinBox),
      chosen_(new Label(tr("None chosen yet"), &Colours::mutedText)) {
    source_->setObjectName("studySource");
    source_->setAccessibleName(tr("Where the instances come from"));
    source_->addItems({tr("Draws by the paper's recipe"), tr("Files or a folder")});
    auto* pages = new QStackedWidget;
    auto* rows = new QVBoxLayout(this);
    rows->addWidget(source_);
    rows->addWidget(pages);
    pages->addWidget(makeRecipePage());
    pages->addWidget(makeFilePage());
    connect(source_, &QComboBox::currentIndexChanged, pages, &QStackedWidget::setCurrentIndex);
    connect(source_, &QComboBox::currentIndexChanged, this, &CasePicker::changed);
    connect(types_, &QComboBox::currentIndexChanged, this, &CasePicker::changed);
    connect(jobs_, &QLineEdit::textChanged, this, &CasePicker::changed);
    connect(stages_, &QLineEdit::textChanged, this, &CasePicker::changed);
    connect(draws_, &QSpinBox::valueChanged, this, &CasePicker::changed);
}

QWidget* CasePicker::makeRecipePage() {
    types_->addItems({tr("Both"), tr("1: one to five processors"), tr("2: five processors")});
    jobs_->setObjectName("studyJobs");
    jobs_->setAccessibleName(tr("Jobs"));
    jobs_->setToolTip(tr("The paper has 5, 10, 20, 50 and 100"));
    stages_->setObjectName("studyStages");
    stages_->setAccessibleName(tr("Stages"));
    draws_->setObjectName("studyDraws");
    draws_->setRange(1, 999);
    draws_->setValue(2);
    draws_->setSuffix(tr(" in each class"));
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    form->setContentsMargins({});
    form->addRow(tr("&Type"), types_);
    form->addRow(tr("&Jobs"), jobs_);
    form->addRow(tr("Sta&ges"), stages_);
    form->addRow(tr("&Draws"), draws_);
    return page;
}

QWidget* CasePicker::makeFilePage() {
    auto* files = new QPushButton(tr("Choose Files…"));
    auto* folder = new QPushButton(tr("Choose a Folder…"));
    folder->setObjectName("studyFolder");
    connect(files, &QPushButton::clicked, this, [this] {
        adopt(QFileDialog::getOpenFileNames(this, tr("Choose Instances"), RecentFiles::lastFolder()));
    });
    connect(folder, &QPushButton::clicked, this, [this] {
        adopt({QFileDialog::getExistingDirectory(this, tr("Choose a Folder of Instances"),
                                                 RecentFiles::lastFolder())});
    });
    auto* page = new QWidget;
    auto* rows = new QVBoxLayout(page);
    rows->setContentsMargins({});
    rows->addWidget(files);
    rows->addWidget(folder);
    rows->addWidget(chosen_);
    rows->addStretch();
    return page;
}

void CasePicker::adopt(const QStringList& paths) {
    if (paths.value(0).isEmpty()) {
        return;
    }
    paths_.clear();
    for (const QString& path : paths) {
        paths_.push_back(QFileInfo(path).filesystemFilePath());
    }
    chosen_->setText(paths.size() == 1 ? QFileInfo(paths.front()).fileName()
                                       : tr("%1 files").arg(paths.size()));
    chosen_->setToolTip(Wording::plainToolTip(paths.mid(0, 20).join('\n')));
    emit changed();
}

void CasePicker::focusFault() {
    for (const auto& [field, valid] : {std::pair{stages_, &validStageCount}, {jobs_, &validJobCount}}) {
        try {
            countsIn(*field, valid);
        } catch (const InputError&) {
            if (field->isVisible()) {
                field->setFocus();
            }
        }
    }
}

RecipeClasses CasePicker::classes() const {
    RecipeClasses chosen{.jobs = countsIn(*jobs_, validJobCount),
                         .stages = countsIn(*stages_, validStageCount),
                         .draws = draws_->value()};
    if (types_->currentIndex() > 0) {
        chosen.types = {static_cast<RecipeType>(types_->currentIndex())};
    }
    return chosen;
}

std::function<StudyCases()> CasePicker::loader() const {
    if (source_->currentIndex() == 0) {
        return [chosen = classes()] { return StudyCases{drawCases(chosen), {}}; };
    }
    if (paths_.empty()) {
        throw InputError("choose files or a folder first");
    }
    return [paths = paths_] { return collectCases(paths); };
}

} // namespace cdads::ui
