#pragma once

#include "ui/style/colouring.h"

#include <QObject>

#include <memory>

class QAction;
class QMenu;

namespace cdads::ui {

class PlanDocument;
class SolveSession;

/// What the user colours the open plan by, and the menu that offers it. All views share it.
class ColourChoice final : public QObject {
    Q_OBJECT

public:
    /// `entry` leads to the menu, and shows only while there is a choice.
    ColourChoice(const PlanDocument& document, const SolveSession& session, QAction& entry, QWidget* parent);

    /// Never null.
    const std::shared_ptr<const Colouring>& colouring() const { return colouring_; }
    bool hasChoice() const { return keys_.size() > 1; }
    QMenu* menu() const { return menu_; }

signals:
    /// Also after each edit.
    void changed();

private:
    void followPlan();
    void followSchedule(Recolour recolour);
    void fillMenu();

    const PlanDocument& document_;
    const SolveSession& session_;
    QAction& entry_;
    QMenu* menu_;
    std::vector<ColourKey> keys_;
    /// It outlasts an edit that takes its values away, so that undo brings the colours back.
    ColourKey wanted_;
    /// It follows the schedule even while another key is chosen.
    std::shared_ptr<const Colouring> byJob_ = std::make_shared<const Colouring>();
    std::shared_ptr<const Colouring> colouring_ = byJob_;
};

} // namespace cdads::ui
