#pragma once

#include <QObject>
#include <QStringList>

namespace cdads::ui {

/// Kept in the user's settings, and so shared between windows.
class RecentFiles final : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// The latest first.
    static QStringList paths();
    /// Where file dialogs start.
    static QString lastFolder();

    void add(const QString& path);
    void clear();

signals:
    void changed();
};

} // namespace cdads::ui
