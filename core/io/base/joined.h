#pragma once

#include <algorithm>
#include <span>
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

/// The same between commas, but a long list ends in "and 7 more".
template <typename Items, typename Format>
std::string listOfFew(const Items& items, Format format, std::size_t mostListed = 20) {
    const std::size_t listed = std::min(items.size(), mostListed);
    return joined(std::span(items).first(listed), ", ", format) +
           (listed < items.size() ? " and " + std::to_string(items.size() - listed) + " more" : "");
}

} // namespace cdads
