#include "app/cli/commands.h"
#include "core/io/base/files.h"
#include "core/io/report/instance_table.h"
#include "core/model/input_error.h"

namespace cdads::cli {
namespace {

class TemplateCommand final : public Command {
public:
    std::string name() const override { return "template"; }
    std::string summary() const override { return "Write a workbook to fill in with your jobs"; }

    std::vector<Argument> arguments() override {
        return {{"OUT", "", "The new .xlsx file", [this](const std::string& text) { output_ = text; }, true}};
    }

    ExitCode run() override {
        if (!hasExtension(output_, ".xlsx")) {
            throw InputError("expected a name that ends in .xlsx", 0, output_);
        }
        // It may well be a template that has been filled in since.
        if (std::error_code unknown; std::filesystem::exists(output_, unknown)) {
            throw InputError("the file exists; expected a new name", 0, output_);
        }
        writeFile(output_, writeTemplateWorkbook());
        return ExitCode::Done;
    }

private:
    std::string output_;
};

} // namespace

std::unique_ptr<Command> makeTemplateCommand() {
    return std::make_unique<TemplateCommand>();
}

} // namespace cdads::cli
