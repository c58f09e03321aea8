#pragma once

#include "ui/editor/rule_page.h"

/// The pages of shop rules that are little more than their tables.
namespace cdads::ui {

class MachinePage final : public RulePage {
    Q_OBJECT

public:
    MachinePage(PlanDocument& document, const Actions& actions);
};

class CanDoPage final : public RulePage {
    Q_OBJECT

public:
    CanDoPage(PlanDocument& document, const Actions& actions);
};

class WaitPage final : public RulePage {
    Q_OBJECT

public:
    WaitPage(PlanDocument& document, const Actions& actions);

private:
    void showRules() override;

    TimeField* forAll_;
};

} // namespace cdads::ui
