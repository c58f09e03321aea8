#pragma once

#include "ui/document/study_session.h"

#include <QWidget>

class QChart;
class QDoubleSpinBox;
class QLabel;
class QProgressBar;
class QPushButton;
class QSpinBox;

namespace cdads {
struct Claim;
struct StudyForecast;
} // namespace cdads

namespace cdads::ui {

class CasePicker;
class ContenderList;
class FileWriter;
class ForecastStrip;
class Label;
class NoticeBar;
class PlanOpener;
class ResultTabs;
class WarningText;
struct ChartLook;
struct FileKind;

/// Sets up an experiment, runs it, and hands its results on.
class ExperimentsView final : public QWidget {
    Q_OBJECT

public:
    ExperimentsView(PlanOpener& opener, FileWriter& writer, NoticeBar& notices);
    ~ExperimentsView() override;

    const StudySession& session() const { return session_; }
    /// Asks first if the results took long and have not been exported.
    bool mayDiscard();

private:
    using Plot = std::unique_ptr<QChart> (*)(const Study&, std::span<const StudyRun>, const ChartLook&);

    QLayout* makeClaimRow();
    QWidget* makeSetup();
    QLayout* makeProgressRow();
    QPushButton* makeExportButton();

    /// With a claim, it compares that one's contenders.
    void run(const Claim* claim);
    /// What makes the study of the setup, on any thread. Both throw InputError.
    std::function<Study(std::vector<std::string>& notes)>
    studyMaker(const std::vector<Contender>& chosen) const;
    /// A claim starts at one click, so a long one gives its forecast first.
    bool confirmsLongClaim(const Study& study);
    void followSetup();
    void describeClaims(const std::vector<StudyForecast>& forecasts);
    void follow();
    QString progressText() const;
    /// Empty if the user cancels, or names one of the instances.
    QString askForExportPath(const QString& ending, const QList<FileKind>& kinds);
    void exportPlot(const QString& ending, const QString& title, Plot plot);
    void exportText(const QString& ending, const QString& kind, const QString& extension,
                    const std::string& text);
    void openRun(std::size_t index);

    PlanOpener& opener_;
    FileWriter& writer_;
    NoticeBar& notices_;
    StudySession session_;
    const Claim* claim_ = nullptr;
    double secondsExported_ = 0;

    CasePicker* cases_;
    ContenderList* contenders_;
    QDoubleSpinBox* limit_;
    QSpinBox* seeds_;
    QProgressBar* progress_;
    Label* status_;
    QPushButton* stopOrResume_;
    QPushButton* export_;
    QLabel* findings_;
    WarningText* warnings_;
    ResultTabs* results_;
    ForecastStrip* forecast_;
    std::vector<QPushButton*> claimButtons_;
    bool isSetupNew_ = true;
};

} // namespace cdads::ui
