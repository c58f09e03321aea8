#include "core/io/json/solver_json.h"

#include <fmt/core.h>

#include <functional>

namespace cdads {
namespace {

std::int64_t readJsonCount(const JsonValue& value, std::int64_t least) {
    constexpr std::int64_t most = 2'000'000'000;
    const std::int64_t count = value.wholeNumber();
    if (count < least || count > most) {
        throw value.fault(fmt::format("found {}, expected a number from {} to {}", count, least, most));
    }
    return count;
}

template <typename Value>
std::string keywordMember(std::string_view key, Value value) {
    return fmt::format(R"(, "{}": "{}")", key, keywordOf(value));
}

} // namespace

double readJsonReal(const JsonValue& value) {
    Notes rounding;
    const Decimal number = value.decimal(rounding);
    if (number.digits() < 0) {
        throw value.fault("found " + number.toString() + ", expected 0 or more");
    }
    return number.toDouble();
}

SolveOptions readSolverJson(const JsonValue& solver, Notes& notes) {
    solver.noteUnknownKeys({"method", "objective", "time_limit", "rule", "scheme", "direction", "order",
                            "depth", "nodes", "growth", "binary_tree", "pruning", "width"},
                           notes);
    SolveOptions options{.method = std::string(methods().front().name)};
    SearchSettings& search = options.search;
    const auto take = [&](std::string_view key, auto& target, auto reader) {
        if (const std::optional<JsonValue> value = solver.find(key)) {
            target = value->within([&] { return reader(*value); });
        }
    };
    using Value = const JsonValue&;
    take("method", options.method, [](Value value) { return findMethod(value.string()).name; });
    take("objective", options.objective, readJsonKeyword<Objective>);
    take("time_limit", options.timeLimit, readJsonReal);
    take("rule", search.rule, readJsonKeyword<PriorityRule>);
    take("scheme", search.scheme, readJsonKeyword<SchemeKind>);
    take("direction", search.directions, readJsonKeyword<Directions>);
    take("order", search.order, readJsonKeyword<VisitOrder>);
    take("depth", search.depth, [](Value value) { return static_cast<int>(readJsonCount(value, 0)); });
    take("nodes", search.nodes, [](Value value) { return readJsonCount(value, 1); });
    take("growth", search.growth, readJsonReal);
    take("binary_tree", search.binaryTree, std::mem_fn(&JsonValue::boolean));
    take("pruning", search.pruning, std::mem_fn(&JsonValue::boolean));
    take("width", search.width, [](Value value) { return static_cast<int>(readJsonCount(value, 1)); });
    if (search.growth == 0) {
        throw solver.require("growth").fault("found 0, expected a factor above 0");
    }
    return options;
}

std::string writeSolverJson(const SolveOptions& options) {
    const SearchSettings& search = options.search;
    const SearchSettings usual;
    std::string text = R"({"method": )" + jsonString(options.method);
    text += options.objective != Objective::Makespan ? keywordMember("objective", options.objective) : "";
    text += options.timeLimit ? fmt::format(R"(, "time_limit": {})", *options.timeLimit) : "";
    text += search.rule ? keywordMember("rule", *search.rule) : "";
    text += search.scheme != usual.scheme ? keywordMember("scheme", search.scheme) : "";
    text += search.directions ? keywordMember("direction", *search.directions) : "";
    text += search.order != usual.order ? keywordMember("order", search.order) : "";
    text += search.depth ? fmt::format(R"(, "depth": {})", *search.depth) : "";
    text += search.nodes ? fmt::format(R"(, "nodes": {})", *search.nodes) : "";
    text += search.growth != usual.growth ? fmt::format(R"(, "growth": {})", search.growth) : "";
    text += search.binaryTree ? R"(, "binary_tree": true)" : "";
    text += search.pruning ? "" : R"(, "pruning": false)";
    text += search.width != usual.width ? fmt::format(R"(, "width": {})", search.width) : "";
    return text + '}';
}

} // namespace cdads
