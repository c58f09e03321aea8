#include "core/bounds/work_bound.h"
#include "core/io/json/document_json.h"
#include "tests/support/checks.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {
namespace {

QByteArray sampleDocument() {
    return contentOf(sourcePath("tests/data/document-v1.json"));
}

/// The sample after an edit by hand.
Document editedDocument(const QByteArray& from, const QByteArray& to, Notes& notes) {
    return readDocumentJson(sampleDocument().replace(from, to).toStdString(), notes);
}

} // namespace

class DocumentTest : public QObject {
    Q_OBJECT

private slots:
    void keepsSchedulesAndSettings() {
        forRandomShops(40, {}, [](const Instance& instance, Random& random) {
            SolveOptions options{
                .method = "cdads-plus", .evaluations = 300, .seed = UINT64_MAX, .threads = 1};
            options.search = {.rule = PriorityRule::Spr,
                              .scheme = SchemeKind::Serial,
                              .directions = Directions::Backward,
                              .order = VisitOrder::BottomFirst,
                              .depth = random.between(0, 2),
                              .nodes = 7,
                              .growth = 1.5,
                              .binaryTree = true,
                              .pruning = false};
            const Result result = solve(instance, options);
            options.timeLimit = 2.5;
            Notes notes;
            const Document back =
                readDocumentJson(writeDocumentJson(instance, {{{"Draft", result}}, options}, notes), notes);
            QVERIFY(notes.all().empty() && back.data == instance.data());
            QVERIFY(back.work.solver->search == options.search && back.work.solver->timeLimit == 2.5);
            const SavedSchedule& saved = back.work.schedules.at(0);
            QVERIFY(saved.name == "Draft" && *saved.result.schedule == *result.schedule);
            QVERIFY(saved.result.seed == UINT64_MAX && saved.result.bound.value == result.bound.value);
        });
    }

    void opensTheSampleOfVersion1() {
        Notes notes;
        const Document document = readDocumentJson(sampleDocument().toStdString(), notes);
        QVERIFY(notes.all().empty());
        QCOMPARE(document.work.solver->method, "cdads-plus");
        const Result& result = document.work.schedules.at(0).result;
        QVERIFY(result.optimal() && result.bound.term == BoundTerm::Proof);
    }

    void aScheduleThatNoLongerFitsIsReported() {
        Notes notes;
        const Document document = editedDocument("\"duration\": 7", "\"duration\": 8", notes);
        QVERIFY(document.work.schedules.empty() && document.work.solver && !document.data.jobs.empty());
        VERIFY_CONTAINS(notes.all().at(0).c_str(), "a stored schedule no longer fits the plan");
        VERIFY_CONTAINS(notes.all().at(0).c_str(), "but its duration is 8");
    }

    void faultsInTheExtrasLeaveTheInstanceOpen() {
        for (const auto& [from, to] : {std::pair{"\"start\": 0", R"("start": "x")"},
                                       {"cdads-plus\", \"time", "new\", \"time"},
                                       {"\"start\": 0", "\"start\": 0.5"}}) {
            Notes notes;
            QVERIFY(!editedDocument(from, to, notes).data.jobs.empty());
            VERIFY_CONTAINS(notes.all().at(0).c_str(), "left out");
        }
    }

    void aProofDoesNotOutliveItsProblem() {
        // With more processors the stored schedule is still valid, but a shorter one exists.
        Notes notes;
        const Document document = editedDocument("\"processors\": 3}", "\"processors\": 9}", notes);
        const Result& result = document.work.schedules.at(0).result;
        QVERIFY(!result.optimal() && result.stoppedBy != StopReason::Bound);
        QCOMPARE(result.bound.value, strongestQuickBound(Instance(document.data)).value);
    }

    void neverWritesWhatItCouldNotOpen() {
        InstanceData data{.stages = {{"", 1'000}},
                          .jobs = std::vector(10'000, JobData{.tasks = {{Decimal(1), 1'000}}})};
        std::vector<ScheduledTask> tasks(10'000);
        for (JobId job = 0; job < 10'000; ++job) {
            tasks[job] = {job, 0, job, job + 1, {{0, 1'000}}};
        }
        const Result result{
            .method = "rule", .schedule = std::make_shared<const Schedule>(tasks), .bound = {}};
        Notes notes;
        QVERIFY(readDocumentJson(writeDocumentJson(Instance(data), {{{"", result}}}, notes), notes).data ==
                data);
        VERIFY_CONTAINS(notes.all().at(0).c_str(), "too large to open again");
    }
};

CDADS_SUITE(DocumentTest, "document")

} // namespace cdads::testing

#include "document_test.moc"
