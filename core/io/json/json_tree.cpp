#include "core/io/json/json_tree.h"

#include "core/model/limits.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>

namespace cdads {
namespace {

/// Lets the parser's callbacks see how far it has read, which it does not tell them itself.
struct TrackingIterator {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = const char&;

    const char* position;
    const char** reached;

    reference operator*() const { return *position; }
    bool operator==(const TrackingIterator& other) const { return position == other.position; }
    TrackingIterator& operator++() {
        *reached = position++;
        return *this;
    }
};

/// The library's message without its error code, its own place, and the possibly huge text last read.
std::string syntaxCause(std::string message) {
    const std::size_t dash = message.find(" - ");
    message.erase(0, dash != std::string::npos ? dash + 3 : message.find("] ") + 2);
    if (const std::size_t lastRead = message.find("; last read"); lastRead != std::string::npos) {
        const std::size_t expected = message.rfind("'; expected");
        message.erase(lastRead, expected != std::string::npos ? expected + 1 - lastRead : expected);
    }
    return "this is not valid JSON: " + message.substr(0, 200);
}

} // namespace

class JsonTree::Builder final : public nlohmann::json_sax<nlohmann::json> {
public:
    Builder(JsonTree& tree, std::string_view text, std::size_t mostValues)
        : tree_(tree), text_(text), mostValues_(mostValues) {}

    void parse() {
        constexpr bool allowComments = true;
        nlohmann::json::sax_parse(TrackingIterator{text_.data(), &reached_},
                                  TrackingIterator{text_.data() + text_.size(), &reached_}, this,
                                  nlohmann::json::input_format_t::json, true, allowComments);
    }

    bool null() override { return add(Kind::Null, "null"); }
    bool boolean(bool value) override { return add(Kind::Boolean, value ? "true" : "false"); }
    bool number_integer(number_integer_t value) override { return add(Kind::Number, std::to_string(value)); }
    bool number_unsigned(number_unsigned_t value) override {
        return add(Kind::Number, std::to_string(value));
    }
    bool string(string_t& value) override { return add(Kind::String, value); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return open(Kind::Object); }
    bool start_array(std::size_t /*size*/) override { return open(Kind::Array); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool number_float(number_float_t /*value*/, const string_t& text) override {
        // The lexer has put the locale's decimal mark in place of the point.
        std::string number = text;
        if (const std::size_t mark = number.find_first_not_of("0123456789eE+-"); mark != std::string::npos) {
            number[mark] = '.';
        }
        return add(Kind::Number, number);
    }

    bool key(string_t& name) override {
        key_ = name;
        return true;
    }

    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const nlohmann::json::exception& error) override {
        throw InputError(syntaxCause(error.what()), currentLine());
    }

private:
    int currentLine() {
        line_ += static_cast<int>(std::count(counted_, reached_, '\n'));
        counted_ = reached_;
        return line_;
    }

    bool add(Kind kind, std::string_view text) {
        if (tree_.nodes_.size() == mostValues_) {
            throw InputError(fmt::format("found more values than the limits of {} and {} allow",
                                         counted(limits::jobs, "job"), counted(limits::stages, "stage")),
                             currentLine());
        }
        const auto narrow = [](std::size_t size) { return static_cast<std::uint32_t>(size); };
        tree_.nodes_.push_back({narrow(tree_.characters_.size()), narrow(key_.size()), narrow(text.size()),
                                narrow(tree_.nodes_.size() + 1), currentLine(), kind});
        tree_.characters_.append(key_).append(text);
        key_.clear();
        return true;
    }

    bool open(Kind kind) {
        if (std::ssize(open_) == limits::jsonDepth) {
            throw InputError(
                fmt::format("the JSON is nested deeper than the limit of {} levels", limits::jsonDepth),
                currentLine());
        }
        open_.push_back(tree_.nodes_.size());
        return add(kind, {});
    }

    bool close() {
        tree_.nodes_[open_.back()].end = static_cast<std::uint32_t>(tree_.nodes_.size());
        open_.pop_back();
        return true;
    }

    JsonTree& tree_;
    std::string_view text_;
    std::size_t mostValues_;
    /// The last character read. It may be the line end after a number, so it is not counted itself.
    const char* reached_ = text_.data();
    const char* counted_ = text_.data();
    int line_ = 1;
    std::string key_;
    std::vector<std::size_t> open_;
};

JsonTree::JsonTree(std::string_view text, std::size_t mostValues) {
    Builder(*this, text, mostValues).parse();
}

JsonValue JsonTree::root() const {
    return {*this, 0};
}

std::string jsonString(std::string_view text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

} // namespace cdads
