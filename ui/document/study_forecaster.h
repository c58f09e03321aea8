#pragma once

#include "core/study/forecast.h"

#include <QObject>

#include <thread>

namespace cdads::ui {

/// Makes the forecast for a study off the window's thread: first by counting, and then by a trial.
class StudyForecaster final : public QObject {
    Q_OBJECT

public:
    static constexpr double trialSeconds = 2;

    /// `makeStudy` runs on the other thread, and may throw. The forecast before is dropped.
    void start(std::function<Study()> makeStudy);
    void stop();

signals:
    /// `byClaim` is for the same cases, limits and seeds with the contenders of each of claims().
    void counted(const StudyForecast& forecast, const std::vector<StudyForecast>& byClaim);
    void tried(const StudyForecast& forecast);
    void failed(const QString& reason);

private:
    void startWaiting();
    void work(const std::function<Study()>& makeStudy, const std::stop_token& stop);

    /// Reading a folder cannot be stopped, so the next forecast waits here and the window does not.
    std::function<Study()> waiting_;
    bool isBusy_ = false;
    /// Last, so that it is joined before the others go.
    std::jthread thread_;
};

} // namespace cdads::ui
