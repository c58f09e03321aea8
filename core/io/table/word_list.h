#pragma once

#include <algorithm>
#include <string_view>

namespace cdads {

/// Whether the word is among the choices, which stand between single blanks. It runs for each job's name, so
/// it does not allocate.
constexpr bool isOneOf(std::string_view word, std::string_view choices) {
    while (!choices.empty()) {
        const std::string_view choice = choices.substr(0, choices.find(' '));
        if (choice == word) {
            return true;
        }
        choices.remove_prefix(std::min(choice.size() + 1, choices.size()));
    }
    return false;
}

} // namespace cdads
