#pragma once

#include "core/io/table/rule_reading.h"

#include <set>

/// What gives the families at a stage: the jobs' own, one of their fields, or their names.
namespace cdads {

/// Whether it names a field, the column of families, or `jobsAsFamilies`.
bool isFamilySource(const InstanceData& data, std::string_view source);
/// Throws an InputError that lists the fields.
void chooseFamilySource(RuleReading& reading, StageId stage, std::string_view source);

/// Applies the choices in the options. Throws TableError.
void takeGivenFamilySources(RuleReading& reading);

/// How many of these spelling keys the best source has among its values.
int mostFamiliesAmong(const InstanceData& data, const std::set<std::string>& keys);

/// For each stage with changeovers: takes the source that has the families of its rules, or asks. Names that
/// differ only in spelling then become one family.
void settleFamilySources(RuleReading& reading);

} // namespace cdads
