#include "ui/document/what_if_run.h"

#include "ui/document/posting.h"

namespace cdads::ui {

void WhatIfRun::start(const Solution& solution, SolveOptions options) {
    clear();
    plan_ = solution.instance;
    isRunning_ = true;
    constexpr double leastSeconds = 0.1;
    options.timeLimit =
        std::max(leastSeconds, effectiveTimeLimit(options).value_or(0) / (2 * plan_->stageCount() + 1));
    thread_ = std::jthread([this, solution, options](const std::stop_token& stop) {
        const auto post = [this, stop](const std::function<void()>& update) {
            postUnlessStopped(this, stop, [this, update] {
                update();
                emit changed();
            });
        };
        try {
            const auto report = [&](const WhatIf& study) { post([this, study] { study_ = study; }); };
            studyProcessorsForObjective(solution.instance, solution.result.schedule, options, report, stop);
        } catch (const std::exception& error) {
            post([this, reason = QString::fromStdString(error.what())] { failure_ = reason; });
        }
        post([this] { isRunning_ = false; });
    });
    emit changed();
}

void WhatIfRun::stop() {
    thread_.request_stop();
    isRunning_ = false;
    emit changed();
}

void WhatIfRun::clear() {
    plan_.reset();
    study_ = {};
    failure_.clear();
    stop();
}

} // namespace cdads::ui
