#pragma once

#include "core/generation/priority_rule.h"
#include "core/lesson/excerpt.h"

#include <QCoreApplication>

namespace cdads::ui {

/// The part of a plan that a lesson shows, with names short enough for a slide.
class LessonShop {
    Q_DECLARE_TR_FUNCTIONS(LessonShop)

public:
    /// A lesson needs two jobs with work.
    static bool suits(const Instance& plan);

    /// The plan must suit.
    LessonShop(const Instance& plan, int mostJobs);
    LessonShop mirrored() const;

    const Instance& instance() const { return instance_; }
    /// Says what was cut. Empty if the plan is whole.
    const QString& note() const { return note_; }
    /// Whether letters stand for names that are too long.
    bool usesLetters() const { return usesLetters_; }

    QString job(JobId job) const;
    QString jobs(const PriorityList& list) const;
    QString stage(StageId stage) const;
    QString time(Time ticks) const;

private:
    LessonShop(const Instance& plan, Excerpt excerpt);

    Instance instance_;
    QString note_;
    bool usesLetters_ = false;
};

} // namespace cdads::ui
