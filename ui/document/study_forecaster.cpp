#include "ui/document/study_forecaster.h"

#include "core/study/claims.h"
#include "ui/document/posting.h"

namespace cdads::ui {
namespace {

std::vector<StudyForecast> forecastsOfClaims(Study& study) {
    const std::vector<Contender> own = study.contenders;
    std::vector<StudyForecast> forecasts;
    for (const Claim& claim : claims()) {
        study.contenders = withLimits(claim.contenders, own.at(0).options);
        forecasts.push_back(forecastOf(study));
    }
    study.contenders = own;
    return forecasts;
}

} // namespace

void StudyForecaster::start(std::function<Study()> makeStudy) {
    stop();
    waiting_ = std::move(makeStudy);
    startWaiting();
}

void StudyForecaster::stop() {
    waiting_ = nullptr;
    thread_.request_stop();
}

void StudyForecaster::startWaiting() {
    if (isBusy_ || !waiting_) {
        return;
    }
    isBusy_ = true;
    thread_ = std::jthread([this, makeStudy = std::exchange(waiting_, nullptr)](const std::stop_token& stop) {
        work(makeStudy, stop);
        postUnlessStopped(this, {}, [this] {
            isBusy_ = false;
            startWaiting();
        });
    });
}

void StudyForecaster::work(const std::function<Study()>& makeStudy, const std::stop_token& stop) {
    try {
        Study study = makeStudy();
        const std::vector<StudyForecast> byClaim = forecastsOfClaims(study);
        postUnlessStopped(this, stop,
                          [this, forecast = forecastOf(study), byClaim] { emit counted(forecast, byClaim); });
        const StudyForecast afterTrial = forecastByTrial(study, trialSeconds, stop);
        postUnlessStopped(this, stop, [this, afterTrial] { emit tried(afterTrial); });
    } catch (const std::exception& error) {
        postUnlessStopped(this, stop,
                          [this, reason = QString::fromStdString(error.what())] { emit failed(reason); });
    }
}

} // namespace cdads::ui
