#pragma once

#include "core/model/instance.h"

#include <QWidget>

#include <memory>

class QComboBox;
class QMenu;
class QTabBar;

namespace cdads::ui {

class FileWriter;
class Lesson;
class PlanDocument;
class Player;
class SlideView;

/// The lessons, with the choice of shop, the player and the export.
class LearnView final : public QWidget {
    Q_OBJECT

public:
    /// `present` is checkable, and takes the window to the full screen.
    LearnView(const PlanDocument& document, FileWriter& writer, QAction* present);

    Lesson& lesson() const;

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeTopBar(QAction* present);
    void addKeys(QAction* present);
    void offerShops();
    void showLesson();
    void passOn(int way);
    std::shared_ptr<const Instance> chosenPlan() const;
    QString titleOf(int lesson) const;

    QMenu* makeExportMenu();
    void exportSlide();
    void exportLessons(int first, int last, const QString& title, const QString& ending);
    void exportExercises();

    const PlanDocument& document_;
    FileWriter& writer_;
    std::shared_ptr<const Instance> classroom_;
    std::vector<Lesson*> lessons_;
    QTabBar* tabs_;
    QComboBox* shop_;
    SlideView* slide_;
    Player* player_;
};

} // namespace cdads::ui
