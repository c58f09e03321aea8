#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/instance_source.h"
#include "core/io/base/encoding.h"
#include "core/io/base/files.h"
#include "core/io/base/joined.h"
#include "core/io/json/schedule_json.h"
#include "core/io/report/changeover_lines.h"
#include "core/model/changeovers.h"
#include "core/model/input_error.h"

#include <fmt/core.h>

namespace cdads::cli {
namespace {

class CheckCommand final : public Command {
public:
    std::string name() const override { return "check"; }
    std::string summary() const override { return "Check a schedule, and list every rule that it breaks"; }

    std::vector<Argument> arguments() override {
        return source_.argumentsAnd({{"SCHEDULE", "", "The schedule, as JSON",
                                      [this](const std::string& text) { schedulePath_ = text; }, true}});
    }

    ExitCode run() override {
        const Instance given(source_.load());
        const StatedSchedule stated = loadSchedule(given.scale());
        const Instance instance(given.data(), stated.scale);
        const std::vector<Violation> violations = checkSchedule(instance, stated.schedule, stated.claims);
        if (violations.empty()) {
            const std::string changeovers =
                reportsChangeovers(instance)
                    ? ", changeover time " +
                          instance.scale().toString(changeoverTime(instance, stated.schedule))
                    : "";
            printResult(fmt::format("valid, makespan {}{}\n",
                                    stated.scale.toString(stated.schedule.makespan()), changeovers));
            return ExitCode::Done;
        }
        printResult(fmt::format(
            "invalid, with {}:\n{}", counted(std::ssize(violations), "broken rule"),
            joined(violations, "", [](const Violation& each) { return "  " + each.message + '\n'; })));
        return ExitCode::InvalidSchedule;
    }

private:
    StatedSchedule loadSchedule(TimeScale atLeast) const {
        try {
            Notes notes;
            StatedSchedule stated =
                readScheduleJson(decodeText(readFile(schedulePath_), notes), atLeast, notes);
            printNotes(schedulePath_, notes.all());
            return stated;
        } catch (const InputError& error) {
            throw error.inFile(schedulePath_);
        }
    }

    InstanceSource source_;
    std::string schedulePath_;
};

} // namespace

std::unique_ptr<Command> makeCheckCommand() {
    return std::make_unique<CheckCommand>();
}

} // namespace cdads::cli
