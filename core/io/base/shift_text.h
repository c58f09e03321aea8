#pragma once

#include "core/model/calendar.h"

/// What the readers of shifts share. They throw an InputError without a place.
namespace cdads {

inline constexpr int minutesInADay = 1'440;
/// Two shifts that overlap by no more than so many minutes are a handover.
inline constexpr int longestHandover = 60;

/// In lower case, with plain dashes that have no blanks around them, and with blanks for commas.
std::string plainShiftText(std::string_view written);

/// The shifts of one day as they stand, each within 24 hours of its start. With `guessesHalfDay`, 9-5 ends in
/// the afternoon. `endBefore` is the end of an earlier shift on that day, after which 2-10 is 14:00 to 22:00.
std::vector<Shift> readShiftSpans(std::string_view text, bool guessesHalfDay, int endBefore = 0);

/// For each text, the weekdays that it lists, such as "Mon-Wed Fri". All are in one language.
std::vector<std::vector<int>> readWeekdayLists(const std::vector<std::string>& lists);

} // namespace cdads
