#include "ui/update/source_watch.h"

#include "core/io/base/fingerprint.h"
#include "core/model/input_error.h"
#include "ui/document/plan_document.h"

#include <QFileInfo>
#include <QtConcurrentRun>

#include <utility>

namespace cdads::ui {

SourceWatch::SourceWatch(const PlanDocument& document) : document_(document) {
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &SourceWatch::look);
    connect(&looking_, &QFutureWatcherBase::finished, this, &SourceWatch::takeSighting);
    connect(&document, &PlanDocument::replaced, this, &SourceWatch::followDocument);
    connect(&document, &PlanDocument::edited, this, &SourceWatch::followDocument);
}

SourceWatch::Sighting SourceWatch::sight(const std::vector<std::filesystem::path>& files, Sighting last) {
    Fingerprint stamp;
    for (const std::filesystem::path& file : files) {
        std::error_code failure;
        // Reading anything else, such as a pipe, might never end.
        if (!std::filesystem::is_regular_file(file, failure)) {
            return {};
        }
        stamp.add(static_cast<std::int64_t>(std::filesystem::file_size(file, failure)))
            .add(std::filesystem::last_write_time(file, failure).time_since_epoch().count());
    }
    try {
        return stamp.value() == last.stamp ? last : Sighting{stamp.value(), fingerprintOfFiles(files)};
    } catch (const InputError&) {
        return {};
    }
}

void SourceWatch::followDocument() {
    if (source_ != document_.source()) {
        source_ = document_.source();
        last_ = {};
        announced_.reset();
        emit outdated();
        look();
    }
}

void SourceWatch::look() {
    if (source_ && !sought_) {
        sought_ = source_;
        looking_.setFuture(QtConcurrent::run(&SourceWatch::sight, source_->files, last_));
    }
}

void SourceWatch::takeSighting() {
    if (std::exchange(sought_, nullptr) != source_) {
        look();
        return;
    }
    last_ = looking_.result();
    timer_.start(1'500);
    if (last_.fingerprint == source_->fingerprint && announced_) {
        announced_.reset();
        emit outdated();
    } else if (last_.fingerprint && last_.fingerprint != source_->fingerprint &&
               last_.fingerprint != announced_) {
        announced_ = last_.fingerprint;
        emit changed(QFileInfo(source_->files.front()).filePath());
    }
}

} // namespace cdads::ui
