#include "ui/editor/stage_summary.h"

#include "core/model/families.h"
#include "ui/editor/paragraph.h"
#include "ui/style/icons.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QBoxLayout>
#include <QPushButton>

namespace cdads::ui {

StageSummary::StageSummary()
    : open_(new QPushButton(icon("advanced"), {})), rules_(new Paragraph),
      warning_(new Paragraph({}, &Colours::bad)) {
    open_->setObjectName("openShopRules");
    open_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    rules_->setObjectName("stageSummary");
    rules_->setFont(scaledFont(font(), 0.92));
    warning_->setFont(rules_->font());
    warning_->hide();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 4);
    layout->setSpacing(3);
    layout->addWidget(open_);
    layout->addWidget(rules_);
    layout->addWidget(warning_);
    connect(open_, &QPushButton::clicked, this, &StageSummary::rulesWanted);
}

void StageSummary::showStage(const Instance& plan, StageId stage) {
    const QString name = fontMetrics().elidedText(Wording::stage(plan, stage), Qt::ElideRight,
                                                  14 * fontMetrics().averageCharWidth());
    open_->setText(tr("Shop &Rules of %1…").arg(QString(name).replace('&', "&&")));

    const StageRules& rules = plan.rules(stage);
    QStringList kinds;
    for (const auto& [isUsed, kind] :
         {std::pair(rules.hasUnequalProcessors(), tr("machines that differ")),
          std::pair(rules.hasChangeovers(), tr("changeovers")), std::pair(rules.hasWaits(), tr("waits")),
          std::pair(rules.hasShifts(), tr("its own shifts"))}) {
        if (isUsed) {
            kinds << kind;
        }
    }
    rules_->setText(kinds.isEmpty() ? tr("Machines, changeovers, waits and shifts")
                                    : tr("It has %1").arg(kinds.join(", ")));
    const std::string unknown = unknownFamiliesWarning(plan.data(), stage);
    warning_->setText(Wording::sentence(unknown));
    warning_->setVisible(!unknown.empty());
}

} // namespace cdads::ui
