#include "core/io/base/languages.h"

#include "core/io/base/numbers.h"
#include "core/io/base/unicode.h"

#include <unicode/dtfmtsym.h>
#include <unicode/numberformatter.h>
#include <unicode/smpdtfmt.h>
#include <unicode/uchar.h>
#include <unicode/ucurr.h>

#include <algorithm>
#include <functional>
#include <map>
#include <memory>
#include <set>

namespace cdads {
namespace {

/// In the order in which they decide the meaning of a weekday's abbreviation.
const std::vector<std::string_view>& widelyUsedLanguages() {
    static const std::vector<std::string_view> codes = splitAt(
        "en de fr es it pt nl pl cs sk sl hr hu ro bg el sv da nb fi et lv lt tr ru uk sr ca zh ja ko vi "
        "th id ms hi ar he fa",
        ' ');
    return codes;
}

std::vector<std::string> allLanguages() {
    std::vector<std::string> codes(widelyUsedLanguages().begin(), widelyUsedLanguages().end());
    int32_t count = 0;
    const icu::Locale* locales = icu::Locale::getAvailableLocales(count);
    for (int32_t index = 0; index < count; ++index) {
        const std::string name = locales[index].getName();
        if (name.find('_') == std::string::npos && std::ranges::count(codes, name) == 0) {
            codes.push_back(name);
        }
    }
    return codes;
}

std::string keyOfIcuText(const icu::UnicodeString& text) {
    std::string utf8;
    return spellingKey(text.toUTF8String(utf8));
}

/// The runs of letters in a text.
std::vector<std::string> lettersIn(const icu::UnicodeString& text) {
    std::vector<std::string> runs;
    icu::UnicodeString run;
    for (int32_t at = 0; at <= text.length(); ++at) {
        if (at < text.length() && (U_GET_GC_MASK(text[at]) & (U_GC_L_MASK | U_GC_M_MASK)) != 0) {
            run += text[at];
        } else if (run.length() > 0) {
            runs.push_back(keyOfIcuText(run));
            run.remove();
        }
    }
    return runs;
}

struct DateWords {
    std::multimap<std::string, WordMeaning, std::less<>> months;
    std::multimap<std::string, WordMeaning, std::less<>> weekdays;
    std::set<std::string, std::less<>> fillers;

    explicit DateWords(const std::vector<std::string>& languages) {
        for (const std::string& language : languages) {
            addNames(language);
        }
    }

    void addNames(const std::string& language) {
        using Symbols = icu::DateFormatSymbols;
        UErrorCode status = U_ZERO_ERROR;
        const Symbols symbols(icu::Locale(language.c_str()), status);
        for (const auto context : {Symbols::FORMAT, Symbols::STANDALONE}) {
            for (const auto width : {Symbols::WIDE, Symbols::ABBREVIATED}) {
                int32_t count = 0;
                const icu::UnicodeString* names = symbols.getMonths(count, context, width);
                for (int month = 0; month < std::min(count, 12); ++month) {
                    addMonth(names[month], {language, month + 1});
                }
                // ICU counts from 1 for Sunday.
                names = symbols.getWeekdays(count, context, width);
                for (int day = 1; day < count; ++day) {
                    weekdays.emplace(keyOfIcuText(names[day]), WordMeaning{language, (day + 5) % 7});
                    std::ranges::move(lettersIn(names[day]), std::inserter(fillers, fillers.end()));
                }
            }
        }
        if (std::ranges::count(widelyUsedLanguages(), language) > 0) {
            addFillersOfPattern(language);
        }
    }

    /// Catalan says "de juny". A name with a digit, such as "6月", is a number and a filler.
    void addMonth(const icu::UnicodeString& name, const WordMeaning& meaning) {
        std::vector<std::string> words = lettersIn(name);
        if (!words.empty() && std::ranges::none_of(keyOfIcuText(name), isDigit)) {
            months.emplace(words.back(), meaning);
            words.pop_back();
        }
        fillers.insert(words.begin(), words.end());
    }

