#include "ui/document/recovery_file.h"

#include "core/io/base/files.h"
#include "core/model/input_error.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace cdads::ui {

RecoveryFile::RecoveryFile(QString path) : path_(std::move(path)), lock_(path_ + ".lock") {
    // A lock is stale when its process is gone, never by its age.
    lock_.setStaleLockTime(0);
    lock_.tryLock();
}

QString RecoveryFile::folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

std::unique_ptr<RecoveryFile> RecoveryFile::create() {
    QDir().mkpath(folder());
    auto file =
        std::make_unique<RecoveryFile>(folder() + '/' + QUuid::createUuid().toString(QUuid::Id128) + ".plan");
    if (!file->lock_.isLocked()) {
        throw InputError("cannot write to the folder", 0, folder().toStdString());
    }
    return file;
}

std::unique_ptr<RecoveryFile> RecoveryFile::claimAbandoned(const QStringList& passedOver) {
    for (const QFileInfo& copy : QDir(folder()).entryInfoList({"*.plan"}, QDir::Files, QDir::Time)) {
        if (!passedOver.contains(copy.filePath())) {
            auto file = std::make_unique<RecoveryFile>(copy.filePath());
            // Its window may have ended in good order since the folder was listed.
            if (file->lock_.isLocked() && QFile::exists(file->path_)) {
                return file;
            }
        }
    }
    return nullptr;
}

QDateTime RecoveryFile::writtenAt() const {
    return QFileInfo(path_).lastModified();
}

PlanOrigin RecoveryFile::origin() const {
    QFile file(path_);
    const QJsonObject stored =
        QJsonDocument::fromJson(file.open(QIODevice::ReadOnly) ? file.readLine() : QByteArray()).object();
    PlanOrigin origin{stored["title"].toString(), stored["save_path"].toString(),
                      stored["suggested_path"].toString(), true};
    if (stored.contains("fingerprint")) {
        origin.fingerprint = stored["fingerprint"].toString().toULongLong();
    }
    return origin;
}

Document RecoveryFile::read(Notes& notes) const {
    const std::string text = readFile(QFileInfo(path_).filesystemFilePath());
    try {
        // From the line end on, so that line numbers in messages are those of the file.
        return readDocumentJson(std::string_view(text).substr(std::min(text.find('\n'), text.size())), notes);
    } catch (const InputError& error) {
        throw error.inFile(path_.toStdString());
    }
}

void RecoveryFile::write(const Instance& instance, const PlanOrigin& origin, const SavedWork& work) const {
    QJsonObject stored{
        {"title", origin.title}, {"save_path", origin.savePath}, {"suggested_path", origin.suggestedPath}};
    if (origin.fingerprint) {
        stored["fingerprint"] = QString::number(*origin.fingerprint);
    }
    Notes unseen;
    writeFile(QFileInfo(path_).filesystemFilePath(),
              QJsonDocument(stored).toJson(QJsonDocument::Compact).toStdString() + '\n' +
                  writeDocumentJson(instance, work, unseen));
}

void RecoveryFile::remove() const {
    QFile::remove(path_);
}

} // namespace cdads::ui
