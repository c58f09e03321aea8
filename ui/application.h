#pragma once

namespace cdads::ui {

/// Sets the names, style and icon of the QApplication. Call it before the first window is made.
void setUpApplication();

} // namespace cdads::ui
