#pragma once

#include "core/io/base/table_source.h"
#include "core/io/json/json_tree.h"

/// The key "source" of a document. Its paths count from the document's `folder`, so that both files can be
/// moved together. With an empty folder they are absolute.
namespace cdads {

/// Throws InputError.
TableSource readSourceJson(const JsonValue& stored, const std::filesystem::path& folder, Notes& notes);
std::string writeSourceJson(const TableSource& source, const std::filesystem::path& folder);

} // namespace cdads
