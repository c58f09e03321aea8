#include "core/model/job_fields.h"

#include <algorithm>
#include <list>
#include <unordered_map>

namespace cdads {

std::vector<std::string> fieldNames(const InstanceData& data) {
    std::list<std::string_view> names;
    std::unordered_map<std::string_view, std::list<std::string_view>::iterator> places;
    for (const JobData& job : data.jobs) {
        // From the back, so that a name which earlier jobs lack goes before the field that follows it.
        auto next = names.end();
        for (auto field = job.fields.rbegin(); field != job.fields.rend(); ++field) {
            const auto [place, isNew] = places.try_emplace(field->name);
            if (isNew) {
                place->second = names.insert(next, field->name);
            }
            next = place->second;
        }
    }
    return {names.begin(), names.end()};
}

std::string_view fieldValue(const JobData& job, std::string_view name) {
    const auto found = std::ranges::find(job.fields, name, &JobField::name);
    return found != job.fields.end() ? std::string_view(found->value) : std::string_view();
}

void setField(JobData& job, std::span<const std::string> names, std::size_t index, std::string_view value) {
    JobField changed{names[index], std::string(value)};
    std::erase_if(job.fields, [&](const JobField& field) { return field.name == changed.name; });
    const auto comesLater = [&](const JobField& field) {
        return std::ranges::count(names.subspan(index), field.name) > 0;
    };
    if (!changed.value.empty()) {
        job.fields.insert(std::ranges::find_if(job.fields, comesLater), std::move(changed));
    }
}

} // namespace cdads
