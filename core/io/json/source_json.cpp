#include "core/io/json/source_json.h"

#include "core/io/base/joined.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

namespace cdads {
namespace {

std::map<std::string, std::string> readTextsByKey(const std::optional<JsonValue>& object) {
    std::map<std::string, std::string> texts;
    for (const JsonValue& member : object ? object->members() : std::vector<JsonValue>()) {
        texts.emplace(member.key(), member.string());
    }
    return texts;
}

std::string writeTextsByKey(std::string_view key, const std::map<std::string, std::string>& texts) {
    const auto member = [](const auto& entry) {
        return jsonString(entry.first) + ": " + jsonString(entry.second);
    };
    return texts.empty() ? "" : fmt::format(R"(, "{}": {{{}}})", key, joined(texts, ", ", member));
}

std::filesystem::path readSourceFile(const JsonValue& file, const std::filesystem::path& folder,
                                     Notes& notes) {
    file.noteUnknownKeys({"path", "full_path"}, notes);
    const std::filesystem::path near = (folder / file.require("path").string()).lexically_normal();
    const std::optional<JsonValue> full = file.find("full_path");
    std::error_code ignored;
    return full && !std::filesystem::exists(near, ignored) ? std::filesystem::path(full->string()) : near;
}

/// A file outside the folder may stay behind when the plan moves, as one on a shared drive does.
std::string writeSourceFile(const std::filesystem::path& file, const std::filesystem::path& folder) {
    const std::filesystem::path near = folder.empty() ? folder : file.lexically_relative(folder);
    const bool isOutside = !near.empty() && *near.begin() == "..";
    return R"({"path": )" + jsonString((near.empty() ? file : near).generic_string()) +
           (isOutside ? R"(, "full_path": )" + jsonString(file.generic_string()) : "") + '}';
}

} // namespace

TableSource readSourceJson(const JsonValue& stored, const std::filesystem::path& folder, Notes& notes) {
    stored.noteUnknownKeys({"files", "fingerprint", "flags", "labels"}, notes);
    TableSource source{.flags = readTextsByKey(stored.find("flags")),
                       .labels = readTextsByKey(stored.find("labels"))};
    const std::vector<JsonValue> files = stored.require("files").elements();
    if (files.empty()) {
        throw stored.require("files").fault("expected at least one file");
    }
    std::ranges::transform(files, std::back_inserter(source.files),
                           [&](const JsonValue& file) { return readSourceFile(file, folder, notes); });
    const std::string print = stored.find("fingerprint") ? stored.require("fingerprint").string() : "";
    std::from_chars(print.data(), print.data() + print.size(), source.fingerprint, 16);
    return source;
}

std::string writeSourceJson(const TableSource& source, const std::filesystem::path& folder) {
    return fmt::format(
        R"({{"files": [{}], "fingerprint": "{:016x}"{}{}}})",
        joined(source.files, ", ",
               [&](const std::filesystem::path& file) { return writeSourceFile(file, folder); }),
        source.fingerprint, writeTextsByKey("flags", source.flags), writeTextsByKey("labels", source.labels));
}

} // namespace cdads
