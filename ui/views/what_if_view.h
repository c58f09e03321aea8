#pragma once

#include "ui/document/what_if_run.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace cdads::ui {

class PlanDocument;
class ReportTable;

/// What one more or one fewer processor at each stage would do to the makespan.
class WhatIfView final : public QWidget {
    Q_OBJECT

public:
    /// Its button triggers `start`.
    WhatIfView(const PlanDocument& document, QAction* start);

    WhatIfRun& run() { return run_; }

private:
    void refresh();
    QString describeRun() const;
    static QString describeChange(const Instance& plan, const Variant& variant);
    static QString verdictOn(const WhatIf& study, const Variant& variant);

    WhatIfRun run_;
    QLabel* lead_;
    QPushButton* button_;
    ReportTable* table_;
};

} // namespace cdads::ui
