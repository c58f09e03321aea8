#pragma once

#include <string>
#include <string_view>

namespace cdads {

/// The texts that `format` gives for the items, with the separator between them.
template <typename Items, typename Format>
std::string joined(const Items& items, std::string_view separator, Format format) {
    std::string text;
    std::string_view pending;
    for (const auto& item : items) {
        text.append(pending).append(format(item));
        pending = separator;
    }
    return text;
}

} // namespace cdads
