#include "ui/common/recent_files.h"

#include <QDir>
#include <QFileInfo>
#include <QSettings>

namespace cdads::ui {
namespace {

constexpr const char* recentFilesKey = "recentFiles";
constexpr int mostRecentFiles = 8;

} // namespace

QStringList RecentFiles::paths() {
    return QSettings().value(recentFilesKey).toStringList();
}

QString RecentFiles::lastFolder() {
    const QStringList recent = paths();
    return recent.isEmpty() ? QDir::currentPath() : QFileInfo(recent.front()).path();
}

void RecentFiles::add(const QString& path) {
    QStringList list = paths();
    list.prepend(QFileInfo(path).absoluteFilePath());
    list.removeDuplicates();
    QSettings().setValue(recentFilesKey, list.mid(0, mostRecentFiles));
    emit changed();
}

void RecentFiles::clear() {
    QSettings().remove(recentFilesKey);
    emit changed();
}

} // namespace cdads::ui
