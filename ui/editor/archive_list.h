#pragma once

#include "core/model/instance.h"

#include <memory>

class QWidget;

namespace cdads::ui {

/// Opens a dialog that lists the plan's archived jobs.
void showArchive(const std::shared_ptr<const Instance>& plan, QWidget& window);

} // namespace cdads::ui
