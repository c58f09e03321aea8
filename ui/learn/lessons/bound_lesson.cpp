#include "ui/learn/lessons/bound_lesson.h"

#include "ui/learn/lessons/bound_picture.h"

namespace cdads::ui {
namespace {

class BoundSlides {
    Q_DECLARE_TR_FUNCTIONS(BoundSlides)

public:
    explicit BoundSlides(const LessonShop& shop) : shop_(shop), picture_(shop) {}

    LessonSteps steps() const {
        LessonSteps all{{shop_, tr("Head, work and tail"),
                         tr("A stage waits for its first job, then works, and its last job must still "
                            "finish. The least times for these three add up to a lower bound."),
                         BoundPicture::paintIdea}};
        for (const StageBound& bound : picture_.stages()) {
            for (const Part part : {Part::HeadAndTail, Part::Workload, Part::WideTasks, Part::Sum}) {
                all.push_back({shop_, headingOf(bound, part), captionOf(bound, part),
                               [picture = picture_, bound, part](const Slide& slide, QRectF body) {
                                   picture.paintStage(slide, body, bound, part);
                               }});
            }
        }
        all.push_back(
            {shop_, tr("The largest bound counts"), conclusion(),
             [picture = picture_](const Slide& slide, QRectF body) { picture.paintAll(slide, body); }});
        return all;
    }

private:
    using Part = BoundPicture::Part;

    QString headingOf(const StageBound& bound, Part part) const {
        const std::array headings{tr("%1: head and tail"), tr("%1: M1, all work spread evenly"),
                                  tr("%1: M2, the wide tasks"), tr("%1: the stage's bound")};
        return headings.at(static_cast<std::size_t>(part)).arg(shop_.stage(bound.stage));
    }

    QString captionOf(const StageBound& bound, Part part) const {
        const QString stage = shop_.stage(bound.stage);
        switch (part) {
        case Part::HeadAndTail:
            return filled(bound.head > 0 ? tr("No job can reach %1 before time %2: that is the head.")
                                         : tr("Nothing has to come before %1, so the head is %2."),
                          stage, shop_.time(bound.head)) +
                   ' ' +
                   filled(bound.tail > 0 ? tr("After %1, every job needs at least %2: that is the tail.")
                                         : tr("Nothing has to follow %1, so the tail is %2."),
                          stage, shop_.time(bound.tail));
        case Part::Workload:
            return filled(tr("Suppose that we could cut the tasks up and fill every processor evenly. Even "
                             "then, %1 would be busy for %2."),
                          stage, shop_.time(bound.workload));
        case Part::WideTasks:
            return wideTaskCaption(bound);
        default:
            return filled(tr("At %1, the largest of the three is %2, with %3. Add head and tail: no schedule "
                             "is shorter than %4."),
                          stage, BoundPicture::nameOf(bound.term()), shop_.time(bound.busyTime()),
                          shop_.time(bound.value()));
        }
    }

    QString wideTaskCaption(const StageBound& bound) const {
        if (bound.wideTasks == 0) {
            return filled(tr("M2 counts the tasks that need at least half of a stage. %1 has none."),
                          shop_.stage(bound.stage));
        }
        return (picture_.jobsWithHalves(bound.stage, 1).empty()
                    ? tr("No two tasks that need more than half of the processors can run side by side.")
                    : tr("Tasks wider than half run in sequence. Half-wide ones can pair up, and so count "
                         "half.")) +
               ' ' +
               filled(tr("These tasks alone keep %1 busy for %2."), shop_.stage(bound.stage),
                      shop_.time(bound.wideTasks));
    }

    QString conclusion() const {
        const LowerBound& bound = picture_.bound();
        const QString cause =
            bound.term == BoundTerm::LongestJob
                ? filled(tr("job %1"), shop_.job(bound.job))
                : filled(tr("%1 at %2"), BoundPicture::nameOf(bound.term), shop_.stage(bound.stage.stage));
        return filled(tr("The lower bound is %1, set by %2. If a schedule is that short, it is optimal, and "
                         "the search can stop."),
                      shop_.time(bound.value), cause);
    }

    LessonShop shop_;
    BoundPicture picture_;
};

} // namespace

LessonSteps boundSteps(const LessonShop& shop) {
    return BoundSlides(shop).steps();
}

} // namespace cdads::ui
