#include "core/io/table/rule_times.h"

#include "core/io/base/languages.h"
#include "core/io/base/numbers.h"
#include "core/io/sheet/amount.h"
#include "core/io/table/times.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"
#include "core/model/time.h"
#include "core/model/validation.h"

#include <fmt/core.h>

namespace cdads {

RuleTimes::RuleTimes(std::string_view planUnit, std::string_view plainUnit, char decimalMark, Notes& notes)
    : planUnit_(planUnit), plainUnit_(timeUnitNamed(plainUnit) ? plainUnit : planUnit),
      hasPointedClocks_(plainUnit == "hh.mm" && planUnit != plainUnit), decimalMark_(decimalMark),
      notes_(notes) {}

Decimal RuleTimes::read(std::string_view text, bool isStoredNumber, std::optional<TimeUnit> unit) {
    const std::optional<Amount> amount = parseAmount(text);
    if (!amount || !amount->size.empty()) {
        throw InputError("found " + inQuotes(text) + ", expected a time such as 30 or 1:30");
    }
    if (amount->isClock) {
        const bool startsWithMinutes = unit == TimeUnit::Minutes || unit == TimeUnit::Seconds;
        return converted(clockSeconds(*amount, startsWithMinutes), TimeUnit::Seconds, text);
    }
    const char mark = isStoredNumber ? '.' : decimalMark_;
    if (amount->isAmbiguous() && mark == 0) {
        throw InputError(fmt::format("{} is ambiguous; expected {} or {}", inQuotes(text),
                                     amount->plainNumber(amount->mark) + '0', amount->plainNumber(0)));
    }
    const ParsedDecimal parsed = readNumber(amount->plainNumber(mark));
    if (parsed.rounded) {
        notes_.addRounding(0, text);
    }
    unit = amount->unit ? amount->unit : unit;
    if (!unit && hasPointedClocks_ && amount->mark != 0) {
        throw InputError("found " + inQuotes(text) +
                         ", expected a time with a colon or a unit, such as 1:30 or 90 min");
    }
    unit = unit || plainUnit_ == planUnit_ ? unit : timeUnitNamed(plainUnit_);
    return unit ? converted(validTime(parsed.value), *unit, text) : validTime(parsed.value);
}

Decimal RuleTimes::converted(Decimal time, TimeUnit unit, std::string_view text) {
    const std::optional<TimeUnit> wanted = planUnit_.empty() ? TimeUnit::Minutes : timeUnitNamed(planUnit_);
    if (planUnit_.empty() && !time.isZero()) {
        unitsWithoutPlanUnit_.insert(unit);
    }
    if (unit == wanted || time.isZero()) {
        return time;
    }
    if (!wanted || unit == TimeUnit::Days || wanted == TimeUnit::Days) {
        throw InputError(fmt::format(
            "{} is in {}, which cannot be converted to {}; expected one unit for all", inQuotes(text),
            symbolOf(unit), planUnit_.empty() ? "that of the durations" : inQuotes(planUnit_)));
    }
    // Neither product can pass 64 bits, since a valid time has at most 10^15 millionths.
    const TimeScale finest(limits::decimals);
    const Time above = finest.toTicks(time) * secondsIn(unit);
    const Time below = secondsIn(*wanted);
    if (above % below != 0) {
        notes_.addRounding(0, text);
    }
    return validTime(finest.toDecimal((above + below / 2) / below));
}

} // namespace cdads
