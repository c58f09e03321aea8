#pragma once

#include "app/cli/command.h"

#include <memory>

namespace cdads::cli {

std::unique_ptr<Command> makeSolveCommand();
std::unique_ptr<Command> makeBoundCommand();
std::unique_ptr<Command> makeCheckCommand();
std::unique_ptr<Command> makeConvertCommand();
std::unique_ptr<Command> makeUpdateCommand();
std::unique_ptr<Command> makeGenerateCommand();
std::unique_ptr<Command> makeBenchCommand();
std::unique_ptr<Command> makeTemplateCommand();

} // namespace cdads::cli
