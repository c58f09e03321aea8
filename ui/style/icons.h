#pragma once

#include <QIcon>

namespace cdads::ui {

/// A drawing from resources/icons: sharp at any scale, and in the palette's text colour at the time of use.
QIcon icon(const QString& name);

} // namespace cdads::ui
