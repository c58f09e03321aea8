#include "core/io/base/files.h"
#include "core/io/instance_file.h"
#include "tests/support/checks.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTemporaryDir>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

namespace cdads::testing {

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void replacesAFileThroughALinkAndKeepsItsPermissions() {
        const QTemporaryDir folder;
        const QString real = fileWith(folder.filePath("real.json"), "old");
        QFile::setPermissions(real, QFile::ReadOwner | QFile::WriteOwner);
        QVERIFY(QFile::link(real, folder.filePath("link.json")));
        writeFile(folder.filePath("link.json").toStdString(), "new");
        QCOMPARE(contentOf(real), "new");
        QVERIFY(!QFile::permissions(real).testFlag(QFile::ReadOther));
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 2);
    }

    void keepsHardLinks() {
        const QTemporaryDir folder;
        const std::string path = fileWith(folder.filePath("plan.json"), "the old content").toStdString();
        std::filesystem::create_hard_link(path, path + ".link");
        writeFile(path, "new");
        QCOMPARE(readFile(path + ".link"), "new");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 2);
    }

    void keepsOwnerAndGroup() {
        const QTemporaryDir folder;
        const QString path = fileWith(folder.filePath("plan.json"), "old");
        if (chown(qPrintable(path), 1'234, 5'678) != 0) {
            QSKIP("Only root can give a file away.");
        }
        writeFile(path.toStdString(), "new");
        QCOMPARE(QFileInfo(path).ownerId(), 1'234U);
        QCOMPARE(QFileInfo(path).groupId(), 5'678U);
    }

    void goesOnWhereAnOpenDescriptorStands() {
        const QTemporaryDir folder;
        QFile log(fileWith(folder.filePath("log.txt"), "before\n"));
        QVERIFY(log.open(QIODevice::Append));
        const std::string name = "/dev/fd/" + std::to_string(log.handle());
        requireWritable(name);
        writeFile(name, "new");
        QCOMPARE(contentOf(log.fileName()), "before\nnew");
    }

    void aFullDiskLeavesTheOldFileWhole_data() {
        QTest::addColumn<bool>("isLinked");
        QTest::newRow("replaced") << false;
        QTest::newRow("overwritten") << true;
    }

    void aFullDiskLeavesTheOldFileWhole() {
        QFETCH(bool, isLinked);
        const QTemporaryDir folder;
        const QTemporaryDir elsewhere;
        const QString path = fileWith(folder.filePath("plan.json"), "old");
        if (isLinked) {
            std::filesystem::create_hard_link(path.toStdString(), elsewhere.filePath("link").toStdString());
        }
        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit tiny{10, before.rlim_max};
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tiny);
        const QString refusal = refusalOf([&] { writeFile(path.toStdString(), std::string(100, 'x')); });
        setrlimit(RLIMIT_FSIZE, &before);
        static_cast<void>(std::signal(SIGXFSZ, handler));
        VERIFY_CONTAINS(refusal, "plan.json: cannot write the file");
        QCOMPARE(contentOf(path), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"plan.json"});
    }

    void namesAPathThatCannotBeUsed() {
        const QTemporaryDir folder;
        const std::string missing = folder.filePath("missing/plan.json").toStdString();
        VERIFY_CONTAINS(refusalOf([&] { readFile(missing); }), "plan.json: cannot read the file");
        VERIFY_CONTAINS(refusalOf([&] { requireWritable(missing); }), "plan.json: cannot write the file");
        VERIFY_CONTAINS(refusalOf([&] { readFile(folder.path().toStdString()); }), "cannot read");
        VERIFY_CONTAINS(refusalOf([&] { writeFile(folder.path().toStdString(), "x"); }), "cannot write");
    }

    void refusesAFilePastTheLimit() {
        const QTemporaryDir folder;
        const QString path = fileWith(folder.filePath("huge.hfs"), "1");
        QVERIFY(QFile::resize(path, 50 * 1024 * 1024 + 1));
        VERIFY_CONTAINS(refusalOf([&] { readFile(path.toStdString()); }), "limit of 50 MB");
    }

    void saysWhatHfsCannotHold() {
        const QTemporaryDir folder;
        InstanceData data = shop("1 1/1/1 1").data();
        QVERIFY(writeInstanceFile(folder.filePath("a.HFS").toStdString(), data).empty());
        data.jobs[0] = {"Lid", data.jobs[0].tasks, Decimal(4)};
        VERIFY_CONTAINS(writeInstanceFile(folder.filePath("a.hfs").toStdString(), data).at(0).c_str(),
                        "names, due dates");
    }
};

CDADS_SUITE(FilesTest, "files")

} // namespace cdads::testing

#include "files_test.moc"
