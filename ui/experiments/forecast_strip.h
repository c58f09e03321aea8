#pragma once

#include "ui/document/study_forecaster.h"

#include <QTimer>
#include <QWidget>

class QLabel;

namespace cdads::ui {

class WarningText;

/// Says how long the study that is set up would take, and whether it could tell its methods apart.
class ForecastStrip final : public QWidget {
    Q_OBJECT

public:
    /// Gives what makes the study on another thread. Both may throw InputError.
    using Setup = std::function<std::function<Study()>()>;

    explicit ForecastStrip(Setup setup);

    /// The setup has changed. The forecast follows once the typing has paused and the strip is in view.
    void renew();

    static QString durationOf(const StudyForecast& forecast);
    /// "36 s", "5 min" or "2 h 10 min", rounded up.
    static QString roughly(double seconds);

signals:
    /// In the order of claims(). Empty while the setup is not usable.
    void claimsCounted(const std::vector<StudyForecast>& byClaim);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void start();
    void display(const StudyForecast& forecast);
    void displayFault(const QString& reason);

    Setup setup_;
    QLabel* duration_;
    WarningText* warnings_;
    bool isStale_ = true;
    QTimer pause_;
    StudyForecaster forecaster_;
};

} // namespace cdads::ui
