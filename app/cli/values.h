#pragma once

#include "core/io/base/joined.h"
#include "core/io/base/keywords.h"
#include "core/io/base/numbers.h"
#include "core/model/input_error.h"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <string>

/// The values of flags. Each reader throws an InputError that says what was expected.
namespace cdads::cli {

std::int64_t readCount(const std::string& text, std::int64_t least,
                       std::int64_t most = std::numeric_limits<std::int64_t>::max());
int readSmallCount(const std::string& text, int least, int most = std::numeric_limits<int>::max());
std::uint64_t readSeed(const std::string& text);
double readNonNegative(const std::string& text);

/// Values between commas, each once.
template <typename Reader>
auto readList(const std::string& text, const Reader& read) {
    std::vector<decltype(read(text))> values;
    for (const std::string_view part : splitAt(text, ',')) {
        if (auto value = read(std::string(part)); std::ranges::find(values, value) == values.end()) {
            values.push_back(std::move(value));
        }
    }
    return values;
}

/// Such as "top|bottom", without the second words that some values have.
template <typename Value>
std::string keywordChoices() {
    std::vector<Keyword<Value>> choices = keywords<Value>();
    std::erase_if(choices,
                  [](const Keyword<Value>& keyword) { return keywordOf(keyword.value) != keyword.word; });
    return joined(choices, "|", [](const Keyword<Value>& keyword) { return keyword.word; });
}

template <typename Value>
Value readKeyword(const std::string& text) {
    for (const Keyword<Value>& keyword : keywords<Value>()) {
        if (equalsIgnoringCase(keyword.word, text)) {
            return keyword.value;
        }
    }
    throw InputError("found " + inQuotes(text) + ", expected " + keywordChoices<Value>());
}

} // namespace cdads::cli
