#pragma once

#include "core/io/base/table_source.h"

#include <QFutureWatcher>
#include <QTimer>

#include <optional>

namespace cdads::ui {

class PlanDocument;

/// Notices when the spreadsheet behind the open plan has changed. It looks every few seconds, off the
/// window's thread, since shared drives send no notice and may be slow.
class SourceWatch final : public QObject {
    Q_OBJECT

public:
    explicit SourceWatch(const PlanDocument& document);

signals:
    /// Once for each new content.
    void changed(const QString& path);
    /// What was said no longer holds.
    void outdated();

private:
    struct Sighting {
        /// Of the files' sizes and times. While it stays, they are not read again.
        std::uint64_t stamp = 0;
        /// Unset if they cannot be read.
        std::optional<std::uint64_t> fingerprint{};
    };

    static Sighting sight(const std::vector<std::filesystem::path>& files, Sighting last);
    void followDocument();
    void look();
    void takeSighting();

    const PlanDocument& document_;
    std::shared_ptr<const TableSource> source_;
    /// What the running look is for.
    std::shared_ptr<const TableSource> sought_;
    Sighting last_;
    std::optional<std::uint64_t> announced_;
    QTimer timer_;
    QFutureWatcher<Sighting> looking_;
};

} // namespace cdads::ui
