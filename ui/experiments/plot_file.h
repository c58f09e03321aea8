#pragma once

#include "ui/style/charts.h"

#include <QByteArray>

#include <memory>

namespace cdads::ui {

/// Light, and of one size on every screen.
ChartLook lookOnPaper();

/// SVG or PDF by the extension of `fileName`, and else PNG. The title goes into the file's properties.
QByteArray plotFileOf(std::unique_ptr<QChart> chart, const QString& title, const QString& fileName);

} // namespace cdads::ui
