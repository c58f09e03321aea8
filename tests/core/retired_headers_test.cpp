#define CDADS_QUIET_DEPRECATIONS

#include "core/generation/interruption.h"
#include "core/io/calendar_text.h"
#include "core/io/cells.h"
#include "core/io/dates.h"
#include "core/io/delimited.h"
#include "core/io/encoding.h"
#include "core/io/files.h"
#include "core/io/fingerprint.h"
#include "core/io/joined.h"
#include "core/io/keywords.h"
#include "core/io/notes.h"
#include "core/io/numbers.h"
#include "core/io/platform.h"
#include "core/io/saved_work.h"
#include "core/io/unicode.h"
#include "core/model/checker.h"
#include "core/model/recipe.h"
#include "core/search/general/annealer.h"
#include "core/search/general/annealing.h"
#include "core/search/general/exact_phases.h"
#include "core/search/general/general_methods.h"
#include "core/search/general/general_search.h"
#include "core/search/general/slice.h"
#include "core/search/methods.h"
#include "core/search/plus/cdads_plus.h"
#include "core/search/plus/crew.h"
#include "core/search/plus/iterated_greedy.h"
#include "core/search/plus/job_order_phase.h"
#include "core/search/plus/list_annealing.h"
#include "core/search/plus/order_annealing.h"
#include "core/search/plus/proof_phase.h"
#include "core/search/plus/prover.h"
#include "core/search/plus/stage_order_phase.h"
#include "core/search/plus/stint.h"
#include "core/search/plus/temperature.h"
#include "core/search/plus/two_way_shop.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/suite.h"

namespace cdads::testing {
namespace {

Instance datedShop(int jobs) {
    Random random(1);
    return Instance(
        withDatesAndDowntime(Instance(generateInstance({jobs, 2, RecipeType::EqualStages, 1})), random));
}

} // namespace

class RetiredHeadersTest : public QObject {
    Q_OBJECT

private slots:
    void aSearchStillTakesAnInstance() {
        const Instance instance(generateInstance({12, 3, RecipeType::EqualStages, 1}));
        Search search(instance, {.scheme = SchemeKind::Serial}, Budget({}, 500, {}), nullptr);
        findMethod("cdads").run(search);
        QVERIFY(*search.bestSchedule() ==
                *solve(instance, {.evaluations = 500, .search = {.scheme = SchemeKind::Serial}}).schedule);
    }

    void theGeneralMethodsGiveWhatSolveGives() {
        const Instance instance = datedShop(12);
        for (const Method& method : generalMethods()) {
            const SolveOptions options{.method = std::string(method.name),
                                       .evaluations = 2000,
                                       .threads = 2,
                                       .objective = Objective::Tardiness};
            GeneralSearch search(instance, options, Budget({}, 2000, {}), nullptr);
            method.runGeneral(search);
            QVERIFY(*search.result().schedule == *solve(instance, options).schedule);
        }
    }

    void theStepsOfTheGeneralSearchStillImproveAndProve() {
        const Instance instance = datedShop(6);
        GeneralSearch search(instance, {.threads = 2, .objective = Objective::Tardiness},
                             Budget({}, 10'000'000, {}), nullptr);
        const TaskOrders start =
            ordersOf(search.fixed(), priorityList(instance, PriorityRule::NsptLastStage));
        const Score first = search.evaluate(start);
        Annealer annealer(search.fixed(), *search.makeScheme(), start, {.tardiness = 1}, 1);
        QCOMPARE(annealer.run(300, 1, {}, [] { return false; }), 300);
        QVERIFY(annealer.bestScore() < first);

        Random seeds(1);
        const Slice slice(search, 0.001);
        annealGenerally(search, {start}, slice, seeds);
        QVERIFY(slice.over() && search.score() < first);
        QVERIFY(closeGapExactly(search, Slice(search, 5)) && search.result().optimal());
    }
};

CDADS_SUITE(RetiredHeadersTest, "retired_headers")

} // namespace cdads::testing

#include "retired_headers_test.moc"
