#include "core/io/table/listed_machines.h"

#include "core/edit/task_edits.h"
#include "core/io/base/joined.h"
#include "core/io/base/numbers.h"
#include "core/io/base/unicode.h"
#include "core/io/table/machine_list.h"
#include "core/io/table/rule_words.h"
#include "core/model/time.h"
#include "core/model/validation.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace cdads {
namespace {

/// Where each stage has one row, a "Name" is that of the stage.
std::optional<int> columnOfMachineNames(const Table& list, int keyColumn, bool hasRepeats) {
    std::optional<int> best;
    int bestMerit = 0;
    for (int column = 0; column < list.grid.columns(); ++column) {
        const Title& title = list.titles[column];
        const bool isWords = list.count(column, Content::Words) > 0;
        const bool isMachine =
            title.meansOnly(term::machine | term::name | term::number) && title.has(term::machine);
        const bool mayName =
            title.meansOnly(term::name | term::number) || title.letters == "processor" ||
            (title.terms == 0 && isWords && list.countDistinct(column) == std::ssize(list.valueRows));
        const bool isTitled = isMachine && (isWords || hasRepeats);
        const int merit = (isTitled ? 4 : 0) + (mayName && hasRepeats && isWords ? 2 : 0);
        const int total =
            merit + (merit > 0 && title.has(term::name) ? 2 : 0) + (merit > 0 && isWords ? 1 : 0);
        if (column != keyColumn && !stageFactOf(title) && total > bestMerit) {
            best = column;
            bestMerit = total;
        }
    }
    return best;
}

class ListedMachineReader {
public:
    ListedMachineReader(const Table& list, std::optional<int> names, bool hasRepeats, RuleReading& reading)
        : list_(list), names_(names), cells_(columnOfMachinesInCells(list)), reading_(reading),
          data_(reading.data) {
        const auto speeds = std::ranges::find(list.titles, StageFact::Speed, stageFactOf);
        if (speeds != list.titles.end()) {
            speeds_ = static_cast<int>(speeds - list.titles.begin());
            settleSpeedScale(hasRepeats);
        }
    }

    void read(StageId stage, const std::vector<int>& rows) {
        const bool hasOwnTimes = std::ranges::any_of(
            data_.jobs, [&](const JobData& job) { return !job.tasks[stage].durationOn.empty(); });
        if (cells_ && !hasOwnTimes) {
            std::vector<std::string> names = machinesInCell(list_.grid.text(rows.front(), *cells_));
            if (std::ssize(names) == data_.stages[stage].processors) {
                data_.stages[stage].processorNames = std::move(names);
                hasNamed_ = true;
            }
        }
        const std::vector<int> rowOf = rowsOfProcessors(data_.stages[stage], rows, hasOwnTimes);
        for (int processor = 0; processor < std::ssize(rowOf); ++processor) {
            const int row = rowOf[processor];
            if (row < 0 || !speeds_ || list_.grid.isBlank(row, *speeds_) ||
                list_.grid.content(row, *speeds_) == Content::Dash) {
                continue;
            }
            inListCell(list_, row, *speeds_, [&] {
                const int speed = speedIn(row);
                if (hasOwnTimes) {
                    data_.stages[stage].processorSpeeds.resize(rowOf.size(), usualSpeed);
                    data_.stages[stage].processorSpeeds[processor] = speed;
                } else {
                    setProcessorSpeed(data_, stage, processor, speed);
                }
            });
            (hasOwnTimes ? keptSpeeds_ : appliedSpeeds_) = true;
        }
    }

    std::vector<std::string> finish() const {
        if (!unplaced_.empty()) {
            reading_.notes.add(
                0, fmt::format(
                       "left out the {} in {}, since the table of jobs gives {} other machines",
                       names_ ? "machines" : "speeds",
                       listOfFew(
                           unplaced_,
                           [&](int row) { return list_.describeCell(row, names_ ? *names_ : *speeds_); }, 4),
                       unplaced_.size() > 1 ? "their stages" : "its stage"));
        }
        std::vector<std::string> taken(hasNamed_ ? 1 : 0, "the machines' names");
        if (appliedSpeeds_ || keptSpeeds_) {
            taken.emplace_back(keptSpeeds_ ? "their speeds (a machine's own times stand as they are)"
                                           : "their speeds");
        }
        return taken;
    }

private:
    double speedNumberIn(int row) const {
        std::string_view text = list_.grid.text(row, *speeds_);
        text.remove_suffix(text.ends_with('%') ? 1 : 0);
        const Decimal number =
            readNumber(trimmed(text), text.find(',') == std::string_view::npos ? '.' : ',').value;
        return number.toDouble();
    }

