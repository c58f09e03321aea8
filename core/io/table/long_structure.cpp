#include "core/io/table/long_structure.h"

#include "core/io/table/column_profile.h"
#include "core/model/limits.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <unordered_map>
#include <unordered_set>
#include <utility>

namespace cdads {
namespace {

constexpr std::size_t mostLabelColumns = 12;

/// One or two columns as the names of jobs.
struct JobKey {
    std::vector<int> columns;
    std::vector<int> ids;
    int count = 0;
    /// Each job's rows follow each other.
    bool isGrouped = true;
    /// Most rows leave the name to the row above, which a table with a row for each job never does.
    bool isFilledDown = false;
    std::optional<int> counter{};
};

/// A blank stands for the name above.
JobKey keyOfLabels(std::initializer_list<const LabelColumn*> parts) {
    JobKey key;
    std::unordered_map<std::int64_t, int> known;
    std::vector<int> last(parts.size());
    for (const LabelColumn* part : parts) {
        key.columns.push_back(part->column);
    }
    for (std::size_t row = 0; row < (*parts.begin())->ids.size(); ++row) {
        std::int64_t combined = 0;
        for (auto id = last.begin(); const LabelColumn* part : parts) {
            *id = part->ids[row] >= 0 ? part->ids[row] : *id;
            combined = combined * (part->distinct + 1) + *id++;
        }
        const auto [entry, isNew] = known.try_emplace(combined, key.count);
        key.count += isNew ? 1 : 0;
        key.isGrouped = key.isGrouped && (isNew || entry->second == key.ids.back());
        key.ids.push_back(entry->second);
    }
    const std::vector<int>& first = (*parts.begin())->ids;
    key.isFilledDown = first.front() >= 0 && 5 * std::ranges::count(first, -1) >= 2 * std::ssize(first) &&
                       (*parts.begin())->column < 2;
    return key;
}

/// Whether the column goes 1, 2, 3 or 10, 20, 30 within nearly every job. With tens, or under a title for
/// steps, there may be gaps.
bool restartsWithEachJob(const Table& table, const JobKey& key, int column) {
    constexpr int mostJobs = 200;
    std::vector<std::vector<double>> steps(std::min(key.count, mostJobs));
    for (std::size_t row = 0; row < key.ids.size(); ++row) {
        if (key.ids[row] < mostJobs && table.grid.isAmount(table.valueRows[row], column)) {
            steps[key.ids[row]].push_back(table.roughValue(table.valueRows[row], column).value_or(-1));
        }
    }
    const bool isTitled = table.titles[column].has(term::stage | term::sequence);
    int counting = 0;
    int several = 0;
    std::map<double, int> firsts;
    for (std::vector<double>& own : steps) {
        std::ranges::sort(own);
        const bool isTens =
            std::ranges::all_of(own, [](double step) { return step > 0 && std::fmod(step, 5) == 0; });
        const bool hasGap = std::ranges::adjacent_find(own, [&](double one, double next) {
                                return isTens || isTitled ? next == one : next != one + 1;
                            }) != own.end();
        counting += !own.empty() && !hasGap ? 1 : 0;
        several += own.size() > 1 ? 1 : 0;
        const double first = own.empty() ? -1 : own.front();
        if (first == 0 || first == 1 || first == 10 || first == 100 || (isTitled && first == 5)) {
            ++firsts[first];
        }
    }
    const auto jobs = static_cast<int>(steps.size());
    return several > 1 && 10 * counting >= 9 * jobs && firsts.size() == 1 &&
           4 * firsts.begin()->second >= 3 * jobs;
}

bool namesTasksOrStages(const Title& title) {
    return title.namesStages() || title.meansOnly(term::task | term::name | term::number) ||
           (title.has(term::stage | term::machine) &&
            !title.has(term::job | term::other | term::processors) && !title.isNumbered());
}

/// A bare "No.", "ID" or "Pos" numbers jobs as often as tasks.
bool surelyNamesTasks(const Title& title) {
    return namesTasksOrStages(title) && !title.meansOnly(term::number);
}

bool isAttributeTitle(const Title& title) {
    return title.means(term::other | term::date | term::unit) && !title.has(term::stage | term::machine);
}

class StructureFinder {
public:
    StructureFinder(const Table& table, bool isSure)
        : table_(table), isSure_(isSure), rows_(std::ssize(table.valueRows)) {
        for (int column = 0; column < table.grid.columns(); ++column) {
            const std::optional<Role> given = table.givenColumns[column];
            const bool isNamed = given == Role::Job || given == Role::Stage;
            const ColumnProfile profile(table, column, table.valueRows);
            const Title& title = table.titles[column];
            const bool mayCount = profile.isWholeNumbers() && profile.distinct <= limits::stages &&
                                  !title.speaksOfTime() &&
                                  !title.has(term::other | term::size | term::processors) &&
                                  given.value_or(Role::Step) == Role::Step;
            if (mayCount) {
                wholeNumbers_.push_back(column);
            }
            if (isNamed || (!given && labels_.size() < mostLabelColumns && mayHoldLabels(table, column))) {
                labels_.emplace_back(table, column);
            }
            numberColumns_ += profile.isMostly(profile.amounts) ? 1 : 0;
        }
    }

