#pragma once

#include "core/io/base/notes.h"
#include "core/model/decimal.h"
#include "core/model/time_unit.h"

#include <set>

namespace cdads {

/// Reads changeovers and waits in the plan's unit. Unlike durations, they have no say in which unit that is.
class RuleTimes {
public:
    /// `plainUnit` is that of numbers without one, if it is known. `decimalMark` may be 0.
    RuleTimes(std::string_view planUnit, std::string_view plainUnit, char decimalMark, Notes& notes);

    /// `unit` is the one that a title states. Throws an InputError without a place.
    Decimal read(std::string_view text, bool isStoredNumber, std::optional<TimeUnit> unit);

    /// Those that were met although the plan has no unit. They were converted to minutes.
    const std::set<TimeUnit>& unitsWithoutPlanUnit() const { return unitsWithoutPlanUnit_; }
    /// Empty if it is unknown.
    const std::string& unitOfPlainNumbers() const { return plainUnit_; }

private:
    Decimal converted(Decimal time, TimeUnit unit, std::string_view text);

    std::string planUnit_;
    std::string plainUnit_;
    /// The durations are written as hh.mm.
    bool hasPointedClocks_;
    char decimalMark_;
    Notes& notes_;
    std::set<TimeUnit> unitsWithoutPlanUnit_;
};

} // namespace cdads
