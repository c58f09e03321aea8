#include "core/io/instance_file.h"
#include "core/io/json/instance_json.h"
#include "core/io/json/schedule_json.h"
#include "tests/support/checks.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {
namespace {

/// Apostrophes stand for quotes, and slashes for line breaks.
InstanceFile parseLoosely(QByteArray text) {
    return parseInstanceFile(text.replace('\'', '"').replace('/', '\n').toStdString(), "plan.json");
}

QByteArray planWith(const QByteArray& job, const QByteArray& stage = "'processors': 2") {
    return "{'stages': [{" + stage + "}],/'jobs': [/{" + job + "}]}";
}

} // namespace

class JsonTest : public QObject {
    Q_OBJECT

private slots:
    void version1ReadsWholeAndWritesBackTheSame() {
        const std::string text = contentOf(sourcePath("tests/data/instance-v1.json")).toStdString();
        const InstanceData data = parseInstanceFile(text, "plan.json").instances.front();
        const InstanceData expected{"Woche 12",
                                    "min",
                                    {{"Sägen", 3}, {"", 2}},
                                    {{"Frame \"A\"", {{Decimal(75, 1), 2}, {Decimal(3), 1}}, Decimal(925, 2)},
                                     {"", {{}, {Decimal(4), 2}}}}};
        QVERIFY(data == expected);
        QCOMPARE(writeInstanceJson(data), text);
    }

    void scheduleVersion1IsReadAndWritten() {
        const Instance instance(
            readInstanceFile(sourcePath("tests/data/instance-v1.json").toStdString()).instances.front());
        const std::string text = contentOf(sourcePath("tests/data/schedule-v1.json")).toStdString();
        Result result = solve(instance);
        result.seconds = 0;
        QCOMPARE(writeScheduleJson(instance, result), text);
        Notes notes;
        const StatedSchedule stated = readScheduleJson(text, instance.scale(), notes);
        QVERIFY(stated.schedule == *result.schedule && notes.all().empty());
        QCOMPARE(stated.claims.makespan, 1050);
    }

    void keepsDecimalsThatADoubleCannot() {
        const InstanceData data =
            parseLoosely(planWith("'tasks': [{'duration': 999999999.999999}]")).instances.front();
        QVERIFY(data.jobs[0].tasks[0] == (TaskData{Decimal(999'999'999'999'999, 6), 1}));
    }

    void readsALegacyEncodingWithANote() {
        const InstanceFile file =
            parseLoosely(planWith("'name': 'Geh\xE4use f\xFCr T\xFCren', 'tasks': [null]"));
        QCOMPARE(file.instances.front().jobs[0].name, "Gehäuse für Türen");
        VERIFY_CONTAINS(file.notes.at(0).c_str(), "not UTF-8");
    }

    void takesCommentsAndWholeNumbersWithDecimals() {
        const char* text = R"(// exported
            {"stages": [{"processors": 2.000}], "jobs": [{"tasks": [null]}]})";
        QCOMPARE(parseInstanceFile(text, "plan.json").instances.front().stages[0].processors, 2);
    }

    void namesAMisspeltKey() {
        const InstanceFile file = parseLoosely(planWith("'tasks': [{'duration': 1, 'szie': 2}]"));
        QCOMPARE(file.notes.at(0), "line 3: the unknown key \"szie\" is ignored; did you mean \"size\"?");
    }

    void acceptsConstraintKeysThatConstrainNothing() {
        QVERIFY(parseLoosely(planWith("'release': 0, 'tasks': [{'duration': 1, 'pinned_start': null}]",
                                      "'processors': 1, 'downtime': []"))
                    .notes.empty());
    }

    void namesLineAndCause_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        const auto row = [](const QByteArray& text, const char* message) {
            QTest::newRow(message) << text << message;
        };
        row(planWith("'release': -5, 'tasks': [null]"), "plan.json, line 3: \"release\": -5 is negative");
        row(planWith("'tasks': [{'duration': 1, 'pinned_start': 0, 'pinned_processors': [9]}]"),
            "there is no processor 9");
        row("{'stages': [{'processors': 1, 'downtime': [{'from': 2, 'to': 1}]}], 'jobs': []}",
            "the downtime ends before it begins");
        row(planWith("'tasks': [{'duration': '7'}]"),
            R"(line 3: "duration": found the text "7", expected a number)");
        row(planWith("'tasks': [{'duration': -1/}]"), "line 3: \"duration\": -1 is negative");
        row(planWith("'tasks': [{'duration': 1,/'size': 3}]"),
            "line 4: \"size\": the task needs 3 processors");
        row(planWith("'tasks': [{'duraton': 1}]"),
            R"(key "duration" in this object; is "duraton" misspelt?)");
        row(planWith("'tasks': [{'duration': 1, 'duration': 2}]"), "stands twice");
        row(planWith("'tasks': [null, null]"), "found 2 tasks, expected 1");
        row(planWith("'tasks': [7]"), "line 3: found 7, expected an object");
        row(planWith("'tasks': [null],"), "line 3: this is not valid JSON: unexpected '}'");
        row(planWith("'name': 'Gehäuse für T\xFCren', 'tasks': [null]"), "line 3: found a damaged letter");
        // Beyond Unicode, in four bytes and in five; half a surrogate pair; an overlong slash.
        for (const char* noLetter :
             {"\xF6\xAC\x8A\x8C", "\xF8\x88\x80\x80\x80", "\xED\xA0\x80", "\xC0\xAF"}) {
            QTest::newRow(QByteArray(noLetter).toHex())
                << planWith(QByteArray("'tasks': [null], 'name': 'Größe ") + noLetter + "'")
                << "line 3: found a damaged letter";
        }
        row(planWith("'tasks': [null]", "'processors': 2.5"), R"(found "2.5", expected a whole number)");
        row(planWith("'tasks': [null]", "'processors': 2.0000001"),
            R"("2.0000001", expected a whole number)");
        row("{'version': 3}", "version 3, but this program reads up to version 2");
        row("{'format': 'cdads-schedule'}", "expected \"cdads-instance\"");
        row(QByteArray(100'000, '['), "limit of 64 levels");
    }

    void namesLineAndCause() {
        QFETCH(QByteArray, text);
        QFETCH(QString, message);
        VERIFY_CONTAINS(refusalOf([&] { parseLoosely(text); }), message);
    }
};

CDADS_SUITE(JsonTest, "json")

} // namespace cdads::testing

#include "json_test.moc"
