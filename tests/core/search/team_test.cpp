#include "core/model/recipe.h"
#include "core/search/team.h"
#include "core/solve.h"
#include "tests/support/checks.h"
#include "tests/support/recorder.h"
#include "tests/support/suite.h"

namespace cdads::testing {

class TeamTest : public QObject {
    Q_OBJECT

private slots:
    void doesEachPieceOnce() {
        for (const int size : {1, 2, 4}) {
            Team team(size);
            for (int round = 0; round < 300; ++round) {
                std::vector<int> done(round % 7, 0);
                team.run(round % 7, [&](int piece) { ++done[piece]; });
                QCOMPARE(done, std::vector(round % 7, 1));
            }
        }
    }

    void threadsChangeNoStepOfTheSearch() {
        const Instance instance(
            generateInstance({.jobs = 70, .stages = 3, .type = RecipeType::EqualStages, .seed = 1}));
        Recorder plain;
        const Result expected =
            solve(instance, {.evaluations = 1500, .threads = 1, .search = {.pruning = false}}, &plain);
        Recorder shared;
        QVERIFY(*solve(instance, {.evaluations = 1500, .threads = 2}, &shared).schedule ==
                *expected.schedule);
        QVERIFY(shared.steps == plain.steps && plain.steps.size() > 2);
    }
};

CDADS_SUITE(TeamTest, "team")

} // namespace cdads::testing

#include "team_test.moc"