    void addFillersOfPattern(const std::string& language) {
        const std::unique_ptr<icu::DateFormat> format(
            icu::DateFormat::createDateInstance(icu::DateFormat::kLong, icu::Locale(language.c_str())));
        icu::UnicodeString pattern;
        if (const auto* simple = dynamic_cast<const icu::SimpleDateFormat*>(format.get())) {
            simple->toPattern(pattern);
        }
        // Outside quotes, the ASCII letters of a pattern are its placeholders.
        bool isQuoted = false;
        for (int32_t at = 0; at < pattern.length(); ++at) {
            isQuoted = isQuoted != (pattern[at] == u'\'');
            if (!isQuoted && pattern[at] < 128) {
                pattern.setCharAt(at, u' ');
            }
        }
        std::ranges::move(lettersIn(pattern), std::inserter(fillers, fillers.end()));
    }
};

const DateWords& englishDateWords() {
    static const DateWords words({"en"});
    return words;
}

const DateWords& allDateWords() {
    static const DateWords words(allLanguages());
    return words;
}

/// The meanings of the names that equal the key, or else of those that begin with it.
std::vector<WordMeaning> meaningsOf(const std::multimap<std::string, WordMeaning, std::less<>>& names,
                                    const std::string& key, std::size_t shortestBeginning,
                                    const std::function<bool(const WordMeaning&)>& counts) {
    std::vector<WordMeaning> exact;
    std::vector<WordMeaning> begun;
    for (auto name = names.lower_bound(key); name != names.end() && name->first.starts_with(key); ++name) {
        if (counts(name->second) && (name->first == key || key.size() >= shortestBeginning)) {
            (name->first == key ? exact : begun).push_back(name->second);
        }
    }
    return exact.empty() ? begun : exact;
}

std::vector<int> weekdaysIn(const DateWords& known, std::string_view language,
                            const std::vector<std::string>& words) {
    std::vector<int> days;
    for (const std::string& word : words) {
        const std::vector<WordMeaning> found =
            meaningsOf(known.weekdays, spellingKey(word), 2,
                       [&](const WordMeaning& meaning) { return meaning.language == language; });
        if (found.empty() ||
            std::ranges::count(found, found.front().number, &WordMeaning::number) != std::ssize(found)) {
            return {};
        }
        days.push_back(found.front().number);
    }
    return days;
}

void addNameOfUnit(const icu::number::LocalizedNumberFormatter& formatter, int count, int unit,
                   std::map<std::string, int, std::less<>>& names) {
    UErrorCode status = U_ZERO_ERROR;
    const std::vector<std::string> words = lettersIn(formatter.formatInt(count, status).toString(status));
    // One letter means too many other things, such as "t" for tonnes.
    if (words.size() == 1 && words.front().size() > 1) {
        names.emplace(words.front(), unit);
    }
}

/// The long and short names of the units, in the singular and the plurals, each with its unit's index. A name
/// that two languages share goes to the more widely used one.
std::map<std::string, int, std::less<>> namesOfUnits(const std::vector<icu::MeasureUnit>& units) {
    std::map<std::string, int, std::less<>> names;
    for (const std::string_view language : widelyUsedLanguages()) {
        const auto plain = icu::number::NumberFormatter::withLocale(std::string(language).c_str());
        for (int unit = 0; unit < std::ssize(units); ++unit) {
            for (const UNumberUnitWidth width : {UNUM_UNIT_WIDTH_FULL_NAME, UNUM_UNIT_WIDTH_SHORT}) {
                const auto formatter = plain.unit(units[unit]).unitWidth(width);
                for (const int count : {1, 3, 5}) {
                    addNameOfUnit(formatter, count, unit, names);
                }
            }
        }
    }
    return names;
}

} // namespace

std::vector<WordMeaning> monthsNamed(std::string_view word, std::string_view language) {
    constexpr std::size_t shortestBeginning = 3;
    const std::string key = spellingKey(word);
    const auto within = [&](const DateWords& known, const std::function<bool(const WordMeaning&)>& counts) {
        return meaningsOf(known.months, key, shortestBeginning, counts);
    };
    std::vector<WordMeaning> found;
    if (!language.empty()) {
        found = within(allDateWords(), [&](const WordMeaning& each) { return each.language == language; });
    }
    if (found.empty()) {
        found = within(englishDateWords(), [](const WordMeaning&) { return true; });
    }
    if (found.empty()) {
        // Windows abbreviates the German März in a way that ICU does not list.
        found = key == "mrz" ? std::vector<WordMeaning>{{"de", 3}}
                             : within(allDateWords(), [](const WordMeaning& each) {
                                   return std::ranges::count(widelyUsedLanguages(), each.language) > 0;
                               });
    }
    if (found.empty() && !isDateFiller(key)) {
        found = meaningsOf(allDateWords().months, key, SIZE_MAX, [](const WordMeaning&) { return true; });
    }
    std::vector<WordMeaning> distinct;
    std::ranges::copy_if(found, std::back_inserter(distinct), [&](const WordMeaning& each) {
        return std::ranges::count(distinct, each.number, &WordMeaning::number) == 0;
    });
    return distinct;
}

std::vector<int> weekdaysNamed(const std::vector<std::string>& words) {
    std::vector<int> days = weekdaysIn(englishDateWords(), "en", words);
    for (auto language = widelyUsedLanguages().begin();
         days.empty() && !words.empty() && language != widelyUsedLanguages().end(); ++language) {
        days = weekdaysIn(allDateWords(), *language, words);
    }
    return days;
}

bool isDateFiller(std::string_view word) {
    const std::string key = spellingKey(word);
    return englishDateWords().fillers.contains(key) || allDateWords().fillers.contains(key);
}

bool isWordForWeek(std::string_view word) {
    const std::string key = spellingKey(word);
    // The abbreviations for a calendar week are not those of ICU's unit.
    if (std::ranges::count(splitAt("w wk week cw kw s v uge vko", ' '), key) > 0) {
        return true;
    }
    static const auto names = namesOfUnits({icu::MeasureUnit::getWeek()});
    return names.contains(key);
}

std::optional<TimeUnit> timeUnitNamed(std::string_view word) {
    constexpr std::size_t longest = 24;
    if (const std::optional<TimeUnit> unit = parseTimeUnit(word);
        unit || word.size() < 2 || word.size() > longest) {
        return unit;
    }
    static const auto names = namesOfUnits({icu::MeasureUnit::getSecond(), icu::MeasureUnit::getMinute(),
                                            icu::MeasureUnit::getHour(), icu::MeasureUnit::getDay()});
    const std::string key = spellingKey(word);
    // "Time" is the Danish hour.
    const auto found = key == "time" ? names.end() : names.find(key);
    return found != names.end() ? std::optional(static_cast<TimeUnit>(found->second)) : parseTimeUnit(key);
}

bool hasCurrencySign(std::string_view text) {
    const icu::UnicodeString letters =
        icu::UnicodeString::fromUTF8({text.data(), static_cast<int32_t>(text.size())});
    for (int32_t at = 0; at < letters.length(); ++at) {
        if (u_charType(letters[at]) == U_CURRENCY_SYMBOL) {
            return true;
        }
    }
    return false;
}

bool isCurrency(std::string_view word) {
    static const std::set<std::string, std::less<>> names = [] {
        std::set<std::string, std::less<>> all{"euro", "円", "元"};
        for (const std::string_view language : widelyUsedLanguages()) {
            UErrorCode status = U_ZERO_ERROR;
            icu::Locale locale(std::string(language).c_str());
            locale.addLikelySubtags(status);
            std::array<UChar, 4> code{};
            ucurr_forLocale(locale.getName(), code.data(), code.size(), &status);
            int32_t length = 0;
            const UChar* symbol =
                ucurr_getName(code.data(), locale.getName(), UCURR_SYMBOL_NAME, nullptr, &length, &status);
            all.insert({keyOfIcuText(code.data()), keyOfIcuText(icu::UnicodeString(symbol, length))});
        }
        all.insert({"gbp", "chf", "cad", "aud", "mxn"});
        // The Swedish krona and the Hungarian forint are also seconds and feet.
        for (const char* other : {"", "sek", "ft"}) {
            all.erase(other);
        }
        return all;
    }();
    return hasCurrencySign(word) || names.contains(spellingKey(word));
}

std::string languageName(const std::string& code) {
    icu::UnicodeString name;
    std::string utf8;
    return icu::Locale(code.c_str()).getDisplayLanguage(icu::Locale::getEnglish(), name).toUTF8String(utf8);
}

} // namespace cdads
