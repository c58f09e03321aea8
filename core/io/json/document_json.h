#pragma once

#include "core/io/base/notes.h"
#include "core/io/base/saved_work.h"

/// Instance JSON together with its schedules and the solver's settings: what the application saves.
namespace cdads {

struct Document {
    InstanceData data;
    SavedWork work;
};

/// Throws InputError for a fault in the instance. A schedule that does not fit it, or faulty settings, are
/// left out with a note.
Document readDocumentJson(std::string_view text, Notes& notes);

/// A schedule that would take the file past the limits of readDocumentJson() is left out with a note.
std::string writeDocumentJson(const Instance& instance, const SavedWork& work, Notes& notes);

// The same for a document at `path`. The paths of its source count from there.
Document readDocumentJson(std::string_view text, const std::filesystem::path& path, Notes& notes);
std::string writeDocumentJson(const Instance& instance, const SavedWork& work,
                              const std::filesystem::path& path, Notes& notes);

} // namespace cdads
