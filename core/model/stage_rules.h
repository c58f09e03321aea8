#pragma once

#include "core/model/open_hours.h"
#include "core/model/schedule.h"

#include <string>

namespace cdads {

/// Numbered for each stage. A stage without changeovers gives `noFamily` to every task.
using FamilyId = int;
inline constexpr FamilyId noFamily = 0;
/// What a processor is set up for before its first task.
inline constexpr FamilyId beforeFirstTask = 1;

/// One stage's shop rules in ticks: changeovers, processors that differ, waits and shifts. Durations and
/// changeovers count the time that the stage works; hours() says when that is.
class StageRules {
public:
    /// The data must be valid.
    StageRules(const InstanceData& data, StageId stage, TimeScale scale, OpenHours hours);

    /// Each is false if the data names the rule without any effect.
    bool hasChangeovers() const { return familyCount() > firstFamily; }
    bool hasUnequalProcessors() const { return !durations_.empty(); }
    bool hasWaits() const { return hasWaits_; }
    bool hasShifts() const { return !hours_.isAlwaysOpen(); }
    bool hasAny() const { return hasChangeovers() || hasUnequalProcessors() || hasWaits() || hasShifts(); }

    /// On the axis of the plan's working time.
    const OpenHours& hours() const { return hours_; }

    /// The families of the tasks run from `firstFamily` to familyCount() - 1.
    static constexpr FamilyId firstFamily = 2;
    int familyCount() const { return static_cast<int>(familyNames_.size()); }
    FamilyId family(JobId job) const { return tasks_[job].family; }
    /// Empty for `noFamily` and `beforeFirstTask`.
    const std::string& familyName(FamilyId family) const { return familyNames_[family]; }
    Time changeover(FamilyId from, FamilyId to) const {
        return matrix_.empty() ? lookUpChangeover(from, to) : matrix_[to * familyNames_.size() + from];
    }
    /// The least that the family needs after any other family of the stage's tasks; `never` if there is none.
    Time leastChangeoverTo(FamilyId to) const { return leastChangeovers_[to]; }
    Time longestChangeover() const { return longestChangeover_; }

    /// `never` on a processor that cannot do the task.
    Time duration(JobId job, int processor) const {
        const TaskRules& task = tasks_[job];
        return task.firstDuration < 0 ? task.leastDuration : durations_[task.firstDuration + processor];
    }
    /// The longest on any of them. They must be processors of the stage.
    Time duration(JobId job, std::span<const ProcessorRange> processors) const;
    /// On the quickest processors that can do it, and on the slowest. 0 for a job that skips the stage.
    Time leastDuration(JobId job) const { return tasks_[job].leastDuration; }
    Time longestDuration(JobId job) const;
    bool dependsOnProcessor(JobId job) const { return tasks_[job].firstDuration >= 0; }

    /// 0 for a job's last task.
    Time waitAfter(JobId job) const { return tasks_[job].waitAfter; }

    /// All of the above as numbers, for the ProblemStatement.
    std::vector<Time> statement() const;

private:
    struct TaskRules {
        Time leastDuration = 0;
        Time waitAfter = 0;
        FamilyId family = noFamily;
        /// Its row in durations_; -1 if it takes as long on every processor.
        int firstDuration = -1;
    };

    void deriveDurations(const TaskData& given, TimeScale scale, TaskRules& task);
    void deriveChangeovers(const InstanceData& data, StageId stage, TimeScale scale);
    void deriveExtremes();
    Time lookUpChangeover(FamilyId from, FamilyId to) const;

    int processors_;
    OpenHours hours_;
    /// By job.
    std::vector<TaskRules> tasks_;
    std::vector<Time> durations_;
    bool hasWaits_ = false;

    std::vector<std::string> familyNames_{firstFamily};
    Time usualChangeover_ = 0;
    /// By the family that follows, and then by ascending family before.
    std::vector<std::vector<std::pair<FamilyId, Time>>> pairs_{firstFamily};
    /// The same in full, unless that would take too much memory.
    std::vector<Time> matrix_;
    std::vector<Time> leastChangeovers_;
    Time longestChangeover_ = 0;
};

} // namespace cdads
