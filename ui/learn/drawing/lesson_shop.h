#pragma once

#include "core/generation/priority_rule.h"
#include "core/lesson/excerpt.h"

#include <QCoreApplication>

#include <memory>

namespace cdads::ui {

inline constexpr ExcerptLimits fitsOnASlide{.jobs = 5, .stages = 3, .processors = 4};

/// The part of a plan that a lesson shows, with names short enough for a slide. It is cheap to copy.
class LessonShop {
    Q_DECLARE_TR_FUNCTIONS(LessonShop)

public:
    /// A lesson needs two jobs with work.
    static bool suits(const Instance& plan);

    /// The plan must suit.
    explicit LessonShop(const Instance& plan, const ExcerptLimits& most = fitsOnASlide);
    LessonShop mirrored() const;

    const Instance& instance() const { return *instance_; }
    int jobCount() const { return instance_->jobCount(); }
    int stageCount() const { return instance_->stageCount(); }
    /// The jobs by their numbers.
    PriorityList allJobs() const;
    /// Says what was cut. Empty if the plan is whole.
    const QString& note() const { return note_; }
    /// Whether letters stand for names that are too long.
    bool usesLetters() const { return usesLetters_; }

    QString job(JobId job) const;
    QString jobs(const PriorityList& list) const;
    QString stage(StageId stage) const;
    QString time(Time ticks) const;
    /// Such as "4×3", for a time of 4 on three processors; a dash for a skipped stage.
    QString task(JobId job, StageId stage) const;
    /// Such as "3 processors".
    static QString processors(int count);

private:
    LessonShop(const Instance& plan, Excerpt excerpt);

    std::shared_ptr<const Instance> instance_;
    QString note_;
    bool usesLetters_ = false;
};

/// The field's short name, such as "NSPT".
QString shortRuleName(PriorityRule rule);

} // namespace cdads::ui
