#pragma once

#include "core/model/interruption.h"

#include <QMessageBox>

#include <filesystem>

namespace cdads::ui {

class NoticeBar;
class PlanDocument;

struct FileKind {
    QString description;
    /// With its dot.
    QString extension;
};

/// The steps that every save and export shares: where to, whether that may be replaced, and how it went.
class FileWriter final : public QObject {
    Q_OBJECT

public:
    /// Runs off the window's thread. Returns notes for the user, or throws.
    using Write = std::function<std::vector<std::string>(const std::filesystem::path&, const Interruption&)>;

    /// For content that is ready.
    static Write bytes(std::string content);

    FileWriter(const PlanDocument& document, NoticeBar& notices, QWidget& window);

    /// Proposes the plan's name with `ending` after it. Empty if the user cancels; else it has the extension
    /// of one of the kinds.
    QString askForPath(const QString& title, const QString& ending, const QList<FileKind>& kinds);
    /// The same, with another file's folder and name.
    QString askForPathNear(const QString& neighbour, const QString& title, const QString& ending,
                           const QList<FileKind>& kinds);

    /// Whether `path` is the file behind the plan.
    bool isSource(const QString& path) const;
    /// Whether it is, and holds something else than when it was read or written.
    bool hasChangedOnDisk(const QString& path) const;

    /// False for an empty path, if the user cancels, or after it has reported a failure.
    bool write(const QString& path, const Write& write);
    /// The same, but it refuses to replace the file behind the plan.
    bool exportTo(const QString& path, const Write& write);

    /// The question shows as plain text.
    QMessageBox::StandardButton ask(const QString& question, QMessageBox::StandardButtons buttons,
                                    QMessageBox::StandardButton preferred,
                                    const QHash<int, QString>& captions = {});

signals:
    void noted(const QString& note);

private:
    const PlanDocument& document_;
    NoticeBar& notices_;
    QWidget& window_;
};

} // namespace cdads::ui
