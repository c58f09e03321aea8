#pragma once

#include "core/io/base/notes.h"
#include "core/io/text/line_reader.h"
#include "core/model/input_error.h"
#include "core/model/instance_data.h"

#include <string>

/// The kinds of line that the plain-text formats share. Every fault is an InputError with its line.
namespace cdads {

/// One line with a known number of values.
class Row {
public:
    /// Takes the reader's line. `content` says what it should hold, such as "the durations of job 3".
    Row(LineReader& lines, std::size_t valueCount, const std::string& content);

    int line() const { return line_; }
    std::string_view text(std::size_t index) const { return words_[index]; }

    /// Runs `reader`, and gives its faults this line and the place that `subject()` names.
    template <typename Subject, typename Reader>
    auto within(Subject subject, Reader reader) const {
        try {
            return reader();
        } catch (const InputError& error) {
            throw error.at(line_, subject());
        }
    }

    int jobCount(std::size_t index) const;
    int stageCount(std::size_t index) const;

    /// Stores the task whose duration is the value at `index`, and whose size is given as text.
    void readTask(InstanceData& data, JobId job, StageId stage, std::size_t index, std::string_view size,
                  Notes& notes) const;

private:
    int line_;
    std::vector<std::string_view> words_;
};

/// A shop of that size, with one processor a stage and every task skipped.
InstanceData emptyShop(int jobCount, int stageCount);

void readProcessorCounts(LineReader& lines, InstanceData& data);

/// One line for each stage, with one duration for each job.
void readDurationsByStage(LineReader& lines, InstanceData& data, Notes& notes);

/// One line for each job, with one duration for each stage.
void readDurationsByJob(LineReader& lines, InstanceData& data, Notes& notes);

/// Lines beyond the announced ones would be jobs or stages that are silently dropped.
void requireEnd(const LineReader& lines, const InstanceData& data);

} // namespace cdads
