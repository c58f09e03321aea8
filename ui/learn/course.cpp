#include "ui/learn/course.h"

#include "ui/learn/lessons/adjacency_lesson.h"
#include "ui/learn/lessons/bound_lesson.h"
#include "ui/learn/lessons/challenge_lesson.h"
#include "ui/learn/lessons/problem_lesson.h"
#include "ui/learn/lessons/results_lesson.h"
#include "ui/learn/lessons/rule_lesson.h"
#include "ui/learn/lessons/scheme_lesson.h"
#include "ui/learn/lessons/strategy_lesson.h"
#include "ui/learn/lessons/tree_lesson.h"
#include "ui/learn/lessons/waiting_lesson.h"

namespace cdads::ui {

std::vector<Lesson*> makeCourse() {
    return {new PlainLesson(Lesson::tr("The problem"), Lesson::tr("Problem"), problemSteps),
            new ChallengeLesson,
            new SchemeLesson,
            new PlainLesson(Lesson::tr("The four priority rules"), Lesson::tr("Rules"), ruleSteps),
            new PlainLesson(Lesson::tr("Active and non-delay"), Lesson::tr("Waiting"), waitingSteps),
            new PlainLesson(Lesson::tr("The lower bound"), Lesson::tr("Bound"), boundSteps),
            new StrategyLesson,
            new PlainLesson(Lesson::tr("Adjacency"), Lesson::tr("Adjacency"), adjacencySteps),
            new TreeLesson,
            new PlainLesson(Lesson::tr("Results"), Lesson::tr("Results"), resultSteps)};
}

} // namespace cdads::ui
