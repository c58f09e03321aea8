#include "ui/document/what_if_run.h"

#include "core/constraints/score.h"
#include "core/study/processor_variant.h"
#include "core/study/what_if_rounds.h"
#include "ui/document/posting.h"

namespace cdads::ui {

void WhatIfRun::start(const Solution& solution, const SolveOptions& options) {
    clear();
    plan_ = solution.instance;
    isRunning_ = true;
    takeFigures(origin_, *plan_, solution.result);
    origin_.weighted = {scoreOf(*plan_, solution.schedule(), Objective::Tardiness).tardiness};
    thread_ = std::jthread([this, solution, options](const std::stop_token& stop) {
        const auto post = [this, stop](const std::function<void()>& update) {
            postUnlessStopped(this, stop, [this, update] {
                update();
                emit changed();
            });
        };
        try {
            const auto report = [&](const WhatIf& study, double shareSpent) {
                post([this, study, shareSpent] {
                    study_ = study;
                    shareSpent_ = shareSpent;
                });
            };
            searchWhatIf(solution.instance, solution.result, options, report, stop);
        } catch (const std::exception& error) {
            post([this, reason = QString::fromStdString(error.what())] { failure_ = reason; });
        }
        post([this] { isRunning_ = false; });
    });
    emit changed();
}

void WhatIfRun::stop() {
    thread_.request_stop();
    wasStopped_ = std::exchange(isRunning_, false);
    emit changed();
}

void WhatIfRun::clear() {
    plan_.reset();
    study_ = {};
    failure_.clear();
    isRunning_ = false;
    shareSpent_ = 0;
    stop();
}

} // namespace cdads::ui
