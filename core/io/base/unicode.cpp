#include "core/io/base/unicode.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <memory>

namespace cdads {
namespace {

const utf8proc_uint8_t* utf8Of(std::string_view text) {
    return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

} // namespace

std::string lowerCaseLetter(std::string_view letter) {
    utf8proc_int32_t code = 0;
    if (utf8proc_iterate(utf8Of(letter), std::ssize(letter), &code) != std::ssize(letter)) {
        return std::string(letter);
    }
    std::array<utf8proc_uint8_t, 4> bytes{};
    return {bytes.begin(), bytes.begin() + utf8proc_encode_char(utf8proc_tolower(code), bytes.data())};
}

std::string spellingKey(std::string_view name) {
    constexpr int options =
        UTF8PROC_STABLE | UTF8PROC_COMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_IGNORE;
    // Sorting a long run of accents takes quadratic time.
    constexpr std::size_t longestFolded = 500;
    utf8proc_uint8_t* folded = nullptr;
    const utf8proc_ssize_t length =
        name.size() > longestFolded
            ? -1
            : utf8proc_map(utf8Of(name), std::ssize(name), &folded, static_cast<utf8proc_option_t>(options));
    const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(folded, std::free);
    std::string key = length < 0 ? std::string(name) : std::string(folded, folded + length);
    key.erase(
        std::unique(key.begin(), key.end(), [](char one, char next) { return one == ' ' && next == ' '; }),
        key.end());
    if (key.ends_with('.')) {
        key.pop_back();
    }
    return key;
}

std::string narrowedNumber(std::string_view text) {
    std::string narrow;
    // U+FF0C to U+FF1A are the full-width forms of ',' to ':'.
    for (; text.size() >= 3 && text.starts_with("\xEF\xBC"); text.remove_prefix(3)) {
        const int ascii = static_cast<unsigned char>(text[2]) - 0x60;
        if (ascii < ',' || ascii > ':') {
            return {};
        }
        narrow += static_cast<char>(ascii);
    }
    return text.empty() ? narrow : std::string();
}

} // namespace cdads
