#include "core/io/table/typed_task.h"

#include "core/io/base/cells.h"
#include "core/io/base/numbers.h"
#include "core/io/table/times.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"
#include "core/model/time.h"
#include "core/model/validation.h"

#include <fmt/core.h>

namespace cdads {
namespace {

/// A time of so many seconds each, in `unit`.
ParsedDecimal convertedTime(ParsedDecimal time, int seconds, TimeUnit unit) {
    const TimeScale millionths(limits::decimals);
    const Time scaled = millionths.toTicks(validTime(time.value)) * seconds;
    const int divisor = secondsIn(unit);
    return {millionths.toDecimal((scaled + divisor / 2) / divisor), time.rounded || scaled % divisor != 0};
}

ParsedDecimal timeInPlanUnit(std::string_view text, const Amount& amount, std::optional<TimeUnit> unit,
                             char decimalMark) {
    if (!amount.isClock && amount.unit == unit) {
        return readNumber(amount.number, decimalMark);
    }
    if (!unit || unit == TimeUnit::Days) {
        throw InputError(fmt::format("found {}, but this plan does not count in hours, minutes or seconds; "
                                     "expected a plain number",
                                     inQuotes(text)));
    }
    if (amount.unit == TimeUnit::Days) {
        throw InputError(
            fmt::format("found {}, but a working day has no fixed length; expected hours", inQuotes(text)));
    }
    if (amount.isClock) {
        const bool startsWithMinutes =
            amount.unit ? amount.unit != TimeUnit::Hours : unit == TimeUnit::Seconds;
        return convertedTime({clockSeconds(amount, startsWithMinutes)}, 1, *unit);
    }
    return convertedTime(readNumber(amount.number, decimalMark), secondsIn(amount.unit.value_or(*unit)),
                         *unit);
}

} // namespace

TaskData readTypedTask(std::string_view text, int processors, std::string_view timeUnit, char decimalMark,
                       Notes& notes) {
    text = trimmed(text);
    const std::optional<Amount> amount = parseAmount(text);
    if (!amount || (!amount->isClock && !amount->unit)) {
        return readTaskCell(text, processors, decimalMark, notes);
    }
    const ParsedDecimal duration = timeInPlanUnit(text, *amount, parseTimeUnit(timeUnit), decimalMark);
    if (duration.rounded) {
        notes.addRounding(0, text);
    }
    return validTask(duration.value, amount->size.empty() ? 1 : readWholeNumber(amount->size), processors);
}

} // namespace cdads
