#pragma once

#include "core/io/base/keywords.h"
#include "core/io/json/json_tree.h"
#include "core/solve.h"

/// The solver's settings within a document.
namespace cdads {

/// Throws an InputError with the line at fault.
SolveOptions readSolverJson(const JsonValue& solver, Notes& notes);

/// Only the knobs that differ from the paper's.
std::string writeSolverJson(const SolveOptions& options);

template <typename Value>
Value readJsonKeyword(const JsonValue& value) {
    for (const Keyword<Value>& keyword : keywords<Value>()) {
        if (keyword.word == value.string()) {
            return keyword.value;
        }
    }
    throw value.fault(inQuotes(value.string()) + " is not one of its values");
}

/// Throws for a negative one.
double readJsonReal(const JsonValue& value);

} // namespace cdads
