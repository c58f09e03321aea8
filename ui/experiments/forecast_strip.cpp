#include "ui/experiments/forecast_strip.h"

#include "core/model/input_error.h"
#include "ui/experiments/warning_text.h"
#include "ui/style/wording.h"
#include "ui/views/solution_view.h"

#include <QBoxLayout>
#include <QLabel>

#include <cmath>

namespace cdads::ui {

ForecastStrip::ForecastStrip(Setup setup)
    : setup_(std::move(setup)), duration_(makeLeadText("studyForecast")),
      warnings_(new WarningText("studyForecastWarnings")) {
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(0);
    rows->addWidget(duration_);
    rows->addWidget(warnings_);
    pause_.setSingleShot(true);
    pause_.setInterval(300);
    connect(&pause_, &QTimer::timeout, this, &ForecastStrip::start);
    connect(&forecaster_, &StudyForecaster::counted, this,
            [this](const StudyForecast& forecast, const std::vector<StudyForecast>& byClaim) {
                display(forecast);
                duration_->setText(tr("%1 Trying a few runs…").arg(duration_->text()));
                emit claimsCounted(byClaim);
            });
    connect(&forecaster_, &StudyForecaster::tried, this, [this](const StudyForecast& forecast) {
        isStale_ = false;
        display(forecast);
    });
    connect(&forecaster_, &StudyForecaster::failed, this, &ForecastStrip::displayFault);
    renew();
}

void ForecastStrip::renew() {
    isStale_ = true;
    forecaster_.stop();
    duration_->setText(tr("Counting the runs…"));
    warnings_->setWarnings({});
    emit claimsCounted({});
    if (isVisible()) {
        pause_.start();
    }
}

void ForecastStrip::showEvent(QShowEvent* /*event*/) {
    if (isStale_) {
        pause_.start();
    }
}

void ForecastStrip::hideEvent(QHideEvent* /*event*/) {
    // The trial would take the machine from a study or a solve.
    pause_.stop();
    forecaster_.stop();
}

void ForecastStrip::start() {
    try {
        forecaster_.start(setup_());
    } catch (const InputError& error) {
        displayFault(error.what());
    }
}

void ForecastStrip::display(const StudyForecast& forecast) {
    duration_->setText(durationOf(forecast));
    warnings_->setWarnings(forecast.warnings);
}

void ForecastStrip::displayFault(const QString& reason) {
    isStale_ = false;
    duration_->setText(Wording::sentence(reason.toStdString()));
}

QString ForecastStrip::roughly(double seconds) {
    // A sum of limits may lie a hair above a whole number.
    const auto whole = [seconds](double unit) {
        return std::max(1LL, std::llround(std::ceil(seconds / unit - 1e-6)));
    };
    if (seconds < 100) {
        return tr("%1 s").arg(whole(1));
    }
    if (const long long minutes = whole(60); minutes < 100) {
        return tr("%1 min").arg(minutes);
    }
    if (const long long tens = whole(600); tens < 60 && tens % 6 != 0) {
        return tr("%1 h %2 min").arg(tens / 6).arg(tens % 6 * 10);
    }
    return whole(3600) < 100 ? tr("%1 h").arg(whole(3600)) : tr("%L1 days").arg(whole(86'400));
}

QString ForecastStrip::durationOf(const StudyForecast& forecast) {
    const QString runs = forecast.runs == 1 ? tr("1 run") : tr("%L1 runs").arg(forecast.runs);
    // In a huge shop, a run can overshoot a short limit.
    const double most = std::max(forecast.mostSeconds.value_or(0), forecast.expectedSeconds.value_or(0));
    QString text = tr("%1 will take at most %2.").arg(runs, roughly(most));
    if (forecast.expectedSeconds) {
        const QString expected = roughly(*forecast.expectedSeconds);
        text = *forecast.expectedSeconds > 0.9 * most || expected == roughly(most)
                   ? tr("%1 will take about %2.").arg(runs, roughly(most))
                   : tr("%1 will take about %2, and at most %3.").arg(runs, expected, roughly(most));
    }
    if (forecast.casesToProve > 0) {
        text += ' ' + (forecast.casesToProve == 1
                           ? tr("Proving the optimum of %L1 small instance adds up to %2.")
                           : tr("Proving the optima of %L1 small instances adds up to %2."))
                          .arg(forecast.casesToProve)
                          .arg(roughly(forecast.mostProofSeconds));
    }
    return text;
}

} // namespace cdads::ui
