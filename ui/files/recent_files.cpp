#include "ui/files/recent_files.h"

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
