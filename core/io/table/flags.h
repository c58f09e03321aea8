#pragma once

#include "core/io/table/options.h"

#include <span>

/// TableOptions as both programs take them on the command line.
namespace cdads {

struct TableFlag {
    /// With its dashes.
    std::string_view name;
    std::string_view valueName;
    std::string_view help;
    /// Throws an InputError that says what was expected.
    void (*take)(const std::string& text, TableOptions& options);
};

std::span<const TableFlag> tableFlags();

/// As --roles spells it.
std::string_view roleKeyword(Role role);

/// Such as " (see --range)"; empty if no flag helps.
std::string flagHint(Remedy remedy);

} // namespace cdads
