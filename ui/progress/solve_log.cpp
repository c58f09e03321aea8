#include "ui/progress/solve_log.h"

#include "ui/document/solve_session.h"
#include "ui/style/lateness_wording.h"
#include "ui/style/wording.h"

namespace cdads::ui {

SolveLog::SolveLog(const SolveSession& session, QWidget* parent) : QPlainTextEdit(parent), session_(session) {
    setObjectName("solveLog");
    setAccessibleName(tr("Log of the search"));
    setPlaceholderText(tr("Press Solve to see each phase and each improvement of the search here."));
    setFrameShape(NoFrame);
    setReadOnly(true);
    setMaximumBlockCount(5000);
    connect(&session, &SolveSession::searchStarted, this, &SolveLog::logStart);
    connect(&session, &SolveSession::searchProgressed, this, &SolveLog::logEvents);
    connect(&session, &SolveSession::searchFinished, this, &SolveLog::logEnd);
    connect(&session, &SolveSession::searchOutdated, this,
            [this] { appendPlainText(tr("Stopped for a change to the plan.")); });
}

void SolveLog::logStart() {
    const std::string title(findMethod(session_.run()->options.method).title);
    appendPlainText((document()->isEmpty() ? "" : "\n") +
                    (session_.run()->options.resume ? tr("Going on with %1") : tr("Solving with %1"))
                        .arg(QString::fromStdString(title)));
}

void SolveLog::logEvents(const std::vector<SearchEvent>& events) {
    const auto isStep = [](const SearchEvent& event) { return std::holds_alternative<Step>(event); };
    const auto lastStep = std::find_if(events.rbegin(), events.rend(), isStep);
    QStringList lines;
    for (const SearchEvent& event : events) {
        // Only the latest schedule is at hand to tell its lateness.
        if (isStep(event) && session_.instance()->hasDueDates() && &event != &*lastStep) {
            continue;
        }
        lines << std::visit(
            [&](const auto& each) {
                return tr("%L1 s\t").arg(each.seconds, 0, 'f', 3) + this->describe(each);
            },
            event);
    }
    if (!lines.isEmpty()) {
        appendPlainText(lines.join('\n'));
    }
}

void SolveLog::logEnd() {
    const Solution& solution = *session_.solution();
    const Result& result = solution.result;
    appendPlainText(tr("%1. Schedules tried: %2. %3Makespan: %4. %5.")
                        .arg(Wording::ending(result.stoppedBy, result.seconds),
                             Wording::number(Decimal(result.evaluations)), lateness(),
                             Wording::timeWithUnit(*solution.instance, result.makespan()),
                             Wording::quality(*solution.instance, result)));
}

QString SolveLog::lateness() const {
    const std::optional<Solution>& solution = session_.solution();
    if (!solution || !solution->instance->hasDueDates()) {
        return {};
    }
    return tr("%1. ").arg(
        LatenessWording::summary(*solution->instance, latenessOf(*solution->instance, solution->schedule())));
}

QString SolveLog::describe(const Step& step) const {
    return lateness() + tr("Makespan %1").arg(Wording::timeWithUnit(*session_.instance(), step.makespan));
}

QString SolveLog::describe(const BoundStep& step) const {
    return tr("Lower bound %1").arg(Wording::timeWithUnit(*session_.instance(), step.bound));
}

QString SolveLog::describe(const PhaseChange& change) {
    return Wording::phase(change.phase);
}

QString SolveLog::describe(const Restart& restart) {
    return tr("Starts from \"%1\", %2; gives up after %3 leaves without a gain")
        .arg(Wording::rule(restart.rule),
             restart.direction == Direction::Forward ? tr("forward") : tr("backward"),
             Wording::number(Decimal(restart.leafBudget)));
}

} // namespace cdads::ui
