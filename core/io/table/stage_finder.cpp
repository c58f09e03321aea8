#include "core/io/table/stage_finder.h"

#include "core/io/base/joined.h"
#include "core/io/base/numbers.h"
#include "core/io/base/unicode.h"
#include "core/io/table/options.h"
#include "core/io/table/placeholders.h"
#include "core/io/table/title.h"

#include <fmt/core.h>

namespace cdads {
namespace {

/// With single blanks around each word, so that " saw " is not found in " sawdust ".
std::string spacedWords(std::string_view text) {
    std::string plain(text);
    std::ranges::replace_if(
        plain,
        [](char letter) { return std::string_view("_-:.,;/\\()[]\"'\n").find(letter) != std::string::npos; },
        ' ');
    std::string spaced = " ";
    for (const std::string_view word : splitAt(plain, ' ')) {
        spaced += word.empty() ? "" : spellingKey(word) + ' ';
    }
    return spaced;
}

} // namespace

std::string nameForFlag(std::string_view name) {
    std::string plain(name);
    std::erase_if(plain, [](char letter) { return letter == ',' || letter == '='; });
    return std::string(trimmed(plain));
}

StageFinder::StageFinder(const std::vector<StageData>& stages) : stages_(stages) {
    for (StageId stage = 0; stage < std::ssize(stages); ++stage) {
        names_.emplace(spellingKey(stagePlaceholder(stage)), stage);
    }
    for (StageId stage = 0; stage < std::ssize(stages); ++stage) {
        const std::string& name = stages[stage].name;
        names_.emplace(spellingKey(nameForFlag(name.empty() ? defaultStageName(stage) : name)), stage);
        for (const std::string& machine : stages[stage].processorNames) {
            const auto [entry, isNew] = machines_.emplace(spellingKey(machine), stage);
            entry->second = entry->second == stage ? entry->second : std::nullopt;
        }
    }
    names_.erase("");
    machines_.erase("");
}

std::optional<StageId> StageFinder::byName(std::string_view name) const {
    const auto found = names_.find(spellingKey(nameForFlag(name)));
    return found != names_.end() ? std::optional(found->second) : std::nullopt;
}

std::optional<StageId> StageFinder::byMachine(std::string_view name) const {
    const auto found = machines_.find(spellingKey(name));
    return found != machines_.end() ? found->second : std::nullopt;
}

StageId StageFinder::inFlag(std::string_view flag, std::string_view name) const {
    const std::optional<StageId> named = byName(name);
    const StageId stage = named ? *named : parseRowName(name).value_or(-1);
    if (stage < 0 || stage >= std::ssize(stages_)) {
        StageId next = 0;
        throw TableError(fmt::format("{}: there is no stage {}; expected one of {}", flag, inQuotes(name),
                                     listOfFew(stages_, [&](const StageData&) { return describe(next++); })));
    }
    return stage;
}

std::vector<StageId> StageFinder::namedIn(std::string_view text) const {
    std::vector<std::pair<std::string, StageId>> names;
    for (StageId stage = 0; stage < std::ssize(stages_); ++stage) {
        const std::string& name = stages_[stage].name;
        // A lone digit or letter is too often something else, as in "Sheet 2".
        names.emplace_back(spacedWords(name.size() < 2 ? defaultStageName(stage) + name : name), stage);
    }
    // "Paint shop" must not also count as "Paint".
    std::ranges::stable_sort(names, std::greater(), [](const auto& name) { return name.first.size(); });
    std::string rest = spacedWords(text);
    std::vector<StageId> found;
    for (const auto& [name, stage] : names) {
        if (const std::size_t at = rest.find(name); at != std::string::npos && name.size() > 1) {
            rest.replace(at, name.size(), " | ");
            found.push_back(stage);
        }
    }
    std::ranges::sort(found);
    return found;
}

std::string StageFinder::label(StageId stage) const {
    // At the end of a list, "Total" would be taken for its last line.
    const Title title(stages_[stage].name);
    return byName(title.text) == stage && !title.means(term::total) && !title.isRemark()
               ? title.text
               : stagePlaceholder(stage);
}

std::string StageFinder::flagLabel(StageId stage) const {
    const std::string name = nameForFlag(label(stage));
    const bool isMisleading = name == "all" || name == "none" || name.find('+') != std::string::npos;
    return isMisleading ? stagePlaceholder(stage) : name;
}

std::string StageFinder::describe(StageId stage) const {
    return stages_[stage].name.empty() ? defaultStageName(stage) : inQuotes(stages_[stage].name);
}

} // namespace cdads
