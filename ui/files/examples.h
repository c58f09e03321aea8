#pragma once

#include "core/model/instance_data.h"

#include <QList>
#include <QString>

namespace cdads::ui {

/// A plan that ships inside the application.
struct Example {
    /// In resources/examples.
    QString fileName;
    QString title;
    QString summary;

    InstanceData load() const;
};

QList<Example> examples();

} // namespace cdads::ui
