#pragma once

#include "core/deprecated.h"
#include "core/problems/constrained/constrained_shop.h"
#include "core/search/search.h"
#include "core/solve.h"

CDADS_DEPRECATED_HEADER("use Search with a ConstrainedShop")

namespace cdads {

class GeneralSearch {
public:
    GeneralSearch(const Instance& instance, SolveOptions options, Budget budget, Observer* observer);

    Search& search() { return search_; }
    ConstrainedShop& shop() const { return *shop_; }

    const Instance& instance() const { return fixed().instance(); }
    const FixedWork& fixed() const { return shop_->fixed(); }
    const SolveOptions& options() const { return options_; }
    Budget& budget() { return search_.budget(); }
    Observer* observer() const { return observer_; }
    const std::shared_ptr<const Schedule>& schedule() const { return search_.schedule(); }
    const Score& score() const { return search_.score(); }
    Score bound() const { return search_.scoreBound(); }
    bool finished() { return search_.finished(); }
    std::optional<GeneralScheme> makeScheme() const { return shop_->makeScheme(); }
    void followIncumbent();
    Score evaluate(const TaskOrders& orders) { return shop_->tryOrders(search_, orders); }
    const TaskOrders& closest() const { return shop_->closest(); }
    void noteAttempt(const TaskOrders& orders, const Score& score, GeneralScheme& scheme);
    void offer(Schedule schedule) { search_.offer(std::move(schedule)); }
    void raiseBound(const LowerBound& bound) { search_.raiseBound(bound); }
    void markOptimal() { search_.markOptimal(); }
    void announce(Phase phase) { search_.announce(phase); }
    Result result() { return resultOf(search_, options_); }

private:
    SolveOptions options_;
    Observer* observer_;
    Search search_;
    ConstrainedShop* shop_ = static_cast<ConstrainedShop*>(&search_.problem());
};

} // namespace cdads
