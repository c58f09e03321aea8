#pragma once

#include "core/io/table/options.h"

#include <span>

/// The titles and cells with which a table reports progress. They are kept apart from the vocabulary, since
/// words such as "Finish" also name stages.
namespace cdads {

/// In lower case. A percent sign is a word too.
std::vector<std::string> progressWordsOf(std::string_view title);

/// What a title says once the name of its stage is taken away.
enum class ProgressTitle {
    None,
    RealStart,
    RealEnd,
    RealMachine,
    Status,
    PercentDone,
    TimeLeft,
    /// "Started", "Done" and "Progress": the cells tell whether they are times, ticks or shares.
    Started,
    Done,
    Progress,
    /// "Start", "End" and "Machine" alone mostly belong to a plan.
    PlainStart,
    PlainEnd,
    PlainMachine,
};
ProgressTitle progressTitleOf(std::span<const std::string> words);

enum class StatusWord { Unknown, NotBegun, Started, Done, Tick };
StatusWord statusWordOf(std::string_view text);

} // namespace cdads
