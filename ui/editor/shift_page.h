#pragma once

#include "ui/editor/rule_page.h"

class QPushButton;

namespace cdads::ui {

class Paragraph;

/// When a stage works, beside the calendar's shifts.
class ShiftPage final : public RulePage {
    Q_OBJECT

public:
    ShiftPage(PlanDocument& document, const Actions& actions);

private:
    void showRules() override;
    void askForShifts();

    PlanDocument& plans_;
    Paragraph* own_;
    Paragraph* calendar_;
    QPushButton* change_;
    QPushButton* drop_;
};

} // namespace cdads::ui
