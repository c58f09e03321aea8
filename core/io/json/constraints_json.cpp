#include "core/io/json/constraints_json.h"

#include "core/io/base/calendar_text.h"
#include "core/io/base/joined.h"
#include "core/model/limits.h"
#include "core/model/plan_dates.h"
#include "core/model/validation.h"

#include <fmt/core.h>

#include <algorithm>

namespace cdads {
namespace {

std::optional<Repetition> readRepetition(const JsonValue& period, Notes& notes) {
    const std::optional<JsonValue> repeat = period.find("repeat");
    if (!repeat) {
        return std::nullopt;
    }
    repeat->noteUnknownKeys({"every", "times"}, notes);
    const std::int64_t times = repeat->require("times").wholeNumber();
    if (times < 2 || times > limits::downtime) {
        throw repeat->require("times").fault(
            fmt::format("found {}, expected a number from 2 to {}", times, limits::downtime));
    }
    return Repetition{readJsonTime(repeat->require("every"), notes), static_cast<int>(times)};
}

std::string writeRepetition(const std::optional<Repetition>& repeat) {
    return repeat ? fmt::format(R"(, "repeat": {{"every": {}, "times": {}}})", repeat->every.toString(),
                                repeat->times)
                  : "";
}

DowntimeData readDowntimePeriod(const JsonValue& period, int processors, Notes& notes) {
    period.noteUnknownKeys({"processor", "from", "to", "from_date", "to_date", "position", "repeat"}, notes);
    const std::optional<JsonValue> processor = period.find("processor");
    const DowntimeData data{processor ? std::optional(readProcessorJson(*processor, processors))
                                      : std::nullopt,
                            readJsonTime(period.require("from"), notes),
                            readJsonTime(period.require("to"), notes),
                            readTypedDateJson(period, "from_date", Edge::Start),
                            readTypedDateJson(period, "to_date", Edge::End),
                            readRepetition(period, notes)};
    period.within([&] { validateDowntime(data, processors); });
    return data;
}

std::vector<JsonValue> downtimePeriodsIn(const JsonValue& periods) {
    if (periods.elementCount() > limits::downtime) {
        throw periods.fault("the limit is " + counted(limits::downtime, "downtime period"));
    }
    return periods.elements();
}

} // namespace

std::optional<TypedDate> readTypedDateJson(const JsonValue& object, std::string_view key, Edge edge) {
    const std::optional<JsonValue> value = object.find(key);
    if (!value) {
        return std::nullopt;
    }
    return value->within([&] {
        const std::string text = value->string();
        const std::optional<WrittenDate> date = parseDate(text);
        if (!date || date->year == 0) {
            throw InputError("found " + inQuotes(text) + ", expected a date such as 2026-03-02 14:30");
        }
        return typedDateOf(*date, text, std::nullopt, edge, 0);
    });
}

std::string writeTypedDateJson(std::string_view key, const std::optional<TypedDate>& date, Edge edge) {
    return date ? fmt::format(R"(, "{}": "{}")", key, typedDateText(*date, edge)) : "";
}

Decimal readJsonTime(const JsonValue& value, Notes& notes) {
    return value.within([&] { return validTime(value.decimal(notes)); });
}

int readProcessorJson(const JsonValue& value, int processors) {
    const std::int64_t number = value.wholeNumber();
    if (number < 1 || number > processors) {
        throw value.fault(fmt::format("there is no processor {}; the stage has {}", number, processors));
    }
    return static_cast<int>(number) - 1;
}

std::vector<int> readProcessorsJson(const JsonValue& list, int processors) {
    std::vector<int> numbers;
    for (const JsonValue& processor : list.elements()) {
        numbers.push_back(readProcessorJson(processor, processors));
    }
    std::ranges::sort(numbers);
    return numbers;
}

std::string writeProcessorsJson(const std::vector<int>& processors) {
    return '[' + joined(processors, ", ", [](int processor) { return std::to_string(processor + 1); }) + ']';
}

std::vector<DowntimeData> readDowntimeJson(const JsonValue& periods, int processors, Notes& notes) {
    std::vector<DowntimeData> all;
    for (const JsonValue& period : downtimePeriodsIn(periods)) {
        all.push_back(readDowntimePeriod(period, processors, notes));
    }
    return all;
}

void insertOffShiftDowntimeJson(const JsonValue& periods, StageData& stage, Notes& notes) {
    for (const JsonValue& period : downtimePeriodsIn(periods)) {
        const std::optional<JsonValue> position = period.find("position");
        const std::int64_t last = std::ssize(stage.downtime) + 1;
        const std::int64_t place =
            position ? std::clamp<std::int64_t>(position->wholeNumber(), 1, last) : last;
        stage.downtime.insert(stage.downtime.begin() + (place - 1),
                              readDowntimePeriod(period, stage.processors, notes));
    }
}

// A period without working time has a list of its own, so that other programs find only real ones.
std::string writeDowntimeJson(const std::vector<DowntimeData>& periods) {
    std::string within;
    std::string offShift;
    int position = 0;
    for (const DowntimeData& period : periods) {
        ++position;
        std::string& list = isOffShift(period) ? offShift : within;
        list += fmt::format(
            R"({}{{{}"from": {}, "to": {}{}{}{}{}}})", list.empty() ? "" : ", ",
            period.processor ? fmt::format(R"("processor": {}, )", *period.processor + 1) : "",
            period.from.toString(), period.to.toString(),
            writeTypedDateJson("from_date", period.fromDate, Edge::Start),
            writeTypedDateJson("to_date", period.toDate, Edge::End), writeRepetition(period.repeat),
            isOffShift(period) ? fmt::format(R"(, "position": {})", position) : "");
    }
    return (within.empty() ? "" : R"(, "downtime": [)" + within + ']') +
           (offShift.empty() ? "" : R"(, "off_shift_downtime": [)" + offShift + ']');
}

std::optional<PinData> readPinJson(const JsonValue& object, const TaskData& task, StageId stage,
                                   int processors, Notes& notes) {
    const std::optional<JsonValue> start = object.find("pinned_start");
    const std::optional<JsonValue> named = object.find("pinned_processors");
    if (named && !start) {
        throw named->fault("processors can be pinned only together with a start; expected pinned_start too");
    }
    if (!start) {
        return std::nullopt;
    }
    if (task.duration.isZero()) {
        notes.add(start->line(), "the pin of a skipped stage is ignored");
        return std::nullopt;
    }
    PinData pin{stage, readJsonTime(*start, notes)};
    pin.heldByNow = object.find("held_by_now") && object.require("held_by_now").boolean();
    if (named) {
        pin.processors = readProcessorsJson(*named, processors);
        named->within([&] { validatePin(pin, task, processors); });
    }
    return pin;
}

std::string writePinJson(const PinData& pin) {
    return R"(, "pinned_start": )" + pin.start.toString() +
           (pin.processors.empty() ? ""
                                   : R"(, "pinned_processors": )" + writeProcessorsJson(pin.processors)) +
           (pin.heldByNow ? R"(, "held_by_now": true)" : "");
}

CalendarData readCalendarJson(const JsonValue& calendar, const std::string& timeUnit, Notes& notes) {
    return readCalendarJson(calendar, timeUnit, 1, notes);
}

CalendarData readCalendarJson(const JsonValue& calendar, const std::string& timeUnit, int version,
                              Notes& notes) {
    calendar.noteUnknownKeys({"start", "shifts", "holidays"}, notes);
    const JsonValue start = calendar.require("start");
    const JsonValue shifts = calendar.require("shifts");
    CalendarData data{start.within([&] { return readStart(start.string(), std::nullopt); })};
    shifts.within([&] {
        if (version == 1) {
            data.shifts = readWeekShifts(shifts.string());
        } else {
            readWorkingHours(shifts.string(), std::nullopt, data);
        }
    });
    if (const std::optional<JsonValue> holidays = calendar.find("holidays")) {
        const std::string list =
            joined(holidays->elements(), ";", [](const JsonValue& day) { return day.string(); });
        holidays->within([&] {
            if (version == 1) {
                data.holidays = readHolidays(list, std::nullopt, data.start);
            } else {
                readTimeOff(list, std::nullopt, data);
            }
        });
    }
    calendar.within([&] { return Calendar(data, timeUnit); });
    return data;
}

std::string writeCalendarJson(const CalendarData& calendar) {
    const std::string timeOff = writeTimeOff(calendar, R"(", ")");
    return fmt::format(",\n  \"calendar\": {{\"start\": \"{}\", \"shifts\": \"{}\", \"holidays\": [{}]}}",
                       momentText(calendar.start), writeWorkingHours(calendar),
                       timeOff.empty() ? "" : '"' + timeOff + '"');
}

} // namespace cdads
