#include "core/io/json/fields_json.h"

#include "core/io/base/joined.h"
#include "core/model/limits.h"

#include <algorithm>

namespace cdads {

std::vector<JobField> readFieldsJson(const JsonValue& job) {
    const std::optional<JsonValue> object = job.find("fields");
    const std::vector<JsonValue> members = object ? object->members() : std::vector<JsonValue>();
    if (members.size() > limits::fields) {
        throw object->fault("the limit is " + counted(limits::fields, "field"));
    }
    std::vector<JobField> fields;
    for (const JsonValue& member : members) {
        if (std::ranges::count(fields, member.key(), &JobField::name) > 0) {
            throw member.fault("the field stands twice");
        }
        if (!member.isNull() && !member.string().empty()) {
            fields.push_back({std::string(member.key()), member.string()});
        }
    }
    return fields;
}

std::string writeFieldsJson(const std::vector<JobField>& fields) {
    const auto write = [](const JobField& field) {
        return jsonString(field.name) + ": " + jsonString(field.value);
    };
    return fields.empty() ? "" : R"(, "fields": {)" + joined(fields, ", ", write) + '}';
}

} // namespace cdads
