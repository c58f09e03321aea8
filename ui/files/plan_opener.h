#pragma once

#include "core/io/instance_file.h"
#include "core/model/recipe.h"
#include "ui/document/plan_document.h"

#include <QObject>
#include <QPointer>

class QProgressDialog;

namespace cdads::ui {

class NoticeBar;
class RecentFiles;
struct Example;

/// Every way in which a plan gets into the window. The open plan stays until the new one is known to be good.
class PlanOpener final : public QObject {
    Q_OBJECT

public:
    /// `mayDiscard` is asked just before the open plan is replaced.
    PlanOpener(PlanDocument& document, RecentFiles& recent, NoticeBar& notices, QWidget& window,
               std::function<bool()> mayDiscard);

    void chooseFile();
    /// Reads in the background. For a file of several instances it asks, unless `choice` names one.
    void openFile(const QString& path, const QString& choice = {},
                  const std::function<void()>& onceOpen = {});
    void openExample(const Example& example);
    void openBlank();
    void generate();
    void pasteAsNew();

signals:
    void blankOpened();

private:
    struct Reading {
        std::optional<InstanceFile> file;
        QString failure;
    };

    static Reading read(const QString& path);
    bool adopt(Reading reading, const QString& path, const QString& choice);
    std::optional<std::size_t> chooseInstance(const InstanceFile& file, const QString& choice);
    bool open(InstanceData data, PlanOrigin origin);

    PlanDocument& document_;
    RecentFiles& recent_;
    NoticeBar& notices_;
    QWidget& window_;
    std::function<bool()> mayDiscard_;
    /// It owns the wait for the file being read: deleting it drops the result.
    QPointer<QProgressDialog> reading_;
    Recipe lastRecipe_;
};

} // namespace cdads::ui
