#pragma once

#include "core/model/instance.h"

#include <QWidget>

class QPushButton;

namespace cdads::ui {

class Paragraph;

/// The way to a stage's shop rules, and a line on those that it has.
class StageSummary final : public QWidget {
    Q_OBJECT

public:
    StageSummary();

    void showStage(const Instance& plan, StageId stage);

signals:
    void rulesWanted();

private:
    QPushButton* open_;
    Paragraph* rules_;
    Paragraph* warning_;
};

} // namespace cdads::ui
