#pragma once

#include <QCoreApplication>

class QWidget;

namespace cdads::ui {

/// The dialogs of the Help menu.
class Help {
    Q_DECLARE_TR_FUNCTIONS(Help)

public:
    static void showKeys(QWidget* window);
    static void showAbout(QWidget* window);
};

} // namespace cdads::ui
