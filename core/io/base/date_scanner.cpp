#include "core/io/base/dates.h"
#include "core/io/base/languages.h"
#include "core/io/base/numbers.h"
#include "core/io/base/unicode.h"

#include <algorithm>

namespace cdads {
namespace {

/// Ordinal endings and the words around a time of day, which ICU's patterns for dates lack.
bool isFillerBeyondIcu(std::string_view word) {
    static const std::vector<std::string_view> fillers =
        splitAt("st nd rd th er of at um à t uhr h tues thur thurs", ' ');
    return std::ranges::find(fillers, word) != fillers.end();
}

/// The numbers and words of a date, taken from the front.
class DateScanner {
public:
    DateScanner(std::string_view text, std::string_view language, bool isTerse)
        : text_(spellingKey(text)), rest_(text_), language_(language), isTerse_(isTerse),
          endsInDot_(text.ends_with('.')) {}

    std::optional<WrittenDate> scan() {
        while (!rest_.empty()) {
            if (std::string_view(" ,./-").find(rest_.front()) != std::string_view::npos) {
                hasDots_ = hasDots_ || (rest_.front() == '.' && numbers_.size() == 1);
                rest_.remove_prefix(1);
            } else if (!(isDigit(rest_.front()) ? takeNumberOrTime() : takeWord())) {
                return std::nullopt;
            }
        }
        if (numbers_.empty() || numbers_.size() > 3) {
            return std::nullopt;
        }
        if (numbers_.size() == 3 || words_.empty()) {
            return std::ranges::all_of(words_, isFiller) ? withNumbers() : std::nullopt;
        }
        return withWords();
    }

private:
    struct Number {
        int value;
        std::size_t digits;
    };

    static bool isFiller(std::string_view word) { return isFillerBeyondIcu(word) || isDateFiller(word); }

    Number takeNumber() {
        Number number{0, 0};
        for (; !rest_.empty() && isDigit(rest_.front()); rest_.remove_prefix(1)) {
            number = {std::min(number.value * 10 + rest_.front() - '0', 100'000'000), number.digits + 1};
        }
        return number;
    }

