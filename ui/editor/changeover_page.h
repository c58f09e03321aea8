#pragma once

#include "ui/editor/rule_page.h"

class QPushButton;

namespace cdads::ui {

class ChangeoverTableModel;
class Paragraph;

/// Where a stage's families come from, and the changeovers between them.
class ChangeoverPage final : public RulePage {
    Q_OBJECT

public:
    ChangeoverPage(PlanDocument& document, const Actions& actions);

private:
    void addWarningRow();
    void showRules() override;
    void chooseView() override;

    ChangeoverTableModel* matrix_;
    Paragraph* warning_;
    QPushButton* dropUnknown_;
    TimeField* usual_ = nullptr;
    QRadioButton* showsMatrix_ = nullptr;
    QRadioButton* showsFamilies_ = nullptr;
};

} // namespace cdads::ui
