#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace cdads {

/// Something wrong with what the user gave us. Inner code knows the cause; outer code adds the place.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& cause, int line = 0, const std::string& file = {});

    const std::string& cause() const { return cause_; }
    /// Counts from 1; 0 when the fault has no single line.
    int line() const { return line_; }
    const std::string& file() const { return file_; }

    InputError at(int line, std::string_view subject) const;
    InputError inFile(const std::string& file) const { return InputError(cause_, line_, file); }

private:
    std::string cause_;
    int line_;
    std::string file_;
};

/// A user's text for a message: in quotes, shortened, and without control characters.
std::string inQuotes(std::string_view text);

/// A job or a stage for a message, such as: stage "Paint". One without a name goes by its number.
std::string subjectOf(std::string_view kind, int index, std::string_view name);

/// "1 job", "10,000 jobs".
std::string counted(long long count, std::string_view noun);

} // namespace cdads
