#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/instance_source.h"
#include "core/io/instance_file.h"

namespace cdads::cli {
namespace {

class ConvertCommand final : public Command {
public:
    std::string name() const override { return "convert"; }
    std::string summary() const override { return "Write an instance in another format"; }

    std::vector<Argument> arguments() override {
        return source_.argumentsAnd({{"OUT", "", "The new file: .json or .hfs",
                                      [this](const std::string& text) { output_ = text; }, true}});
    }

    ExitCode run() override {
        printNotes(output_, writeInstanceFile(output_, source_.load()));
        return ExitCode::Done;
    }

private:
    InstanceSource source_;
    std::string output_;
};

} // namespace

std::unique_ptr<Command> makeConvertCommand() {
    return std::make_unique<ConvertCommand>();
}

} // namespace cdads::cli