    std::optional<LongStructure> find() {
        for (JobKey& key : jobKeys()) {
            const auto counter = std::ranges::find_if(wholeNumbers_, [&](int column) {
                return std::ranges::count(key.columns, column) == 0 && numberColumns_ > 1 &&
                       restartsWithEachJob(table_, key, column);
            });
            key.counter = counter != wholeNumbers_.end() ? std::optional(*counter) : std::nullopt;
            for (const LabelColumn& stages : labels_) {
                consider(key, stages);
            }
            if (key.counter) {
                consider(key, LabelColumn(table_, *key.counter));
            }
        }
        return std::move(best_);
    }

private:
    bool isGivenAs(int column, Role role) const { return table_.givenColumns[column] == role; }

    /// Alone, a title such as "Op" may head the orders. Beside a title for jobs, it is what it says.
    bool isStageBesideJobs(int column) const {
        return table_.titles[column].namesStages() && std::ranges::any_of(table_.titles, &Title::namesJobs);
    }

    bool tellsSetupFromRun(int column) const {
        const auto firstRows =
            std::span(table_.valueRows).first(std::min<std::size_t>(table_.valueRows.size(), 4));
        return std::ranges::any_of(
            firstRows, [&](int row) { return Title(table_.grid.text(row, column)).meansOnly(term::setup); });
    }

    std::vector<JobKey> jobKeys() const {
        std::vector<const LabelColumn*> names;
        const bool isGiven = std::ranges::count(table_.givenColumns, Role::Job) > 0;
        for (const LabelColumn& labels : labels_) {
            if (isGiven ? isGivenAs(labels.column, Role::Job)
                        : !isGivenAs(labels.column, Role::Stage) && labels.distinct < rows_ &&
                              !isStageBesideJobs(labels.column) && !tellsSetupFromRun(labels.column)) {
                names.push_back(&labels);
            }
        }
        std::vector<JobKey> keys;
        if (isGiven) {
            keys.push_back(names.size() > 1 ? keyOfLabels({names[0], names[1]}) : keyOfLabels({names[0]}));
            return keys;
        }
        std::ranges::transform(names, std::back_inserter(keys),
                               [](const LabelColumn* one) { return keyOfLabels({one}); });
        constexpr std::size_t mostPaired = 4;
        for (std::size_t second = 1; second < std::min(names.size(), mostPaired); ++second) {
            for (std::size_t first = 0; first < second; ++first) {
                JobKey both = keyOfLabels({names[first], names[second]});
                if (both.count > std::max(keys[first].count, keys[second].count)) {
                    keys.push_back(std::move(both));
                }
            }
        }
        std::erase_if(keys, [&](const JobKey& key) { return 10 * key.count > 8 * rows_; });
        return keys;
    }

    double meritOfJobTitles(const JobKey& key) const {
        double merit = 0;
        for (const int column : key.columns) {
            const Title& title = table_.titles[column];
            const double own = title.has(term::job) ? 4 : (title.namesJobs() ? 2 : 0);
            merit += own -
                     ((surelyNamesTasks(title) && !title.namesJobs()) || title.has(term::sequence) ? 6 : 0) -
                     (isAttributeTitle(title) ? 4 : 0);
        }
        return key.columns.size() > 1 ? merit / 2 - 1.5 : merit;
    }

    /// The share of rows whose label also comes in another job, and the share that repeats it within the job.
    std::pair<double, double> recurrence(const JobKey& key, const LabelColumn& stages) const {
        std::vector<int> jobsWith(stages.distinct);
        std::unordered_set<std::int64_t> pairs;
        double repeats = 0;
        for (std::size_t row = 0; row < key.ids.size(); ++row) {
            if (stages.ids[row] >= 0) {
                const bool isNew =
                    pairs.insert(std::int64_t{key.ids[row]} * stages.distinct + stages.ids[row]).second;
                jobsWith[stages.ids[row]] += isNew ? 1 : 0;
                repeats += isNew ? 0 : 1;
            }
        }
        const auto recurring =
            std::ranges::count_if(stages.ids, [&](int id) { return id >= 0 && jobsWith[id] > 1; });
        return {static_cast<double>(recurring) / static_cast<double>(rows_),
                repeats / static_cast<double>(rows_)};
    }

    /// A column whose every value is another one names the rows as jobs, if its title or its place says so.
    bool hasNamesOfWideTable(const JobKey& key) const {
        return std::ranges::any_of(labels_, [&](const LabelColumn& labels) {
            const Title& title = table_.titles[labels.column];
            return labels.distinct + 2 >= rows_ && labels.distinct > key.count &&
                   10 * labels.distinct > 8 * rows_ && !namesTasksOrStages(title) &&
                   (title.has(term::job) ||
                    (labels.column < key.columns.front() && table_.count(labels.column, Content::Words) > 0));
        });
    }

