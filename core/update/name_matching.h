#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace cdads {

/// Equal for names that people would call the same: apart from letter case, blanks and the leading zeros of a
/// number, which spreadsheets drop.
std::string matchingKey(std::string_view name);

/// How alike two items of one name are. More is better.
using Likeness = std::function<int(int old, int fresh)>;

/// For each of the `fresh` names, its place among the `old` ones. No old name is used twice. Equal spelling
/// goes first. Among namesakes the most alike pair up, and otherwise they do so in their order.
std::vector<std::optional<int>> matchNames(const std::vector<std::string>& old,
                                           const std::vector<std::string>& fresh,
                                           const Likeness& likeness = {});

} // namespace cdads
