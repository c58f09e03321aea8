#pragma once

#include "core/model/time_unit.h"

#include <string>
#include <vector>

/// The words for dates and units in the world's languages, from ICU. Each list is loaded on first use.
/// Letter case and a final point do not count.
namespace cdads {

struct WordMeaning {
    /// A code such as "pl".
    std::string language;
    int number;
};

/// The months, from 1, that a name or its beginning stands for: one entry for each. English overrules the
/// other languages, and a widely used language overrules the rest. A `language` overrules them all.
std::vector<WordMeaning> monthsNamed(std::string_view word, std::string_view language = {});

/// The weekdays, from 0 for Monday, in the first language that knows all the words; else empty.
std::vector<int> weekdaysNamed(const std::vector<std::string>& words);

/// A weekday, or a word that stands between the parts of a date, such as "de".
bool isDateFiller(std::string_view word);

bool isWordForWeek(std::string_view word);

/// Also what parseTimeUnit() knows.
std::optional<TimeUnit> timeUnitNamed(std::string_view word);

/// Whether a sign such as "€" stands anywhere in the text.
bool hasCurrencySign(std::string_view text);
/// Such as "€", "EUR" or "zł".
bool isCurrency(std::string_view word);

/// "Polish" for "pl".
std::string languageName(const std::string& code);

} // namespace cdads
