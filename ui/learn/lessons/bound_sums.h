#pragma once

#include "core/bounds/lower_bound.h"
#include "ui/learn/drawing/lesson_shop.h"

namespace cdads::ui {

/// M1 or M2 with the numbers filled in, such as "(4·3 + 7·2) / 3 = 8.66…, rounded up: 9".
QString workingOfTerm(const LessonShop& shop, StageId stage, BoundTerm term);

/// Such as "3 + max(20, M2, 8) + 0", from the head, those terms and the tail.
QString sumOfStage(const LessonShop& shop, const StageBound& bound, const QStringList& terms);

/// Such as "3 + max(20, 21, 8) + 0 = 24".
QString workingOfStage(const LessonShop& shop, const StageBound& bound);

/// The job's durations, added up.
QString workingOfJob(const LessonShop& shop, JobId job);

} // namespace cdads::ui
