#include "core/proof/clauses.h"

#include <cadical.hpp>

#include <algorithm>

namespace cdads {

Clauses::Clauses(CaDiCaL::Solver& solver) : solver_(solver) {
    solver_.add(newVariables(1));
    solver_.add(0);
}

int Clauses::newVariables(Time count) {
    variables_ += static_cast<int>(count);
    return variables_ - static_cast<int>(count) + 1;
}

Ladder Clauses::newLadder(Time least, Time most) {
    const Ladder ladder{least, most, newVariables(std::max<Time>(0, most - least))};
    for (Time value = least + 1; value < most; ++value) {
        add({-ladder.atMost(value - 1), ladder.atMost(value)});
    }
    return ladder;
}

void Clauses::add(std::span<const int> literals) {
    if (std::ranges::find(literals, truth) != literals.end()) {
        return;
    }
    for (const int literal : literals) {
        if (literal != -truth) {
            solver_.add(literal);
        }
    }
    solver_.add(0);
}

void Clauses::forbid(std::span<const int> literals) {
    for (const int literal : literals) {
        solver_.add(-literal);
    }
    solver_.add(0);
}

void Clauses::addPrecedence(int literal, const Ladder& first, Time distance, const Ladder& second) {
    const Time from =
        std::clamp(first.least + distance - 1, second.least, std::max(second.least, second.most));
    for (Time value = from; value <= std::min(second.most, first.most + distance); ++value) {
        add({-literal, -second.atMost(value), first.atMost(value - distance)});
    }
}

} // namespace cdads
