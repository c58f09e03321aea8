#include "app/cli/instance_source.h"

#include "app/cli/console.h"
#include "core/io/instance_file.h"

#include <fmt/core.h>

namespace cdads::cli {

std::vector<Argument> InstanceSource::argumentsAnd(const std::vector<Argument>& own) {
    std::vector<Argument> all{
        {"FILE", "", "The instance: JSON, .hfs, Carlier-Neron, Naderi, Taillard or OR-Library",
         [this](const std::string& text) { path_ = text; }, true},
        {"--instance", "NAME-OR-NUMBER", "Which one, in a file that holds several (default: the first)",
         [this](const std::string& text) { choice_ = text; }},
        {"--sheet", "NAME", "For workbooks; no effect on the formats above",
         [this](const std::string&) { tableFlags_.emplace_back("--sheet"); }},
        {"--processors", "3,2,4", "For tables that do not state them; no effect on the formats above",
         [this](const std::string&) { tableFlags_.emplace_back("--processors"); }},
    };
    all.insert(all.begin() + 1, own.begin(), own.end());
    return all;
}

InstanceData InstanceSource::load() const {
    InstanceFile file = readInstanceFile(path_);
    const std::size_t index = choice_ ? file.indexOf(*choice_) : 0;
    if (!choice_ && file.instances.size() > 1) {
        file.notes.push_back(fmt::format("it holds {} instances; using the first (choose with --instance)",
                                         file.instances.size()));
    }
    for (const std::string& flag : tableFlags_) {
        file.notes.push_back(flag + " is ignored: this file is not a table, and states its own processors");
    }
    printNotes(path_, file.notes);
    return std::move(file.instances[index]);
}

} // namespace cdads::cli
