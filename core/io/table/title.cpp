#include "core/io/table/title.h"

#include "core/io/base/languages.h"
#include "core/io/base/numbers.h"
#include "core/io/base/unicode.h"
#include "core/io/sheet/measures.h"
#include "core/io/table/word_list.h"

#include <algorithm>
#include <bit>
#include <charconv>
#include <functional>
#include <span>

namespace cdads {
namespace {

/// Enough for any title, and a bound on the work for a cell of prose.
constexpr std::size_t longestTitle = 100;

bool isAsciiUpper(char letter) {
    return letter >= 'A' && letter <= 'Z';
}

bool isAsciiLower(char letter) {
    return letter >= 'a' && letter <= 'z';
}

bool isWideMark(std::string_view letter) {
    return letter == "\u00A0" || letter == "（" || letter == "）" || letter == "／" || letter == "\u3000" ||
           letter == "\u2013";
}

/// In lower case. Anything but a letter ends a word, and so does the capital in "dueDate".
std::vector<std::string> wordsOfTitle(std::string_view text) {
    std::vector<std::string> words(1);
    for (char before = 0; !text.empty();) {
        const int length = std::max(1, std::countl_one(static_cast<unsigned char>(text[0])));
        const std::string_view known = length == 3 ? leadingKnownWord(text) : std::string_view();
        const std::string_view letter = known.empty() ? text.substr(0, length) : known;
        const bool isLetter =
            (length > 1 && !isWideMark(letter)) || isAsciiUpper(text[0]) || isAsciiLower(text[0]);
        if (!isLetter || !known.empty() || (isAsciiLower(before) && isAsciiUpper(text[0]))) {
            words.emplace_back();
        }
        words.back() += isLetter ? lowerCaseLetter(letter) : "";
        if (!known.empty()) {
            words.emplace_back();
        }
        before = text[0];
        text.remove_prefix(letter.size());
    }
    std::erase(words, "");
    return words;
}

/// Where the brackets at the end begin; the size if there are none.
std::size_t startOfBrackets(std::string_view text) {
    const bool closed = text.ends_with(')') || text.ends_with(']') || text.ends_with("）");
    const std::size_t start = std::min(text.find_first_of("(["), text.find("（"));
    return closed && start != std::string_view::npos ? start : text.size();
}

/// Outside brackets, a short or foreign word for a unit is too often the name of something else.
std::optional<TimeUnit> unitAmongWords(const std::string& word, bool followsDuration) {
    if (word == "tag" && !followsDuration) {
        return std::nullopt;
    }
    if (word.size() < 4) {
        return word.size() > 1 || followsDuration ? parseTimeUnit(word) : std::nullopt;
    }
    const std::optional<TimeUnit> unit = timeUnitNamed(word);
    return unit == TimeUnit::Days ? parseTimeUnit(word) : unit;
}

/// The two sides of "min/pc" or "units per hour"; nothing if the text has no such form.
std::optional<std::pair<std::string_view, std::string_view>> sidesOfRatio(std::string_view text) {
    for (const std::string_view per :
         {"/", "／", " per ", " Per ", " PER ", "_per_", " pro ", " je ", " por ", " par ", " na ", " на "}) {
        if (const std::size_t at = text.find(per); at != std::string_view::npos) {
            return std::pair(text.substr(0, at), trimmed(text.substr(at + per.size())));
        }
    }
    return std::nullopt;
}

/// The hour of "pcs/h", and of "pieces per machine hour".
std::optional<TimeUnit> unitBelowLine(const std::string& counted, const std::vector<std::string>& below) {
    const std::optional<TimeUnit> unit = below.empty() ? std::nullopt : timeUnitNamed(below.front());
    return !unit && below.size() == 2 && (termsOfWord(counted) & term::quantity) != 0
               ? parseTimeUnit(below.back())
               : unit;
}

/// A ratio tells its kind by the side that has the time, so the word for a piece may be of any language.
bool readRatio(std::string_view text, Title& title) {
    const auto sides = sidesOfRatio(text);
    const std::vector<std::string> above = wordsOfTitle(sides ? sides->first : "");
    const std::vector<std::string> below = wordsOfTitle(sides ? sides->second : "");
    if (!sides || (below.empty() && (sides->second.empty() || !isDigit(sides->second.front())))) {
        return false;
    }
    const std::string counted = above.empty() ? "" : above.back();
    const std::optional<TimeUnit> timeAbove = timeUnitNamed(counted);
    const std::optional<TimeUnit> timeBelow = unitBelowLine(counted, below);
    const bool isTimeAbove =
        timeAbove || ((termsOfWord(counted) | termsOfCompound(counted)) & term::duration) != 0;
    if (timeAbove && timeBelow) {
        title.terms |= term::capacity;
        title.measure = text;
    } else if (timeBelow && !isTimeAbove) {
        title.basis = Basis::Rate;
        title.unit = timeBelow;
        title.measure = isUnitOfMeasure(counted) ? counted : title.measure;
    } else if (isTimeAbove) {
        title.unit = timeAbove ? timeAbove : title.unit;
        const std::string piece = below.empty() ? "" : below.front();
        const bool isWholeTask =
            timeBelow || (termsOfWord(piece) & (term::stage | term::machine | term::setup)) != 0 ||
            isOneOf(piece, "job order batch lot load task auftrag los charge lote lotto commande pedido");
        title.basis = isWholeTask ? Basis::Task : Basis::PerPiece;
        std::string number(leadingNumber(sides->second));
        std::erase_if(number, std::not_fn(isDigit));
        std::from_chars(number.data(), number.data() + std::min<std::size_t>(number.size(), 7), title.batch);
        title.batch = std::max(title.batch, 1);
    }
    return isTimeAbove || timeBelow;
}

void readBrackets(std::string_view brackets, Title& title) {
    const std::string key = spellingKey(brackets);
    const std::string_view inner =
        key.size() > 1 ? trimmed(std::string_view(key).substr(1, key.size() - 2)) : "";
    title.hasMinutesAfterPoint = isOneOf(inner, "hh.mm h.mm hh,mm h,mm std.min h.min");
    if (inner.find(':') != std::string_view::npos || title.hasMinutesAfterPoint) {
        title.unit = inner.starts_with("mm:ss") ? std::optional(TimeUnit::Seconds) : std::nullopt;
        title.unit = title.hasMinutesAfterPoint ? TimeUnit::Minutes : title.unit;
        title.terms |= term::duration;
    } else if (isUnitOfMeasure(trimmed(inner.substr(0, inner.find('/')))) && !readRatio(inner, title)) {
        title.measure = trimmed(inner.substr(0, inner.find('/')));
    } else if (!readRatio(inner, title)) {
        for (const std::string& word : wordsOfTitle(inner)) {
            title.unit = title.unit ? title.unit : timeUnitNamed(word);
            title.basis = title.unit && isOneOf(word, "each ea apiece") ? Basis::PerPiece : title.basis;
        }
    }
}

/// The symbols of scheduling theory: r_j, d_j, w_j and p_j.
std::uint32_t termsOfSymbol(std::string_view letters) {
    if (letters.size() != 2 || (letters.back() != 'j' && letters.back() != 'i')) {
        return 0;
    }
    constexpr std::array<std::uint32_t, 4> terms{term::release, term::due, term::other | term::weight,
                                                 term::duration};
    const std::size_t symbol = std::string_view("rdwp").find(letters.front());
    return symbol != std::string_view::npos ? terms.at(symbol) : 0;
}

/// In "Std time", "Min hours" and "Second coat", the first word is no unit.
bool qualifiesLaterWords(std::span<const std::string> words) {
    if (words.size() > 1 && isOneOf(words.front(), "second day") && termsOfWord(words[1]) != term::duration) {
        return true;
    }
    if (words.size() < 2 || !isOneOf(words.front(), "std min")) {
        return false;
    }
    return std::ranges::any_of(words.subspan(1), [&](const std::string& word) {
        const bool isTime =
            ((termsOfWord(word) | termsOfCompound(word)) & (term::duration | term::setup)) != 0;
        return unitAmongWords(word, false) || (isTime && words.front() == "std");
    });
}

void readLastWord(Title& title) {
    if (title.words.empty() || title.unit) {
        return;
    }
    const std::string& last = title.words.back();
    // "Drill 8 mm" is a name.
    if (!title.isNumbered() &&
        isOneOf(last, "mm cm kg ml kwh eur usd gbp chf pln czk °c gsm pct lbs tonnes litres liters metres")) {
        title.measure = last;
    }
    // "Run no." and "Setup qty" count something other than time.
    if (title.words.size() > 1 && !title.isNumbered() && title.basis == Basis::Task &&
        isOneOf(last, "no nr num number id code qty quantity count crew")) {
        title.terms &= ~(term::duration | term::setup);
    }
}

void readWords(std::string_view main, Title& title) {
    title.words = wordsOfTitle(main);
    // "Set-up" falls into two words.
    if (const auto up = std::ranges::find(title.words, "up");
        up != title.words.begin() && up != title.words.end() && *(up - 1) == "set") {
        *(title.words.erase(up) - 1) = "setup";
    }
    for (std::size_t index = 0; index < title.words.size(); ++index) {
        const std::string& word = title.words[index];
        title.letters += word;
        const bool qualifies = qualifiesLaterWords(std::span(title.words).subspan(index));
        const std::uint32_t known = qualifies ? term::filler : termsOfWord(word);
        const std::optional<TimeUnit> spelt =
            qualifies ? std::nullopt : unitAmongWords(word, title.has(term::duration | term::setup));
        title.terms |= (known != 0 ? known : termsOfCompound(word)) | (spelt ? term::duration : 0);
        title.unit = title.unit || title.isNumbered() ? title.unit : spelt;
        title.unknown += known == 0 && !spelt ? word : "";
    }
    const std::uint32_t phrase = title.letters == "notbefore" ? term::release : termsOfSymbol(title.letters);
    if (const std::uint32_t symbol = title.isNumbered() ? 0 : phrase) {
        title.terms |= symbol;
        title.unknown.clear();
    }
    // In "Est set hours", "set" is short for setup.
    title.terms |= title.unknown == "set" && title.has(term::duration) ? term::setup : 0;
    readLastWord(title);
}

} // namespace

Title::Title(std::string_view written) : text(written), withoutUnit(written) {
    if (written.size() > longestTitle) {
        unknown = letters = written.substr(0, longestTitle);
        return;
    }
    const std::size_t brackets = startOfBrackets(written);
    if (brackets < written.size()) {
        readBrackets(written.substr(brackets), *this);
    }
    const std::string_view main =
        trimmed(written.substr(0, unit || brackets > 0 ? brackets : written.size()));
    withoutUnit = unit ? main : written;
    std::ranges::copy_if(main, std::back_inserter(digits), isDigit);
    const bool isMoney = hasCurrencySign(written) || (!measure.empty() && isCurrency(measure));
    terms |= (isMoney ? term::other | term::money : 0) |
             (written.find('%') != std::string_view::npos ? term::other : 0) |
             (main == "#" ? term::number : 0);
    // "H/T" is heat treatment.
    const bool isInitials = main.size() == 3 && isAsciiUpper(main.front());
    if (basis == Basis::Task && batch == 1 && !isInitials && readRatio(main, *this) && batch > 1) {
        digits.clear();
    }
    readWords(main, *this);
    // "Centro di lavoro" has a word for a job.
    terms &= has(term::workCentre) ? ~term::job : ~0U;
    // "Piece time", "Stückzeit".
    const bool isForAPiece = has(term::quantity) || hasWord("piece apiece тшт") ||
                             (words.size() > 1 && isOneOf(words.back(), "each ea"));
    if (basis == Basis::Task && has(term::duration) && isForAPiece && !has(term::total) &&
        !sidesOfRatio(main)) {
        basis = Basis::PerPiece;
    }
    if (basis == Basis::Task && !unit && hasWord("uph pph cph jph")) {
        basis = Basis::Rate;
        unit = TimeUnit::Hours;
    }
}

bool Title::hasWord(std::string_view choices) const {
    return std::ranges::any_of(words, [&](const std::string& word) { return isOneOf(word, choices); });
}

bool Title::namesJobs() const {
    return means(term::job | term::task | term::name) &&
           meansOnly(term::job | term::task | term::name | term::number | term::stage | term::machine) &&
           (has(term::job | term::task) || !has(term::stage | term::machine));
}

bool Title::namesStages() const {
    return means(term::stage | term::machine) &&
           meansOnly(term::stage | term::machine | term::workCentre | term::name | term::number);
}

bool Title::isCorner() const {
    return namesJobs() || namesStages() || meansOnly(term::number);
}

bool Title::isSubtitle() const {
    constexpr std::uint32_t parts = term::duration | term::size | term::processors | term::crew |
                                    term::statistic | term::setup | term::preparation | term::start;
    const bool isUnit = unit && (letters.empty() || (basis != Basis::Task && words.size() == 2));
    return isUnit || parseTimeUnit(text) || meansOnly(parts) ||
           (has(term::end) && meansOnly(term::end | term::delivery));
}

bool Title::isDueDate() const {
    return !isNumbered() && !has(term::quantity | term::money) &&
           (has(term::due) || (means(term::delivery) && (has(term::date) || hasWord("week"))));
}

bool Title::isReleaseDate() const {
    return !isDueDate() && !has(term::quantity) &&
           (means(term::release | term::start) || (has(term::release) && has(term::date)));
}

bool Title::countsProcessors() const {
    return means(term::processors) ||
           (means(term::machine | term::stage) && has(term::quantity | term::capacity));
}

bool Title::speaksOfTime() const {
    return (unit || has(term::duration | term::setup) || basis != Basis::Task) && !isDueDate() &&
           !isReleaseDate() && !has(term::date | term::money | term::capacity);
}

bool Title::isRemark() const {
    const std::size_t colon = text.find(':');
    return text.ends_with(':') || text.starts_with("* ") || text.starts_with("# ") ||
           (colon != std::string::npos && Title(text.substr(0, colon)).means(term::other | term::date));
}

} // namespace cdads
