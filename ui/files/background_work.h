#pragma once

#include "core/model/interruption.h"

#include <QString>

class QWidget;

namespace cdads::ui {

using BackgroundWork = std::function<void(const Interruption& isCancelled)>;

/// Runs `work` on another thread and waits for it; if that takes more than a moment, behind a dialog with
/// Cancel. Rethrows what it throws, but returns false if it throws after being cancelled.
bool runInBackground(QWidget& window, const QString& activity, const BackgroundWork& work);

/// For work to call before a step that cannot be taken back.
void giveUpIf(const Interruption& isCancelled);

} // namespace cdads::ui
