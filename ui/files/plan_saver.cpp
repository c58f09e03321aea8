#include "ui/files/plan_saver.h"

#include "core/io/files.h"
#include "core/io/instance_file.h"
#include "core/io/json/schedule_json.h"
#include "core/model/input_error.h"
#include "ui/document/plan_document.h"
#include "ui/files/recent_files.h"
#include "ui/notice_bar.h"

#include <QFileDialog>
#include <QMessageBox>

namespace cdads::ui {
namespace {

QMessageBox::StandardButton ask(QWidget& window, const QString& question,
                                QMessageBox::StandardButtons buttons) {
    QMessageBox box(QMessageBox::Question, QGuiApplication::applicationDisplayName(), {}, buttons, &window);
    box.setTextFormat(Qt::PlainText);
    box.setText(question);
    box.setDefaultButton(buttons.testFlag(QMessageBox::Save) ? QMessageBox::Save : QMessageBox::No);
    return static_cast<QMessageBox::StandardButton>(box.exec());
}

} // namespace

PlanSaver::PlanSaver(PlanDocument& document, RecentFiles& recent, NoticeBar& notices, QWidget& window)
    : document_(document), recent_(recent), notices_(notices), window_(window) {}

bool PlanSaver::save() {
    const QString path = document_.origin().savePath;
    return path.isEmpty() ? saveAs() : saveTo(path);
}

bool PlanSaver::saveAs() {
    return saveTo(askForPath(tr("Save Plan"), tr("Plans (*.json)"), ".json"));
}

bool PlanSaver::exportHfs() {
    const QString path = askForPath(tr("Export Instance"), tr("Plain-text instances (*.hfs)"), ".hfs");
    return writeReporting(path, [&] {
        const QFileInfo file(path);
        notices_.showNotes(file.fileName(),
                           writeInstanceFile(file.filesystemFilePath(), document_.instance()->data()));
    });
}

bool PlanSaver::exportSchedule(const Solution& solution) {
    // Made first: a search may move on while the dialog is open.
    const std::string json = writeScheduleJson(*solution.instance, solution.result);
    const QString path = askForPath(tr("Export Schedule"), tr("Schedules (*.json)"), "-schedule.json");
    return writeReporting(path, [&] {
        if (QFileInfo(path) == QFileInfo(document_.origin().savePath)) {
            throw InputError("the schedule would replace the plan itself; choose another name");
        }
        writeFile(QFileInfo(path).filesystemFilePath(), json);
    });
}

bool PlanSaver::mayDiscard() {
    if (!document_.isModified()) {
        return true;
    }
    const QMessageBox::StandardButton answer =
        ask(window_, tr("Save the changes to \"%1\"?").arg(document_.origin().title),
            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool PlanSaver::saveTo(const QString& path) {
    return writeReporting(path, [&] {
        document_.saveAs(path);
        recent_.add(path);
    });
}

QString PlanSaver::askForPath(const QString& title, const QString& filter, const QString& ending) {
    const QFileInfo suggested(document_.origin().suggestedPath);
    const QString extension = ending.mid(ending.lastIndexOf('.'));
    QString path = QFileDialog::getSaveFileName(
        &window_, title, suggested.dir().filePath(suggested.completeBaseName() + ending), filter);
    if (path.isEmpty() || path.endsWith(extension, Qt::CaseInsensitive)) {
        return path;
    }
    // The dialog has not asked about replacing a file of this longer name.
    path += extension;
    const QString question = tr("\"%1\" already exists. Replace it?").arg(QFileInfo(path).fileName());
    const bool agreed = !QFileInfo::exists(path) ||
                        ask(window_, question, QMessageBox::Yes | QMessageBox::No) == QMessageBox::Yes;
    return agreed ? path : QString();
}

bool PlanSaver::writeReporting(const QString& path, const std::function<void()>& write) {
    if (path.isEmpty()) {
        return false;
    }
    try {
        notices_.dismiss();
        write();
    } catch (const InputError& error) {
        notices_.showError(tr("Nothing was saved. %1").arg(QString::fromStdString(error.what())));
        return false;
    }
    emit noted(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    return true;
}

} // namespace cdads::ui
