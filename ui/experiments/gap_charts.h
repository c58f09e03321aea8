#pragma once

#include "core/study/study.h"
#include "ui/style/charts.h"

#include <QChart>

/// The charts of an experiment.
namespace cdads::ui {

/// For each contender, the least, the quartiles and the most of its gaps.
std::unique_ptr<QChart> gapBoxPlots(const Study& study, std::span<const StudyRun> runs,
                                    const ChartLook& look);

/// For each contender, its mean gap over the time since each run began.
std::unique_ptr<QChart> gapCurves(const Study& study, std::span<const StudyRun> runs, const ChartLook& look);

} // namespace cdads::ui
