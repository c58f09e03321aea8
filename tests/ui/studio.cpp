#include "tests/ui/studio.h"

#include "ui/common/notice_bar.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QProgressDialog>
#include <QSettings>
#include <QTabBar>
#include <QTextBrowser>
#include <QTimer>
#include <QWindow>

namespace cdads::testing {
namespace {

constexpr int patienceMs = 60'000;

} // namespace

void Studio::activate(QWidget& window) {
    window.activateWindow();
    // A dialog counts as active while its parent still has the keys.
    QTRY_VERIFY(QApplication::focusWindow() == window.windowHandle() &&
                QApplication::activeWindow() == &window);
}

Studio::FreshSettings::FreshSettings() {
    QSettings().clear();
}

Studio::Studio() {
    window_.resize(1280, 720);
    window_.show();
    activate(window_);
}

QString Studio::label(const QString& name) const {
    return find<QLabel>(name).text();
}

QString Studio::notice() const {
    return find<ui::NoticeBar>().text();
}

QString Studio::inspectorText() const {
    return find<QTextBrowser>("inspector").toPlainText().simplified();
}

void Studio::press(const QString& keys) {
    for (const QString& key : keys.split(", ")) {
        QTest::keySequence(QApplication::focusWindow(), QKeySequence(key));
    }
}

void Studio::type(const QString& text) {
    for (const QChar letter : text) {
        if (letter == '\t' || letter == '\n') {
            press(letter == '\t' ? "Tab" : "Return");
        } else {
            QTest::keyClick(QApplication::focusWindow(), letter.toLatin1());
        }
    }
}

void Studio::click(QWidget& widget, QPoint position) {
    QCoreApplication::processEvents();
    QVERIFY(widget.isVisible());
    const QPoint inWindow =
        widget.mapTo(widget.window(), position.isNull() ? widget.rect().center() : position);
    QTest::mouseClick(widget.window()->windowHandle(), Qt::LeftButton, {}, inWindow);
}

void Studio::clickTab(QWidget& page) {
    QWidget* tabs = &page;
    while (qobject_cast<QTabWidget*>(tabs) == nullptr) {
        tabs = tabs->parentWidget();
    }
    const auto* owner = qobject_cast<QTabWidget*>(tabs);
    for (int index = 0; index < owner->count(); ++index) {
        if (owner->widget(index)->isAncestorOf(&page)) {
            click(*owner->tabBar(), owner->tabBar()->tabRect(index).center());
        }
    }
}

void Studio::clickCell(int row, int column, const QString& table) const {
    auto& view = find<ui::PlanTable>(table);
    if (!view.isVisible()) {
        clickTab(view);
    }
    QCoreApplication::processEvents();
    click(*view.viewport(), view.visualRect(view.model()->index(row, column)).center());
}

void Studio::clickTask(JobId job, StageId stage) const {
    const ScheduledTask& task = *scene().solution->schedule().find(job, stage);
    click(*find<ui::GanttChart>().viewport(), scene().barRect(task, task.processors.front()).center());
}

void Studio::drag(QPoint from, QPoint to, Qt::KeyboardModifiers modifiers,
                  const std::function<void()>& beforeDrop) {
    dragOn(*find<ui::GanttChart>().viewport(), from, to, modifiers, beforeDrop);
}

void Studio::dragOn(const QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers,
                    const std::function<void()>& beforeDrop) {
    const auto inWindow = [&](QPoint position) { return widget.mapTo(&window_, position); };
    QWindow* window = window_.windowHandle();
    QTest::mousePress(window, Qt::LeftButton, modifiers, inWindow(from));
    for (const QPoint position : {(from + to) / 2, to}) {
        QMouseEvent move(QEvent::MouseMove, inWindow(position), window->mapToGlobal(inWindow(position)),
                         Qt::NoButton, Qt::LeftButton, modifiers);
        QCoreApplication::sendEvent(window, &move);
    }
    if (beforeDrop) {
        beforeDrop();
    }
    QTest::mouseRelease(window, Qt::LeftButton, modifiers, inWindow(to));
    QCoreApplication::processEvents();
}

QPoint Studio::placeOf(StageId stage, int processor, Time time) const {
    const ui::Band& band = scene().layout.band(stage);
    return {qRound(scene().xOf(time)), qRound(scene().yOf(band.rowTop(processor) + band.rowHeight / 2))};
}

void Studio::wheel(QPoint position, int notches, Qt::KeyboardModifiers modifiers) const {
    QWidget* viewport = find<ui::GanttChart>().viewport();
    QWheelEvent event(position, viewport->mapToGlobal(position), {}, {0, 120 * notches}, {}, modifiers,
                      Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(viewport, &event);
}

void Studio::answering(const std::function<void()>& action,
                       const QList<std::function<void(QDialog&)>>& answers) {
    qsizetype answered = 0;
    QTimer watcher;
    QObject::connect(&watcher, &QTimer::timeout, [&] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (dialog == nullptr || qobject_cast<QProgressDialog*>(dialog) != nullptr) {
            return;
        }
        if (answered == answers.size()) {
            dialog->reject();
            QFAIL("An unexpected dialog opened");
        }
        activate(*dialog);
        answers[answered++](*dialog);
    });
    watcher.start(10);
    action();
    QTRY_COMPARE_WITH_TIMEOUT(answered, answers.size(), patienceMs);
    if (window_.isVisible()) {
        activate(window_);
    }
}

std::function<void(QDialog&)> Studio::withFile(const QString& file) {
    return [file](QDialog& dialog) {
        // Typed letter by letter, it would bring up the completer, which swallows Enter.
        auto& name = childOf<QLineEdit>(dialog, "fileNameEdit");
        name.setText(file);
        QTest::keyClick(&name, Qt::Key_Return);
    };
}

std::function<void(QDialog&)> Studio::withButton(const QString& text) {
    return [text](QDialog& dialog) {
        for (QAbstractButton* button : dialog.findChildren<QAbstractButton*>()) {
            if (button->text().remove('&') == text) {
                click(*button);
                return;
            }
        }
        dialog.reject();
        QFAIL(qPrintable("There is no button " + text));
    };
}

void Studio::drop(const QString& file) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(file)});
    QDragEnterEvent enter({600, 400}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(window_.windowHandle(), &enter);
    QDropEvent release({600, 400}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(window_.windowHandle(), &release);
}

void Studio::open(const QString& file) {
    const std::shared_ptr<const Instance> before = window_.document().instance();
    drop(file);
    QTRY_VERIFY_WITH_TIMEOUT(window_.document().instance() != before, patienceMs);
    activate(window_);
    settle();
}

void Studio::settle() const {
    QTRY_VERIFY_WITH_TIMEOUT(session().isCurrent() && !session().isSearching(), patienceMs);
}

void Studio::solveQuickly() const {
    press("Alt+M, Home, Down, F5");
    settle();
}

void Studio::setLimit(const QString& seconds) {
    press("Alt+L, Ctrl+A");
    type(seconds + '\t');
}

void Studio::startLongSearch() const {
    setLimit("3600");
    press("F5");
    QTRY_VERIFY_WITH_TIMEOUT(session().run() && session().run()->steps.size() > 1, patienceMs);
    QVERIFY(session().isSearching());
}

} // namespace cdads::testing
