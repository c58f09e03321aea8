#pragma once

#include "ui/views/solution_view.h"

namespace cdads::ui {

/// The bottleneck in a sentence, and how busy each stage is over time.
class LoadView final : public SolutionView {
    Q_OBJECT

public:
    LoadView();

private:
    class Curves;

    static QString explainCurves(const Solution& shown);
    void refresh() override;

    QLabel* sentence_;
    QLabel* key_;
    Curves* curves_;
};

} // namespace cdads::ui
