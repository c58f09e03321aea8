#include "core/io/instance_file.h"
#include "tests/support/suite.h"
#include "tests/ui/studio.h"
#include "ui/common/notice_bar.h"
#include "ui/document/recovery_file.h"

#include <QComboBox>
#include <QDir>
#include <QDoubleSpinBox>
#include <QProcess>
#include <QPushButton>

namespace cdads::testing {
namespace {

qsizetype recoveryCopies() {
    return QDir(ui::RecoveryFile::folder()).entryList({"*.plan"}).size();
}

/// What a window says when it starts; empty if it offers nothing.
QString offerIn(ui::MainWindow& window) {
    window.start({});
    return Studio::childOf<ui::NoticeBar>(window, "recoveryBar").text();
}

} // namespace

class NothingLostTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Studio> studio_;
    QString file_;

    void pressAnswering(const QString& keys, const QList<std::function<void(QDialog&)>>& answers) {
        studio_->answering([&] { Studio::press(keys); }, answers);
    }

    void openAndEdit() {
        studio_->open(file_);
        studio_->clickCell(0, 1);
        Studio::type("1.25\n");
    }

    /// Kills the real program once it has autosaved a result that is in no file.
    void crashAfterSolving() {
        const qsizetype before = recoveryCopies();
        QProcess program;
        program.start(CDADS_STUDIO_PROGRAM, {file_, "--solve", "--time-limit", "0.1"});
        QTRY_COMPARE_WITH_TIMEOUT(recoveryCopies(), before + 1, 60'000);
        ui::MainWindow meanwhile;
        QCOMPARE(offerIn(meanwhile).isEmpty(), before == 0);
        program.kill();
        QVERIFY(program.waitForFinished());
    }

    void clickInRecoveryBar(const QString& button) {
        Studio::click(Studio::childOf<QPushButton>(studio_->find<ui::NoticeBar>("recoveryBar"), button));
    }

private slots:
    void init() {
        studio_ = std::make_unique<Studio>();
        file_ =
            fileWith(studio_->path("week.json"), contentOf(sourcePath("resources/examples/workshop.json")));
    }
    void cleanup() {
        studio_.reset();
        QDir(ui::RecoveryFile::folder()).removeRecursively();
    }

    void theDocumentKeepsTheScheduleAndTheSettings() {
        studio_->open(file_);
        Studio::setLimit("77");
        studio_->solveQuickly();
        const Schedule solved = studio_->session().solution()->schedule();
        QVERIFY(studio_->window().isWindowModified());
        Studio::press("Ctrl+S, Ctrl+W");

        Studio next;
        next.open(file_);
        QVERIFY(next.session().solution()->schedule() == solved && !next.window().isWindowModified());
        QCOMPARE(next.find<QComboBox>("method").currentIndex(), 1);
        QCOMPARE(next.find<QDoubleSpinBox>("timeLimit").value(), 77);
    }

    void aScheduleThatNoLongerFitsIsReported() {
        studio_->open(fileWith(file_, contentOf(sourcePath("tests/data/document-v1.json"))
                                          .replace("\"duration\": 7", "\"duration\": 8")));
        VERIFY_CONTAINS(studio_->notice(), "no longer fits");
        VERIFY_CONTAINS(studio_->label("activity"), "quick schedule");
    }

    void warnsBeforeOverwritingAChangedFile() {
        openAndEdit();
        const QByteArray theirs = contentOf(file_) + '\n';
        fileWith(file_, theirs);
        pressAnswering("Ctrl+S", {Studio::withButton("Cancel")});
        pressAnswering("Ctrl+S",
                       {Studio::withButton("Save As…"), Studio::withFile(file_), Studio::withButton("No")});
        QCOMPARE(contentOf(file_), theirs);
        pressAnswering("Ctrl+S", {Studio::withButton("Overwrite")});
        VERIFY_CONTAINS(contentOf(file_), "1.25");
        pressAnswering("Ctrl+Z, Ctrl+S", {});
        QVERIFY(!contentOf(file_).contains("1.25"));
    }

    void anExportNeverReplacesThePlan() {
        studio_->open(file_);
        pressAnswering("Ctrl+E", {Studio::withFile(file_), Studio::withButton("Yes")});
        VERIFY_CONTAINS(studio_->notice(), "would replace the file of the plan");
        QCOMPARE(contentOf(file_), contentOf(sourcePath("resources/examples/workshop.json")));
    }

    void recoversAfterTheProcessIsKilled() {
        crashAfterSolving();
        VERIFY_CONTAINS(offerIn(studio_->window()), "before \"week.json\" was saved");
        ui::MainWindow second;
        QCOMPARE(offerIn(second), "");
        clickInRecoveryBar("noticeOffer");
        QVERIFY(studio_->window().isWindowModified() &&
                studio_->session().origin() == ui::ScheduleOrigin::File);
        QCOMPARE(recoveryCopies(), 1);
        Studio::press("Ctrl+S");
        QCOMPARE(readInstanceFile(file_.toStdString()).work.schedules.size(), 1U);
        QTRY_COMPARE(recoveryCopies(), 0);
    }

    void windowsLeaveEachOthersCopiesAlone() {
        openAndEdit();
        QTRY_COMPARE(recoveryCopies(), 1);
        {
            Studio other;
            QCOMPARE(offerIn(other.window()), "");
            other.openExample("classroom.json");
            other.clickCell(0, 1);
            Studio::type("9\n");
            QTRY_COMPARE(recoveryCopies(), 2);
        }
        const QFileInfoList left = QDir(ui::RecoveryFile::folder()).entryInfoList({"*.plan"});
        QCOMPARE(left.size(), 1);
        VERIFY_CONTAINS(contentOf(left.front().filePath()), "1.25");
    }

    void aCopyStaysUntilItIsDiscarded() {
        QDir().mkpath(ui::RecoveryFile::folder());
        fileWith(ui::RecoveryFile::folder() + "/sample.plan",
                 contentOf(sourcePath("tests/data/recovery-v1.plan")));
        {
            ui::MainWindow undecided;
            QVERIFY(!offerIn(undecided).isEmpty());
        }
        Notes notes;
        QCOMPARE(ui::RecoveryFile::claimAbandoned({})->read(notes).work.schedules.size(), 1U);
        QVERIFY(!offerIn(studio_->window()).isEmpty());
        clickInRecoveryBar("noticeButton");
        QCOMPARE(recoveryCopies(), 0);
    }
};

CDADS_SUITE(NothingLostTest, "nothing_lost")

} // namespace cdads::testing

#include "nothing_lost_test.moc"
