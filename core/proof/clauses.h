#pragma once

#include "core/model/time.h"

#include <initializer_list>
#include <span>

namespace CaDiCaL {
class Solver;
}

namespace cdads {

/// The first variable of every formula. It always holds.
inline constexpr int truth = 1;

/// A number as a row of literals "at most t", for each t from `least` to before `most`.
struct Ladder {
    Time least = 0;
    Time most = 0;
    int firstVariable = 0;

    int atMost(Time value) const {
        if (value < least) {
            return -truth;
        }
        return value >= most ? truth : firstVariable + static_cast<int>(value - least);
    }
};

/// Numbers the variables of a formula and writes its clauses.
class Clauses {
public:
    /// The solver must be empty, and outlive this.
    explicit Clauses(CaDiCaL::Solver& solver);

    /// Returns the first of them.
    int newVariables(Time count);
    Ladder newLadder(Time least, Time most);

    /// Leaves out a clause that holds `truth`, and the negation of `truth` within a clause.
    void add(std::span<const int> literals);
    void add(std::initializer_list<int> literals) { add(std::span(literals)); }
    /// Not all of these may hold.
    void forbid(std::span<const int> literals);

    /// If the literal holds, `first` plus the distance is at most `second`.
    void addPrecedence(int literal, const Ladder& first, Time distance, const Ladder& second);

private:
    CaDiCaL::Solver& solver_;
    int variables_ = 0;
};

} // namespace cdads
