#pragma once

#include "core/model/instance_data.h"

#include <map>

namespace cdads {

/// Without the commas and equals signs that part the values of a flag.
std::string nameForFlag(std::string_view name);

/// Finds stages by the names that other tables and the flags give them.
class StageFinder {
public:
    /// The stages must outlive it.
    explicit StageFinder(const std::vector<StageData>& stages);

    /// By its name in any spelling, or by its placeholder.
    std::optional<StageId> byName(std::string_view name) const;
    /// By the name of a processor that only one stage has.
    std::optional<StageId> byMachine(std::string_view name) const;
    /// Also by its number. Throws a TableError that lists the stages.
    StageId inFlag(std::string_view flag, std::string_view name) const;
    /// Those whose names stand in a text such as "Changeovers at Paint".
    std::vector<StageId> namedIn(std::string_view text) const;

    /// What byName() takes for it, and what inFlag() does.
    std::string label(StageId stage) const;
    std::string flagLabel(StageId stage) const;
    /// For a message.
    std::string describe(StageId stage) const;

private:
    const std::vector<StageData>& stages_;
    std::map<std::string, StageId> names_;
    /// Unset where several stages have such a processor.
    std::map<std::string, std::optional<StageId>> machines_;
};

} // namespace cdads
