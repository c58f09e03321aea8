#include "core/io/base/notes.h"

#include "core/model/input_error.h"
#include "core/model/limits.h"

#include <fmt/core.h>

namespace cdads {

void Notes::add(int line, const std::string& text) {
    constexpr std::size_t most = 10;
    if (notes_.size() < most) {
        notes_.push_back(line > 0 ? fmt::format("line {}: {}", line, text) : text);
    } else if (notes_.size() == most) {
        notes_.emplace_back("further notes are not shown");
    }
}

void Notes::addRounding(int line, std::string_view number) {
    if (!roundingNoted_) {
        add(line, fmt::format("{} and any other time with more than {} decimals was rounded",
                              inQuotes(number), limits::decimals));
    }
    roundingNoted_ = true;
}

} // namespace cdads
