#include "ui/files/plan_opener.h"

#include "core/io/pasted_table.h"
#include "core/model/input_error.h"
#include "ui/document/plan_edits.h"
#include "ui/files/examples.h"
#include "ui/files/generator_dialog.h"
#include "ui/files/instance_picker.h"
#include "ui/files/recent_files.h"
#include "ui/notice_bar.h"
#include "ui/style/label.h"
#include "ui/style/wording.h"

#include <QClipboard>
#include <QFileDialog>
#include <QFutureWatcher>
#include <QGuiApplication>
#include <QProgressDialog>
#include <QtConcurrentRun>

namespace cdads::ui {
namespace {

QString lastFolder() {
    const QStringList recent = RecentFiles::paths();
    return recent.isEmpty() ? QDir::currentPath() : QFileInfo(recent.front()).path();
}

PlanOrigin withoutFile(const QString& title, const QString& fileName) {
    return {.title = title, .suggestedPath = QDir(lastFolder()).filePath(fileName)};
}

} // namespace

PlanOpener::PlanOpener(PlanDocument& document, RecentFiles& recent, NoticeBar& notices, QWidget& window,
                       std::function<bool()> mayDiscard)
    : document_(document), recent_(recent), notices_(notices), window_(window),
      mayDiscard_(std::move(mayDiscard)) {}

void PlanOpener::chooseFile() {
    const QString path = QFileDialog::getOpenFileName(&window_, tr("Open"), lastFolder(),
                                                      tr("Instances (*.json *.hfs *.txt);;All files (*)"));
    if (!path.isEmpty()) {
        openFile(path);
    }
}

void PlanOpener::openFile(const QString& path, const QString& choice, const std::function<void()>& onceOpen) {
    delete reading_;
    reading_ = new QProgressDialog({}, tr("Cancel"), 0, 0, &window_);
    reading_->setLabel(new Label(tr("Reading %1…").arg(QFileInfo(path).fileName())));
    reading_->setMinimumDuration(400);
    reading_->setValue(0);
    connect(reading_, &QProgressDialog::canceled, reading_, &QObject::deleteLater);

    auto* watcher = new QFutureWatcher<Reading>(reading_);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, path, choice, onceOpen] {
        QProgressDialog* dialog = std::exchange(reading_, nullptr);
        const bool wanted = !dialog->wasCanceled();
        dialog->reset();
        dialog->deleteLater();
        if (wanted && adopt(watcher->future().takeResult(), path, choice) && onceOpen) {
            onceOpen();
        }
    });
    watcher->setFuture(QtConcurrent::run(&PlanOpener::read, path));
}

void PlanOpener::openExample(const Example& example) {
    open(example.load(), withoutFile(example.title, example.fileName));
}

void PlanOpener::openBlank() {
    if (open(blankPlan(), withoutFile(tr("Untitled"), tr("plan.json")))) {
        emit blankOpened();
    }
}

void PlanOpener::generate() {
    GeneratorDialog dialog(lastRecipe_, &window_);
    if (dialog.exec() == QDialog::Accepted) {
        lastRecipe_ = dialog.recipe();
        InstanceData data = generateInstance(lastRecipe_);
        const QString title = QString::fromStdString(data.name);
        open(std::move(data), withoutFile(title, tr("generated.json")));
    }
}

void PlanOpener::pasteAsNew() {
    try {
        Notes notes;
        const CellGrid grid = readCellGrid(QGuiApplication::clipboard()->text().toStdString());
        InstanceData data = readPastedTable(grid, Wording::decimalMark(), notes);
        notes.add(
            0, tr("remove any row or column of totals, and set the processors under Stages").toStdString());
        PlanOrigin origin = withoutFile(tr("Pasted table"), tr("plan.json"));
        origin.unsaved = true;
        if (open(std::move(data), std::move(origin))) {
            notices_.showNotes(tr("Pasted table"), notes.all());
        }
    } catch (const InputError& error) {
        notices_.showError(
            tr("Copy a table in your spreadsheet first; the clipboard cannot be read as one. %1")
                .arg(Wording::sentence(error.what())));
    }
}

PlanOpener::Reading PlanOpener::read(const QString& path) {
    try {
        return {readInstanceFile(QFileInfo(path).filesystemFilePath()), {}};
    } catch (const std::exception& error) {
        return {std::nullopt, QString::fromStdString(error.what())};
    }
}

bool PlanOpener::adopt(Reading reading, const QString& path, const QString& choice) {
    if (!reading.file) {
        notices_.showError(reading.failure);
        return false;
    }
    InstanceFile& file = *reading.file;
    const std::optional<std::size_t> index = chooseInstance(file, choice);
    if (!index) {
        return false;
    }
    const QFileInfo info(path);
    InstanceData& data = file.instances[*index];
    PlanOrigin origin{.title = info.fileName(), .suggestedPath = info.absoluteFilePath()};
    if (file.instances.size() > 1) {
        origin.title +=
            ": " + (data.name.empty() ? QString::number(*index + 1) : QString::fromStdString(data.name));
    }
    // Saving writes our JSON, so it must not replace another format, or a file that we did not read in full.
    if (file.format == FileFormat::Json && file.notes.empty()) {
        origin.savePath = info.absoluteFilePath();
    }
    if (!open(std::move(data), std::move(origin))) {
        return false;
    }
    recent_.add(path);
    notices_.showNotes(info.fileName(), file.notes);
    return true;
}

std::optional<std::size_t> PlanOpener::chooseInstance(const InstanceFile& file, const QString& choice) {
    try {
        if (!choice.isEmpty()) {
            return file.indexOf(choice.toStdString());
        }
    } catch (const InputError& error) {
        notices_.showError(QString::fromStdString(error.what()));
        return std::nullopt;
    }
    if (file.instances.size() == 1) {
        return 0;
    }
    InstancePicker picker(file, &window_);
    return picker.exec() == QDialog::Accepted ? std::optional(picker.choice()) : std::nullopt;
}

bool PlanOpener::open(InstanceData data, PlanOrigin origin) {
    // The user has asked for something newer than a file that is still being read.
    delete reading_;
    if (!mayDiscard_()) {
        return false;
    }
    document_.open(std::move(data), std::move(origin));
    return true;
}

} // namespace cdads::ui
