#include "ui/document/solve_session.h"

#include "core/constraints/score.h"
#include "ui/document/plan_document.h"

#include <algorithm>

namespace cdads::ui {

SolveSession::SolveSession(const PlanDocument& document, QObject* parent)
    : QObject(parent), document_(document) {
    connect(&document, &PlanDocument::replaced, this, &SolveSession::startOver);
    connect(&document, &PlanDocument::edited, this, &SolveSession::followEdit);
    connect(&thread_, &SolverThread::reported, this, &SolveSession::takeNews);
}

void SolveSession::solve(const SolveOptions& options) {
    if (instance_) {
        failure_.reset();
        run_ = SolveRun{.options = options};
        startSolver(options);
        emit searchStarted();
        emit runChanged();
    }
}

void SolveSession::stop() {
    thread_.requestStop();
}

bool SolveSession::canKeepSearching() const {
    return run_ && !isSearching() && isCurrent() && !solution_->result.optimal();
}

void SolveSession::keepSearching(SolveOptions options) {
    if (canKeepSearching()) {
        const Result& reached = solution_->result;
        options.method = methods().front().name;
        options.seed = reached.seed + 1;
        options.resume = {instance_, reached.schedule, reached.bound, reached.tardiness.bound};
        solve(options);
    }
}

std::optional<Time> SolveSession::shorterEarlierMakespan() const {
    const Solved* earlier = isSearching() || !isCurrent() ? nullptr : best();
    if (earlier == nullptr || solution_->result.objective != Objective::Makespan ||
        earlier->solution.result.makespan() >= solution_->result.makespan()) {
        return std::nullopt;
    }
    return earlier->solution.result.makespan();
}

void SolveSession::restoreBest() {
    if (const Solved* earlier = best()) {
        thread_.abandon();
        run_ = earlier->run;
        show(earlier->solution.result);
        emit runChanged();
    }
}

void SolveSession::halt() {
    if (!isSearching()) {
        return;
    }
    thread_.abandon();
    if (run_->steps.empty()) {
        run_.reset();
        if (!isCurrent()) {
            startQuickSchedule();
        }
    } else {
        run_->stoppedBy = StopReason::User;
        rememberIfBest();
    }
    emit runChanged();
    emit searchOutdated();
}

ScheduleOrigin SolveSession::origin() const {
    return run_ && !run_->steps.empty() ? ScheduleOrigin::Search : document_.schedules().origin;
}

void SolveSession::startOver() {
    thread_.abandon();
    instance_ = document_.instance();
    solution_.reset();
    run_.reset();
    failure_.reset();
    followed_.reset();
    bests_.clear();
    if (document_.schedules().current) {
        showDocumentsSchedule();
        return;
    }
    if (instance_) {
        startQuickSchedule();
    }
    emit solutionChanged();
    emit runChanged();
}

void SolveSession::followEdit() {
    const bool wasCurrent = isCurrent();
    const std::shared_ptr<const Instance> before = std::exchange(instance_, document_.instance());
    const std::optional<Result>& held = document_.schedules().current;
    const bool weighsDueDates = run_ && run_->options.objective == Objective::Tardiness;
    const bool isSameProblem =
        before->posesSameProblemAs(*instance_) && (!weighsDueDates || before->hasSameDueDatesAs(*instance_));
    const bool isOnShow = held && solution_ && held->schedule == solution_->result.schedule;
    const bool isUntouched = followed_ == (held ? held->schedule : nullptr);
    followed_ = held ? held->schedule : nullptr;
    if (isSameProblem && (isOnShow || (isUntouched && (isSearching() || !held)))) {
        // A new name changes no schedule, so a search goes on.
        if (wasCurrent) {
            show(isSearching() || !held ? solution_->result : *held);
        }
        return;
    }
    halt();
    failure_.reset();
    if (held) {
        showDocumentsSchedule();
    } else if (best() != nullptr) {
        restoreBest();
    } else {
        run_.reset();
        startQuickSchedule();
        emit runChanged();
    }
}

void SolveSession::showDocumentsSchedule() {
    const Result& held = *document_.schedules().current;
    const Solved* earlier = best();
    thread_.abandon();
    followed_ = held.schedule;
    run_ = earlier != nullptr && earlier->solution.result.schedule == held.schedule
               ? std::optional(earlier->run)
               : std::nullopt;
    show(held);
    emit runChanged();
}

void SolveSession::startQuickSchedule() {
    // To meet pins, even a rule may have to search.
    startSolver(instance_->pins().empty() ? quickScheduleOptions(*instance_)
                                          : SolveOptions{.method = "rule"});
}

void SolveSession::startSolver(const SolveOptions& options) {
    thread_.start([instance = instance_, options](Observer& observer, const std::stop_token& stop) {
        return cdads::solve(*instance, options, &observer, stop);
    });
}

void SolveSession::takeNews(const SolverNews& news) {
    if (news.failure) {
        run_.reset();
        if (!isCurrent()) {
            failure_ = QString::fromStdString(*news.failure);
            solution_.reset();
            emit solutionChanged();
        }
        emit runChanged();
        emit failed(QString::fromStdString(*news.failure));
        return;
    }
    if (!run_) {
        if (news.result) {
            // The document adopts it, if it keeps a schedule at all.
            show(*news.result);
            followed_ = document_.schedules().current ? news.result->schedule : nullptr;
        }
        return;
    }
    run_->seconds = news.result ? news.result->seconds : news.seconds;
    for (const SearchEvent& event : news.events) {
        if (const auto* step = std::get_if<Step>(&event)) {
            run_->steps.push_back(*step);
        } else if (const auto* rise = std::get_if<BoundStep>(&event)) {
            run_->boundSteps.push_back(*rise);
        }
    }
    run_->phase = news.phase;
    if (news.result) {
        run_->stoppedBy = news.result->stoppedBy;
        show(*news.result);
        rememberIfBest();
    } else {
        showProgress(news);
    }
    emit searchProgressed(news.events);
    emit runChanged();
    if (news.result) {
        emit searchFinished();
    }
}

void SolveSession::showProgress(const SolverNews& news) {
    if (news.improvement) {
        // As if it had been stopped at this improvement.
        const Objective objective = run_->options.objective;
        show({run_->options.method,
              run_->options.seed,
              news.improvement->schedule,
              news.bound,
              StopReason::User,
              news.improvement->seconds,
              news.improvement->evaluations,
              objective,
              {scoreOf(*instance_, *news.improvement->schedule, objective).tardiness}});
    } else if (!run_->steps.empty() && news.bound.value > solution_->result.bound.value) {
        Result result = solution_->result;
        result.bound = news.bound;
        show(std::move(result));
    }
}

void SolveSession::show(Result result) {
    failure_.reset();
    solution_ = Solution{instance_, std::move(result)};
    emit solutionChanged();
}

void SolveSession::rememberIfBest() {
    // Its figures would not outlast a change of the due dates.
    if (solution_->result.objective != Objective::Makespan) {
        return;
    }
    constexpr std::size_t mostVersions = 8;
    const auto earlier = std::ranges::find_if(
        bests_, [this](const Solved& solved) { return solved.isFor(*solution_->instance); });
    if (earlier == bests_.end()) {
        if (bests_.size() == mostVersions) {
            bests_.erase(bests_.begin());
        }
        bests_.push_back({*solution_, *run_});
    } else if (const auto rank =
                   [](const Result& result) { return std::pair(result.makespan(), -result.bound.value); };
               rank(solution_->result) <= rank(earlier->solution.result)) {
        *earlier = {*solution_, *run_};
    }
}

const SolveSession::Solved* SolveSession::best() const {
    const auto found =
        std::ranges::find_if(bests_, [this](const Solved& solved) { return solved.isFor(*instance_); });
    return found == bests_.end() ? nullptr : &*found;
}

} // namespace cdads::ui
