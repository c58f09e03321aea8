#include "core/study/contender.h"

#include "core/io/base/joined.h"
#include "core/io/base/keywords.h"

#include <fmt/core.h>

#include <functional>

namespace cdads {

std::string labelOf(const SolveOptions& options) {
    const SearchSettings usual;
    const SearchSettings& search = options.search;
    std::vector<std::string> parts;
    const auto addIf = [&parts](bool differs, std::string_view words) {
        if (differs) {
            parts.emplace_back(words);
        }
    };
    addIf(search.rule.has_value(), keywordOf(search.rule.value_or(PriorityRule::Spt)));
    addIf(search.scheme != usual.scheme, keywordOf(search.scheme));
    addIf(search.directions.has_value(), keywordOf(search.directions.value_or(Directions::Both)));
    addIf(search.order != usual.order, "bottom first");
    addIf(search.depth.has_value(), fmt::format("depth {}", search.depth.value_or(0)));
    addIf(search.nodes.has_value(), fmt::format("nodes {}", search.nodes.value_or(0)));
    addIf(search.growth != usual.growth, fmt::format("growth {}", search.growth));
    addIf(search.width != usual.width, fmt::format("width {}", search.width));
    addIf(search.binaryTree, "binary tree");
    addIf(!search.pruning, "no pruning");
    const std::string title(findMethod(options.method).title);
    return parts.empty() ? title : title + " (" + joined(parts, ", ", std::identity()) + ')';
}

std::vector<Contender> withLimits(std::span<const Contender> contenders, const SolveOptions& limits) {
    std::vector<Contender> limited;
    for (const auto& [label, options] : contenders) {
        limited.push_back({label, limits});
        limited.back().options.method = options.method;
        limited.back().options.search = options.search;
    }
    return limited;
}

} // namespace cdads