    int speedIn(int row) const {
        const bool isPercent = !areFactors_ || list_.grid.text(row, *speeds_).ends_with('%');
        return validSpeed(std::llround(std::min(speedNumberIn(row), 1e9) * (isPercent ? 1 : usualSpeed)));
    }

    /// Speeds count if they are relative: in percent, or with a usual machine at 100, or at 1 among several
    /// of a stage.
    void settleSpeedScale(bool hasRepeats) {
        const Title& title = list_.titles[*speeds_];
        bool isPercent = title.text.find('%') != std::string::npos;
        bool hasUsual = title.hasWord("factor faktor relative");
        double most = 0;
        for (const int row : list_.valueRows) {
            const double number = list_.roughValue(row, *speeds_).value_or(0);
            isPercent = isPercent || list_.grid.text(row, *speeds_).ends_with('%') || number == usualSpeed;
            hasUsual = hasUsual || number == 1 || (number > 0 && number < 1);
            most = std::max(most, number);
        }
        areFactors_ = hasRepeats && hasUsual && most <= 10 && !isPercent;
        const bool hasOtherUnit =
            (!title.measure.empty() && title.measure != "%") || title.basis != Basis::Task;
        if (hasOtherUnit || !(isPercent || areFactors_)) {
            if (list_.count(*speeds_, Content::Blank) < std::ssize(list_.valueRows)) {
                reading_.notes.add(
                    0, fmt::format("left out the speeds below {}; expected them in percent, such as 80%",
                                   list_.describeCell(list_.header.begin, *speeds_)));
            }
            speeds_.reset();
        }
    }

    /// By processor; -1 for one that the list lacks.
    std::vector<int> rowsOfProcessors(StageData& stage, const std::vector<int>& rows, bool hasOwnTimes) {
        std::vector<int> rowOf(stage.processors, -1);
        const bool isComplete = std::ssize(rows) == stage.processors;
        const bool hasNames =
            names_ && std::ranges::any_of(rows, [&](int row) { return !list_.grid.isBlank(row, *names_); });
        if (!hasNames && (isComplete || rows.size() == 1)) {
            return isComplete ? rows : std::vector(rowOf.size(), rows.front());
        }
        if (!hasNames) {
            unplaced_.insert(unplaced_.end(), speeds_ ? 1 : 0, rows.front());
            return rowOf;
        }
        // The list knows all machines, and the tasks only those that they happen to name.
        if (isComplete && !hasOwnTimes) {
            stage.processorNames.clear();
        }
        std::vector<std::string> keys;
        std::ranges::transform(stage.processorNames, std::back_inserter(keys), spellingKey);
        for (const int row : rows) {
            const std::string_view name = list_.grid.text(row, *names_);
            const auto place = std::ranges::find(keys, spellingKey(name)) - keys.begin();
            if (place == stage.processors) {
                unplaced_.push_back(row);
                continue;
            }
            if (place == std::ssize(keys)) {
                stage.processorNames.emplace_back(name);
                keys.emplace_back();
            }
            // Two machines may have one name, and no name has this key.
            keys[place] = "\n";
            rowOf[place] = row;
            hasNamed_ = true;
        }
        return rowOf;
    }

    const Table& list_;
    std::optional<int> names_;
    std::optional<int> cells_;
    std::optional<int> speeds_;
    RuleReading& reading_;
    InstanceData& data_;
    bool areFactors_ = false;
    bool hasNamed_ = false;
    bool appliedSpeeds_ = false;
    bool keptSpeeds_ = false;
    std::vector<int> unplaced_;
};

} // namespace

std::vector<std::string> readListedMachines(const Table& list,
                                            const std::map<StageId, std::vector<int>>& rows, int keyColumn,
                                            bool namesMachines, RuleReading& reading) {
    const bool hasRepeats =
        std::ranges::any_of(rows, [](const auto& entry) { return entry.second.size() > 1; });
    ListedMachineReader reader(list,
                               namesMachines ? keyColumn : columnOfMachineNames(list, keyColumn, hasRepeats),
                               hasRepeats, reading);
    for (const auto& [stage, own] : rows) {
        reader.read(stage, own);
    }
    return reader.finish();
}

} // namespace cdads
