#include "core/model/input_error.h"

#include "core/model/decimal.h"

#include <fmt/core.h>

namespace cdads {
namespace {

std::string withPlace(const std::string& cause, int line, const std::string& file) {
    std::string place = file;
    if (line > 0) {
        place += fmt::format("{}line {}", file.empty() ? "" : ", ", line);
    }
    return place.empty() ? cause : place + ": " + cause;
}

bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

} // namespace

InputError::InputError(const std::string& cause, int line, const std::string& file)
    : std::runtime_error(withPlace(cause, line, file)), cause_(cause), line_(line), file_(file) {}

InputError InputError::at(int line, std::string_view subject) const {
    return InputError(fmt::format("{}: {}", subject, cause_), line, file_);
}

std::string inQuotes(std::string_view text) {
    constexpr std::size_t longest = 40;
    std::string shown = "\"";
    for (const char byte : text) {
        if (shown.size() > longest && !continuesCharacter(byte)) {
            shown += "...";
            break;
        }
        shown += static_cast<unsigned char>(byte) < ' ' ? ' ' : byte;
    }
    return shown + '"';
}

std::string subjectOf(std::string_view kind, int index, std::string_view name) {
    return fmt::format("{} {}", kind, name.empty() ? std::to_string(index + 1) : inQuotes(name));
}

std::string counted(long long count, std::string_view noun) {
    return fmt::format("{} {}{}", Decimal(count).toString(".", ","), noun, count == 1 ? "" : "s");
}

} // namespace cdads
