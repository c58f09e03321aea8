#include "core/problems/constrained/remainder_search.h"

#include "core/constraints/general_bounds.h"
#include "core/model/input_error.h"
#include "core/problems/plain/plain_shop.h"
#include "core/search/cdads_plus.h"
#include "core/search/waiting_stage.h"

namespace cdads {
namespace {

/// Under the tardiness objective, its makespan is the largest lateness, with every job due by the end of a
/// short schedule.
std::optional<Instance> remainderToSearch(Search& search, const FixedWork& fixed) {
    std::optional<Instance> remainder = remainderOf(fixed);
    if (!remainder || search.problem().objective() == Objective::Makespan) {
        return remainder;
    }
    try {
        return remainder->withDeliveryStage(search.score().tardiness == 0 ? search.bound().value
                                                                          : search.makespan());
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace

std::optional<Timetable> searchRemainder(Search& search, const Crew& crew, const OpenWork& work,
                                         double seconds, std::uint64_t seed) {
    const std::optional<Instance> remainder = remainderToSearch(search, work.fixed());
    if (!remainder || remainder->taskCount() == 0 || search.finished()) {
        return std::nullopt;
    }
    const bool waits = remainder->hasReleaseDates();
    const Instance plain = waits ? remainder->withWaitingStage() : *remainder;
    Search inner(std::make_unique<PlainShop>(plain, SearchSettings()), {}, crew.partOfBudget(seconds),
                 nullptr, seed, search.threads());
    runCdadsPlus(inner);
    search.countEvaluations(inner.budget().evaluations());
    if (search.problem().objective() == Objective::Makespan) {
        search.raiseBound(waits ? dropWaitingStage(inner.bound()) : inner.bound());
    }
    if (!inner.schedule()) {
        return std::nullopt;
    }
    const Timetable found = timetableOf(plain, *inner.schedule());
    Timetable orders = work.timetableOf(*search.schedule());
    for (JobId piece = 0; piece < work.pieces().jobCount(); ++piece) {
        for (StageId stage = 0; stage < work.pieces().stageCount() && work.dates(piece).deadline == never;
             ++stage) {
            orders.starts.at(stage)[piece] = found.starts.at(stage + (waits ? 1 : 0))[work.jobOf(piece)];
        }
    }
    return orders;
}

} // namespace cdads
