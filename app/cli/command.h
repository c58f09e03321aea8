#pragma once

#include <functional>
#include <string>
#include <vector>

/// A verb declares its arguments as plain data. Only main.cpp sees the parsing library.
namespace cdads::cli {

enum class ExitCode { Done = 0, InvalidSchedule = 1, BadInput = 2, InternalError = 3 };

struct Argument {
    /// "--time-limit", or "FILE" for a positional argument.
    std::string name;
    /// Such as "SECONDS". Empty for a switch and for a positional argument.
    std::string valueName;
    std::string help;
    /// Stores the value, or throws an InputError that says what was expected.
    std::function<void(const std::string&)> take;
    bool required = false;
    /// A positional argument that takes all values that are left.
    bool repeated = false;
    /// Its heading in the help.
    std::string group = "Options";
    /// Each use of the flag counts, so that the flags for a guess can follow those already given.
    bool accumulates = false;
};

/// One verb of the command line.
class Command {
public:
    virtual ~Command() = default;

    virtual std::string name() const = 0;
    virtual std::string summary() const = 0;
    /// Their `take` functions store into this command.
    virtual std::vector<Argument> arguments() = 0;
    virtual ExitCode run() = 0;
};

} // namespace cdads::cli
