#include "app/cli/values.h"

#include "core/model/time.h"

#include <fmt/core.h>

#include <charconv>

namespace cdads::cli {

std::int64_t readCount(const std::string& text, std::int64_t least, std::int64_t most) {
    const std::int64_t count = readWholeNumber(text);
    if (count < least || count > most) {
        throw InputError(
            fmt::format("found {}, expected {}", count,
                        count < least ? fmt::format("at least {}", least) : fmt::format("at most {}", most)));
    }
    return count;
}

int readSmallCount(const std::string& text, int least, int most) {
    return static_cast<int>(readCount(text, least, most));
}

std::uint64_t readSeed(const std::string& text) {
    std::uint64_t seed = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), seed);
    if (error != std::errc() || end != text.data() + text.size()) {
        throw InputError("found " + inQuotes(text) + ", expected a whole number from 0 to 2^64 - 1");
    }
    return seed;
}

double readNonNegative(const std::string& text) {
    const Decimal number = readNumber(text).value;
    if (number.digits() < 0) {
        throw InputError("found " + inQuotes(text) + ", expected 0 or more");
    }
    return number.toDouble();
}

} // namespace cdads::cli
