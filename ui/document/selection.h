#pragma once

#include "core/model/instance_data.h"

#include <QObject>

#include <optional>

namespace cdads::ui {

/// What the user has picked: nothing, a job, or one of its tasks. Chart, table and inspector share it.
class Selection : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    std::optional<JobId> job() const { return job_; }
    std::optional<StageId> stage() const { return stage_; }

    void select(std::optional<JobId> job, std::optional<StageId> stage = std::nullopt) {
        if (job != job_ || stage != stage_) {
            job_ = job;
            stage_ = stage;
            emit changed();
        }
    }

    void clear() { select(std::nullopt); }

signals:
    void changed();

private:
    std::optional<JobId> job_;
    std::optional<StageId> stage_;
};

} // namespace cdads::ui