    bool take(char letter) {
        const bool found = rest_.starts_with(letter);
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    bool takeNumberOrTime() {
        const Number number = takeNumber();
        if (!take(':')) {
            numbers_.push_back(number);
            return true;
        }
        const Number minutes = takeNumber();
        const Number seconds = take(':') ? takeNumber() : Number{0, 2};
        if (take('.')) {
            takeNumber();
        }
        if (std::max({number.digits, minutes.digits, seconds.digits}) > 2) {
            return false;
        }
        // A second time would be the zone, which a wall clock cannot honour.
        const bool isFirst = !seconds_;
        seconds_ = (number.value * 60 + minutes.value) * 60 + seconds.value;
        return isFirst && minutes.digits == 2 && seconds.digits == 2 && minutes.value < 60 &&
               seconds.value < 60 && seconds_ <= secondsPerDay;
    }

    bool takeWord() {
        const std::string_view word = rest_.substr(0, rest_.find_first_of(" ,./-0123456789"));
        rest_.remove_prefix(word.size());
        if (word == "am" || word == "pm") {
            constexpr int halfDay = secondsPerDay / 2;
            const bool isHour = seconds_ && seconds_ >= 3'600 && seconds_ < halfDay + 3'600;
            seconds_ = seconds_.value_or(0) % halfDay + (word == "pm" ? halfDay : 0);
            return isHour;
        }
        words_.push_back(word);
        return true;
    }

    static std::optional<int> yearOf(Number number) {
        if (number.digits == 2) {
            return 2'000 + number.value;
        }
        return number.digits == 4 && number.value >= 1'900 ? std::optional(number.value) : std::nullopt;
    }

    /// A day and perhaps a year beside the month's name, or a week's number beside a word for it.
    std::optional<WrittenDate> withWords() {
        if (numbers_.size() == 2 && numbers_.front().digits == 4) {
            std::swap(numbers_.front(), numbers_.back());
        }
        const std::optional<int> year = numbers_.size() == 2 ? yearOf(numbers_.back()) : 0;
        if (numbers_.front().digits > 2) {
            return std::nullopt;
        }
        if (year && words_.size() == 1 && !seconds_ && monthsNamed(words_.front()).empty() &&
            isWordForWeek(words_.front())) {
            return WrittenDate{.year = *year, .first = numbers_.front().value, .isWeek = true};
        }
        // From the back, since the weekday comes first: "mar. 2 juin" is a Tuesday.
        for (auto word = words_.rbegin(); year && word != words_.rend(); ++word) {
            const std::vector<WordMeaning> months = monthsNamed(*word, language_);
            if (!months.empty() && std::all_of(words_.rbegin(), word, isFiller) &&
                std::all_of(word + 1, words_.rend(), isFiller)) {
                WrittenDate date{*year, numbers_.front().value, months.front().number, false, seconds_};
                if (months.size() > 1) {
                    std::ranges::transform(months, std::back_inserter(date.languages),
                                           &WordMeaning::language);
                }
                return date;
            }
        }
        // East Asia writes the month first, as in "3月2日".
        const bool isMonthAndDay = numbers_.size() == 2 && numbers_.back().digits <= 2 &&
                                   words_.size() >= 2 && (words_.front() == "月" || words_.front() == "월");
        return isMonthAndDay
                   ? std::optional(WrittenDate{0, numbers_[1].value, numbers_[0].value, false, seconds_})
                   : std::nullopt;
    }

    std::optional<WrittenDate> withoutYear() const {
        const bool isPlainlyADate = isTerse_ || (hasDots_ && (endsInDot_ || seconds_));
        if (!isPlainlyADate || numbers_[0].digits > 2 || numbers_[1].digits > 2) {
            return std::nullopt;
        }
        return WrittenDate{0, numbers_[0].value, numbers_[1].value, !hasDots_, seconds_};
    }

    /// As in 20260302.
    std::optional<WrittenDate> withoutMarks() const {
        const int value = numbers_.front().value;
        const WrittenDate date{value / 10'000, value % 100, value / 100 % 100, false, seconds_};
        const bool isValid = isTerse_ && numbers_.front().digits == 8 && date.year >= 1'970 &&
                             date.year < 2'200 && date.second >= 1 && date.second <= 12 && date.first >= 1 &&
                             date.first <= 31;
        return isValid ? std::optional(date) : std::nullopt;
    }

    std::optional<WrittenDate> withNumbers() {
        if (numbers_.size() < 3) {
            return numbers_.size() == 2 ? withoutYear() : withoutMarks();
        }
        const bool isYearFirst = numbers_.front().digits == 4;
        if (isYearFirst) {
            std::swap(numbers_.front(), numbers_.back());
        }
        if (!yearOf(numbers_[2]) || numbers_[0].digits > 2 || numbers_[1].digits > 2) {
            return std::nullopt;
        }
        return WrittenDate{*yearOf(numbers_[2]), numbers_[0].value, numbers_[1].value,
                           !isYearFirst && !hasDots_, seconds_};
    }

    std::string text_;
    std::string_view rest_;
    std::string_view language_;
    bool isTerse_;
    bool endsInDot_;
    std::vector<Number> numbers_;
    std::vector<std::string_view> words_;
    std::optional<int> seconds_;
    bool hasDots_ = false;
};

std::optional<WrittenDate> scanDate(std::string_view text, std::string_view language, bool isTerse) {
    constexpr std::size_t longest = 80;
    return text.size() > longest ? std::nullopt : DateScanner(text, language, isTerse).scan();
}

} // namespace

std::optional<WrittenDate> parseDate(std::string_view text) {
    return scanDate(text, {}, false);
}

std::optional<WrittenDate> parseDateIn(std::string_view language, std::string_view text) {
    return scanDate(text, language, false);
}

std::optional<WrittenDate> parseTerseDate(std::string_view text, std::string_view language) {
    return scanDate(text, language, true);
}

} // namespace cdads
