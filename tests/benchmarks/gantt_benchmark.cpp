// Frames a second while the Gantt chart is zoomed and panned by wheel events. Run it on a quiet machine,
// on a display of at least 1920 x 1080.

#include "core/model/recipe.h"
#include "ui/application.h"
#include "ui/document/selection.h"
#include "ui/gantt/gantt_chart.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QWheelEvent>

#include <algorithm>
#include <cstdio>
#include <numeric>

namespace cdads::ui {
namespace {

class Bench final : public QObject {
public:
    explicit Bench(const Recipe& recipe) {
        const auto instance = std::make_shared<const Instance>(generateInstance(recipe));
        chart_.resize(1920, 1080);
        chart_.setSolution(Solution{instance, solve(*instance, quickScheduleOptions(*instance))});
        chart_.viewport()->findChild<QWidget*>()->installEventFilter(this);
        chart_.show();
        awaitPaint();
    }

    /// Zooms in, pans at every depth, and zooms out again.
    void run(int depths) {
        for (int depth = 0; depth < depths; ++depth) {
            for (int step = 0; step < 3; ++step) {
                frame(120, Qt::ControlModifier);
            }
            for (int step = 0; step < 20; ++step) {
                frame(step < 10 ? -30 : 30, Qt::ShiftModifier);
            }
        }
        for (int step = 0; step < 3 * depths; ++step) {
            frame(-120, Qt::ControlModifier);
        }
    }

    void report(int tasks) {
        std::ranges::sort(frames_);
        const double mean =
            std::accumulate(frames_.begin(), frames_.end(), 0.0) / static_cast<double>(frames_.size());
        std::printf("%6d tasks: %4.0f frames a second on average, %4.0f or more in 95 %% of %zu frames\n",
                    tasks, 1 / mean, 1 / frames_[frames_.size() * 95 / 100], frames_.size());
    }

private:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        painted_ = painted_ || event->type() == QEvent::Paint;
        return false;
    }

    void awaitPaint() {
        for (painted_ = false; !painted_;) {
            QCoreApplication::processEvents();
        }
    }

    void frame(int angle, Qt::KeyboardModifiers modifiers) {
        QElapsedTimer timer;
        timer.start();
        QWheelEvent event({900, 500}, {900, 500}, {}, {0, angle}, {}, modifiers, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(chart_.viewport(), &event);
        awaitPaint();
        frames_.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e9);
    }

    Selection selection_;
    GanttChart chart_{selection_};
    bool painted_ = false;
    std::vector<double> frames_;
};

} // namespace
} // namespace cdads::ui

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    cdads::ui::setUpApplication();
    for (const auto& [jobs, stages, depths] :
         {std::array{100, 8, 5}, {2500, 8, 9}, {1000, 20, 8}, {10'000, 20, 11}}) {
        cdads::ui::Bench bench({jobs, stages, cdads::RecipeType::EqualStages, 1});
        bench.run(depths);
        bench.report(jobs * stages);
    }
}