    bool showsTasks(const JobKey& key, const LabelColumn& stages, double recurring, double repeats) const {
        const Title& title = table_.titles[stages.column];
        if (key.counter) {
            return !hasNamesOfWideTable(key) || (stages.column != key.counter && repeats < 0.2);
        }
        const auto isAttribute = [&](int column) { return isAttributeTitle(table_.titles[column]); };
        if (repeats > 0.34 || (recurring == 0 && key.count > 1) || hasNamesOfWideTable(key) ||
            isAttribute(stages.column) || std::ranges::all_of(key.columns, isAttribute)) {
            return false;
        }
        const bool isWords = table_.count(stages.column, Content::Words) > 0;
        const bool hasSeries =
            std::ranges::adjacent_find(table_.titles, [](const Title& one, const Title& next) {
                return one.continuesSeriesOf(next);
            }) != table_.titles.end();
        return namesTasksOrStages(title) ||
               (isWords && !hasSeries && (!title.has(term::job) || key.isFilledDown) && recurring >= 0.6 &&
                repeats <= 0.15 && key.count > 1);
    }

    void consider(const JobKey& key, const LabelColumn& stages) {
        const Title& title = table_.titles[stages.column];
        const bool isGiven = isGivenAs(stages.column, Role::Stage);
        if (std::ranges::count(key.columns, stages.column) > 0 ||
            2 * std::ranges::count(stages.ids, -1) > rows_ ||
            (!isGiven &&
             (std::ranges::count(table_.givenColumns, Role::Stage) > 0 ||
              (!namesTasksOrStages(title) && (stages.distinct < 2 || stages.distinct > limits::stages))))) {
            return;
        }
        const auto [recurring, repeats] = recurrence(key, stages);
        if (!isSure_ && !showsTasks(key, stages, recurring, repeats)) {
            return;
        }
        const bool isWords = table_.count(stages.column, Content::Words) > 0;
        // An order's positions also count 1, 2, 3 for each order and stage, but those rows lie apart.
        const bool countsSteps = key.counter && (key.columns.size() == 1 || key.isGrouped);
        const double merit = meritOfJobTitles(key) + (countsSteps ? 4 : 0) + (key.isGrouped ? 1.5 : 0) +
                             (key.columns.front() < stages.column ? 1.75 : 0) +
                             (surelyNamesTasks(title) ? 4 : 0) + (isWords ? 2 : 0) + 2 * recurring -
                             16 * repeats - (title.has(term::job) ? 5 : 0) -
                             (isAttributeTitle(title) ? 8 : 0);
        if (!best_ || merit > bestMerit_) {
            best_ = {key.columns, stages.column, key.counter, key.ids};
            bestMerit_ = merit;
        }
    }

    const Table& table_;
    bool isSure_;
    std::ptrdiff_t rows_;
    std::vector<LabelColumn> labels_;
    std::vector<int> wholeNumbers_;
    int numberColumns_ = 0;
    std::optional<LongStructure> best_;
    double bestMerit_ = 0;
};

} // namespace

LabelColumn::LabelColumn(const Table& table, int index) : column(index) {
    std::unordered_map<std::string_view, int> known;
    ids.reserve(table.valueRows.size());
    for (const int row : table.valueRows) {
        const std::string_view text = table.grid.text(row, column);
        ids.push_back(text.empty() ? -1
                                   : known.try_emplace(text, static_cast<int>(known.size())).first->second);
    }
    distinct = static_cast<int>(known.size());
}

bool mayHoldLabels(const Table& table, int column) {
    const ColumnProfile profile(table, column, table.valueRows);
    const Title& title = table.titles[column];
    if (profile.isMostly(profile.words)) {
        return !profile.isMostly(profile.dates + profile.measurements + profile.errors + profile.timeUnits) &&
               !title.has(term::priority);
    }
    const bool isTitled = title.has(term::job | term::task | term::stage | term::machine | term::number) &&
                          !title.isNumbered() && !title.speaksOfTime() &&
                          !title.has(term::other | term::processors) &&
                          !(title.has(term::machine) && title.unknown.size() == 1);
    // In the first column, "Unit" or "Delivery" may number the jobs.
    const std::uint32_t harmless = column == 0 ? term::unit | term::filler | term::delivery : 0;
    const bool isCode = !title.speaksOfTime() && !title.isNumbered() && (title.terms & ~harmless) == 0 &&
                        (column == 0 || profile.sameDigits >= 4);
    return profile.isWholeNumbers() && profile.dates == 0 && (isTitled || isCode);
}

double shareOfReturns(const std::vector<int>& jobIds, const LabelColumn& labels) {
    std::unordered_set<std::int64_t> pairs;
    std::vector<int> last(jobIds.size(), -1);
    double returns = 0;
    for (std::size_t row = 0; row < jobIds.size(); ++row) {
        if (const int id = labels.ids[row]; id >= 0 && std::exchange(last[jobIds[row]], id) != id) {
            returns += pairs.insert(std::int64_t{jobIds[row]} * labels.distinct + id).second ? 0 : 1;
        }
    }
    return returns / static_cast<double>(jobIds.size());
}

std::optional<LongStructure> findLongStructure(const Table& table, bool isSure) {
    return StructureFinder(table, isSure).find();
}

} // namespace cdads
