#include "core/edit/processor_edits.h"

#include "core/edit/task_edits.h"
#include "core/model/input_error.h"
#include "core/model/validation.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace cdads {
namespace {

/// For each processor after an edit, its number before; -1 for a new one.
using ProcessorSources = std::vector<int>;

ProcessorSources presentProcessors(const StageData& stage) {
    ProcessorSources sources(stage.processors);
    std::iota(sources.begin(), sources.end(), 0);
    return sources;
}

/// `usual` stands for the values past the end. The result is empty if it has no other.
template <typename Value>
std::vector<Value> rearranged(const std::vector<Value>& values, const ProcessorSources& sources,
                              const Value& usual) {
    std::vector<Value> result;
    for (std::size_t index = 0; index < sources.size() && !values.empty(); ++index) {
        const int source = sources[index];
        result.push_back(source >= 0 && source < std::ssize(values) ? values[source] : usual);
    }
    return std::ranges::count(result, usual) == std::ssize(result) ? std::vector<Value>() : result;
}

/// `targets` has each processor's new number, or -1. False if the pin has lost its processors.
bool renumberPin(PinData& pin, const std::vector<int>& targets) {
    std::ranges::for_each(pin.processors, [&](int& processor) { processor = targets[processor]; });
    std::ranges::sort(pin.processors);
    if (!pin.processors.empty() && pin.processors.front() < 0) {
        pin.processors.clear();
        return false;
    }
    return true;
}

void renumberHistory(InstanceData& data, StageId stage, const std::vector<int>& targets) {
    std::vector<LastSetup>& setups = data.stages[stage].setUpFor;
    std::ranges::for_each(setups, [&](LastSetup& setup) { setup.processor = targets[setup.processor]; });
    std::erase_if(setups, [](const LastSetup& setup) { return setup.processor < 0; });
    for (JobId job = 0; job < std::ssize(data.jobs); ++job) {
        for (WorkRecord& record : data.jobs[job].progress) {
            if (record.stage != stage) {
                continue;
            }
            std::ranges::for_each(record.processors, [&](int& processor) { processor = targets[processor]; });
            std::ranges::sort(record.processors);
            if (record.processors.front() < 0) {
                throw InputError(fmt::format("the machine has worked on {}, and that stays on record; give "
                                             "it downtime instead, or archive its jobs first",
                                             subjectOf("job", job, data.jobs[job].name)));
            }
        }
    }
}

std::string rearrangeProcessors(InstanceData& data, StageId stage, const ProcessorSources& sources) {
    StageData& given = data.stages[stage];
    std::vector<int> targets(given.processors, -1);
    for (int processor = 0; processor < std::ssize(sources); ++processor) {
        if (sources[processor] >= 0) {
            targets[sources[processor]] = processor;
        }
    }
    given.processors = validProcessorCount(std::ssize(sources));
    renumberHistory(data, stage, targets);

    std::vector<std::string> losses;
    for (std::size_t processor = 0; processor < given.processorNames.size(); ++processor) {
        if (targets[processor] < 0 && !given.processorNames[processor].empty()) {
            losses.push_back(inQuotes(given.processorNames[processor]) + " was removed");
        }
    }
    given.processorNames = rearranged(given.processorNames, sources, std::string());
    given.processorSpeeds = rearranged(given.processorSpeeds, sources, usualSpeed);

    for (DowntimeData& period : given.downtime) {
        period.processor = period.processor ? std::optional(targets[*period.processor]) : std::nullopt;
    }
    if (const auto gone =
            std::erase_if(given.downtime, [](const DowntimeData& period) { return period.processor == -1; });
        gone > 0) {
        losses.push_back(counted(static_cast<long long>(gone), "downtime period") + " went too");
    }

    int loosened = 0;
    for (JobData& job : data.jobs) {
        TaskData& task = job.tasks[stage];
        task.durationOn = rearranged(task.durationOn, sources, std::optional(task.duration));
        for (PinData& pin : job.pins) {
            loosened += pin.stage == stage && !renumberPin(pin, targets) ? 1 : 0;
        }
    }
    if (loosened > 0) {
        losses.push_back(counted(loosened, "pin") + " kept the time, but not the machine");
    }
    return losses.empty()
               ? std::string()
               : fmt::format("{}: {}", subjectOf("stage", stage, given.name), fmt::join(losses, "; "));
}

} // namespace

void renameProcessor(StageData& stage, int processor, const std::string& name) {
    std::vector<std::string> names = stage.processorNames;
    names.resize(stage.processors);
    for (int other = 0; other < stage.processors; ++other) {
        if (other != processor && name == (names[other].empty() ? std::to_string(other + 1) : names[other])) {
            throw InputError(fmt::format("machine {} is already called {}", other + 1, inQuotes(name)));
        }
    }
    names[processor] = name == std::to_string(processor + 1) ? std::string() : name;
    stage.processorNames = rearranged(names, presentProcessors(stage), std::string());
}

void insertProcessor(InstanceData& data, StageId stage, int position) {
    ProcessorSources sources = presentProcessors(data.stages[stage]);
    sources.insert(sources.begin() + position, -1);
    rearrangeProcessors(data, stage, sources);
}

void swapProcessors(InstanceData& data, StageId stage, int one, int other) {
    ProcessorSources sources = presentProcessors(data.stages[stage]);
    std::swap(sources[one], sources[other]);
    rearrangeProcessors(data, stage, sources);
}

std::string removeProcessor(InstanceData& data, StageId stage, int processor) {
    ProcessorSources sources = presentProcessors(data.stages[stage]);
    sources.erase(sources.begin() + processor);
    return rearrangeProcessors(data, stage, sources);
}

std::string setProcessorCount(InstanceData& data, StageId stage, int count) {
    ProcessorSources sources = presentProcessors(data.stages[stage]);
    sources.resize(validProcessorCount(count), -1);
    return rearrangeProcessors(data, stage, sources);
}

} // namespace cdads
