#pragma once

#include "core/io/table/title.h"

/// The titles of shop rules. They are kept apart from the vocabulary, since words such as "Drying" and
/// "Transport" also name stages.
namespace cdads {

/// What is left of the title as its `letters` and `digits`, without the words for a family: "paint" for
/// "Paint family", and empty for "Setup group". Nothing if it names no family.
std::optional<std::string> subjectOfFamily(const Title& title);

/// The same for "Paint wait" and "Wait after paint". With `countsProcesses`, also for "Drying time".
std::optional<std::string> subjectOfWait(const Title& title, bool countsProcesses);

/// "Changeover", "Setup time", "Rüstmatrix".
bool speaksOfChangeovers(const Title& title);

/// "From" and "Previous colour"; "To" and "Next colour".
bool isFromWord(std::string_view word);
bool isToWord(std::string_view word);

/// "Start", "(first task)": what stands for the time before a processor's first task.
bool namesFirstTask(std::string_view label);

/// The columns of a list of stages or machines.
enum class StageFact { Changeover, Shifts, FamilyField, Speed, Wait };
std::optional<StageFact> stageFactOf(const Title& title);

} // namespace cdads
