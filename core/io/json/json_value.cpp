#include "core/io/base/numbers.h"
#include "core/io/json/json_tree.h"

#include <fmt/core.h>

#include <algorithm>

namespace cdads {
namespace {

using Kind = JsonTree::Kind;

/// Equal but for letter case, or for a slip of up to two letters in one place.
bool looksLike(std::string_view typed, std::string_view known) {
    if (equalsIgnoringCase(typed, known)) {
        return true;
    }
    const std::size_t allowed = known.size() > 3 ? 2 : 1;
    for (; !typed.empty() && !known.empty() && typed.front() == known.front(); known.remove_prefix(1)) {
        typed.remove_prefix(1);
    }
    for (; !typed.empty() && !known.empty() && typed.back() == known.back(); known.remove_suffix(1)) {
        typed.remove_suffix(1);
    }
    return std::max(typed.size(), known.size()) <= allowed;
}

} // namespace

template <typename Visit>
void JsonValue::forEachChild(Visit visit) const {
    for (std::uint32_t child = index_ + 1; child < node().end; child = tree_->nodes_[child].end) {
        visit(JsonValue(*tree_, child));
    }
}

std::string_view JsonValue::key() const {
    return std::string_view(tree_->characters_).substr(node().offset, node().keyLength);
}

std::string_view JsonValue::text() const {
    return std::string_view(tree_->characters_).substr(node().offset + node().keyLength, node().textLength);
}

InputError JsonValue::fault(const std::string& cause) const {
    return InputError(key().empty() ? cause : inQuotes(key()) + ": " + cause, line());
}

void JsonValue::expect(Kind kind, std::string_view expectation) const {
    if (node().kind == kind) {
        return;
    }
    std::string found(text().substr(0, 40));
    if (node().kind == Kind::String) {
        found = "the text " + inQuotes(text());
    } else if (node().kind == Kind::Array || node().kind == Kind::Object) {
        found = node().kind == Kind::Array ? "a list" : "an object";
    }
    throw fault(fmt::format("found {}, expected {}", found, expectation));
}

bool JsonValue::boolean() const {
    expect(Kind::Boolean, "true or false");
    return text() == "true";
}

std::string JsonValue::string() const {
    if (node().kind != Kind::Number) {
        expect(Kind::String, "text in quotes");
    }
    return std::string(text());
}

std::string_view JsonValue::numberText() const {
    expect(Kind::Number, "a number");
    return text();
}

std::int64_t JsonValue::wholeNumber() const {
    // Not readWholeNumber(): in JSON, 2.000 cannot mean two thousand.
    const ParsedDecimal number = within([this] { return readNumber(numberText()); });
    if (number.rounded || number.value.decimals() > 0) {
        throw fault(fmt::format("found {}, expected a whole number", inQuotes(text())));
    }
    return number.value.digits();
}

Decimal JsonValue::decimal(Notes& notes) const {
    const ParsedDecimal number = within([this] { return readNumber(numberText()); });
    if (number.rounded) {
        notes.addRounding(line(), text());
    }
    return number.value;
}

std::int64_t JsonValue::elementCount() const {
    expect(Kind::Array, "a list in [ ]");
    std::int64_t count = 0;
    forEachChild([&](const JsonValue&) { ++count; });
    return count;
}

std::vector<JsonValue> JsonValue::elements() const {
    std::vector<JsonValue> found;
    found.reserve(elementCount());
    forEachChild([&](const JsonValue& element) { found.push_back(element); });
    return found;
}

std::vector<JsonValue> JsonValue::members() const {
    expect(Kind::Object, "an object in { }");
    std::vector<JsonValue> found;
    forEachChild([&](const JsonValue& member) { found.push_back(member); });
    return found;
}

std::optional<JsonValue> JsonValue::find(std::string_view name) const {
    expect(Kind::Object, "an object in { }");
    std::optional<JsonValue> found;
    forEachChild([&](const JsonValue& member) {
        if (member.key() != name) {
            return;
        }
        if (found) {
            throw member.fault("the key stands twice in one object; expected it once");
        }
        found = member;
    });
    return found && !found->isNull() ? found : std::nullopt;
}

JsonValue JsonValue::require(std::string_view name) const {
    if (const std::optional<JsonValue> found = find(name)) {
        return *found;
    }
    std::string hint;
    forEachChild([&](const JsonValue& member) {
        if (member.key() != name && looksLike(member.key(), name)) {
            hint = fmt::format("; is {} misspelt?", inQuotes(member.key()));
        }
    });
    throw InputError(fmt::format("expected a value for the key {} in this object{}", inQuotes(name), hint),
                     line());
}

void JsonValue::noteUnknownKeys(std::initializer_list<std::string_view> known, Notes& notes) const {
    expect(Kind::Object, "an object in { }");
    forEachChild([&](const JsonValue& member) {
        if (std::ranges::find(known, member.key()) != known.end()) {
            return;
        }
        const auto* similar =
            std::ranges::find_if(known, [&](std::string_view name) { return looksLike(member.key(), name); });
        notes.add(member.line(),
                  fmt::format("the unknown key {} is ignored{}", inQuotes(member.key()),
                              similar == known.end() ? "" : "; did you mean " + inQuotes(*similar) + '?'));
    });
}

void requireFormat(const JsonValue& root, std::string_view format, int newest) {
    if (const std::optional<JsonValue> stated = root.find("format"); stated && stated->string() != format) {
        throw stated->fault(
            fmt::format("found {}, expected {}", inQuotes(stated->string()), inQuotes(format)));
    }
    const std::optional<JsonValue> version = root.find("version");
    if (version && version->wholeNumber() > newest) {
        throw version->fault(fmt::format("the file has version {}, but this program reads up to version {}; "
                                         "use a newer release",
                                         version->wholeNumber(), newest));
    }
    if (version && version->wholeNumber() < 1) {
        throw version->fault(fmt::format("found {}, expected 1 or more", version->wholeNumber()));
    }
}

} // namespace cdads
