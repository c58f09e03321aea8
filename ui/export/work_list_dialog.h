#pragma once

#include "ui/export/work_list_tables.h"

class QWidget;

namespace cdads::ui {

/// Asks which days and machines to list. Empty if the user cancels.
std::vector<PaperTable> askForWorkLists(QWidget& window, const Solution& solution, const QString& planTitle);

} // namespace cdads::ui
