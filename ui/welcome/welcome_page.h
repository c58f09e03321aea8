#pragma once

#include "ui/files/examples.h"

#include <QScrollArea>

class QListWidget;

namespace cdads::ui {

class RecentFiles;
struct Actions;

/// What the window shows while no plan is open.
class WelcomePage final : public QScrollArea {
    Q_OBJECT

public:
    WelcomePage(const Actions& actions, const RecentFiles& recent, QWidget* parent = nullptr);

signals:
    void exampleChosen(const cdads::ui::Example& example);
    void fileChosen(const QString& path);

private:
    QLayout* makeStartColumn(const Actions& actions);
    QLayout* makeExampleColumn();
    void showRecentFiles();

    QListWidget* recent_;
};

} // namespace cdads::ui
