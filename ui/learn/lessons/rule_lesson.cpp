#include "ui/learn/lessons/rule_lesson.h"

#include "core/lesson/placements.h"
#include "core/lesson/rule_keys.h"
#include "core/study/published.h"
#include "ui/learn/drawing/slide_gantt.h"
#include "ui/learn/drawing/slide_table.h"
#include "ui/style/wording.h"

namespace cdads::ui {
namespace {

class RuleSlides {
    Q_DECLARE_TR_FUNCTIONS(RuleSlides)

public:
    explicit RuleSlides(const LessonShop& shop) : shop_(shop) {
        for (const PriorityRule rule : rulesInRestartOrder) {
            const PriorityList list = priorityList(shop.instance(), rule);
            outcomes_.push_back({rule, list, *scheduleOfList(shop.instance(), list)});
            horizon_ = std::max(horizon_, outcomes_.back().schedule.makespan());
        }
    }

    LessonSteps steps() const {
        LessonSteps all;
        for (const Outcome& outcome : outcomes_) {
            all.push_back(
                {shop_, Wording::rule(outcome.rule),
                 ideaOf(outcome.rule) + ' ' +
                     filled(tr("The list is %1, and its parallel schedule takes %2."),
                            shop_.jobs(outcome.list), shop_.time(outcome.schedule.makespan())),
                 [*this, outcome](const Slide& slide, QRectF body) { paintRule(slide, body, outcome); }});
        }
        all.push_back({shop_, tr("The four schedules"), comparison(),
                       [*this](const Slide& slide, QRectF body) { paintAll(slide, body); }});
        return all;
    }

private:
    struct Outcome {
        PriorityRule rule;
        PriorityList list;
        Schedule schedule;
    };

    static QString ideaOf(PriorityRule rule) {
        const std::array ideas{
            tr("A long task at the last stage gives a low key, and the lowest key comes first."),
            tr("A job's energy is the area of its bars, and the smallest comes first."),
            tr("The job with the shortest total time comes first."),
            tr("The job that needs the fewest processors comes first.")};
        return ideas.at(static_cast<std::size_t>(rule));
    }

    static QString formulaOf(PriorityRule rule) {
        constexpr std::array formulas{"RI_{j} = (P − p_{mj} + 1) / (P + 1)", "Σ_{i} p_{ij} · size_{ij}",
                                      "Σ_{i} p_{ij}", "Σ_{i} size_{ij}"};
        return formulas.at(static_cast<std::size_t>(rule));
    }

    QString workingOf(JobId job, PriorityRule rule) const {
        const Instance& instance = shop_.instance();
        if (rule == PriorityRule::NsptLastStage) {
            return filled("(%1 − %2 + 1) / (%1 + 1)", shop_.time(longestLastTask(instance)),
                          shop_.time(instance.task(job, shop_.stageCount() - 1).duration));
        }
        QStringList terms;
        for (StageId stage = 0; stage < shop_.stageCount(); ++stage) {
            const QString time = shop_.time(instance.task(job, stage).duration);
            const QString size = QString::number(instance.task(job, stage).size);
            const QString factor = rule == PriorityRule::Spt ? time : size;
            terms << (rule == PriorityRule::Energy ? QString(time + "·" + size) : factor);
        }
        return terms.join(" + ");
    }

    QString comparison() const {
        const auto [best, worst] =
            std::ranges::minmax(outcomes_, {}, [](const Outcome& each) { return each.schedule.makespan(); });
        const QString spread =
            best.schedule.makespan() == worst.schedule.makespan()
                ? filled(tr("Here all four rules give %1."), shop_.time(best.schedule.makespan()))
                : filled(tr("Here the makespans range from %1 to %2."), shop_.time(best.schedule.makespan()),
                         shop_.time(worst.schedule.makespan()));
        return spread + ' ' +
               tr("No rule wins in every shop, so the paper's search, CDADS, starts from each in turn.");
    }

    void paintRule(const Slide& slide, const QRectF& body, const Outcome& outcome) const {
        const bool isNspt = outcome.rule == PriorityRule::NsptLastStage;
        QRectF keys = columnOf(body, 0, 2);
        slide.formula(takeTop(keys, 56), formulaOf(outcome.rule), {30, &Colours::accent, true});
        slide.formula(takeTop(keys, 40),
                      isNspt ? tr("p_{mj}: the job's last task. P: the longest of these.")
                             : tr("The key of job j, summed over the stages i."),
                      {22});
        slide.paragraph(takeBottom(keys, 56),
                        isNspt ? tr("Ours: the lowest key comes first. Ties keep the order of the table.")
                               : tr("Ours: the sum over the stages. Ties keep the order of the table."),
                        {18, &Colours::bound});
        takeTop(keys, 14);
        for (const JobId job : shop_.allJobs()) {
            QRectF row = takeTop(keys, 68);
            slide.line(row.topLeft(), row.topRight(), QPen(slide.colours.line, 1));
            slide.chip(takeLeft(row, 74).adjusted(0, 12, -14, -12), job, shop_.job(job));
            slide.text(takeRight(row, 160), "= " + ruleKeyText(shop_, job, outcome.rule),
                       {.size = 26, .isBold = true});
            slide.text(row.adjusted(0, 0, -10, 0), workingOf(job, outcome.rule), Type{26}.right());
        }
        QRectF chart = columnOf(body, 1, 2);
        QRectF row = takeTop(chart, 56);
        slide.text(takeLeft(row, 130), tr("The list"), {.size = 24, .isBold = true});
        slide.list(row.adjusted(0, 8, 0, -8), shop_, outcome.list);
        SlideGantt(shop_, chart, horizon_, 36).paintSchedule(slide, outcome.schedule);
    }

    void paintAll(const Slide& slide, QRectF body) const {
        const QRectF shares = takeBottom(body, 56);
        for (int column = 0; column < std::ssize(outcomes_); ++column) {
            const Outcome& outcome = outcomes_[column];
            QRectF room = columnOf(body, column, 4, 16);
            slide.text(takeTop(room, 36),
                       shortRuleName(outcome.rule) + ": " + shop_.time(outcome.schedule.makespan()),
                       {26, &Colours::accent, true});
            slide.list(takeTop(room, 34), shop_, outcome.list);
            SlideGantt(shop_, room, horizon_, 32).paintSchedule(slide, outcome.schedule);
            slide.paragraph(columnOf(shares, column, 4, 16).adjusted(0, 4, -50, 0),
                            tr("%1 % of the best results in the paper").arg(publishedShare(outcome.rule)),
                            mutedType);
        }
    }

    LessonShop shop_;
    std::vector<Outcome> outcomes_;
    Time horizon_ = 0;
};

} // namespace

LessonSteps ruleSteps(const LessonShop& shop) {
    return RuleSlides(shop).steps();
}

QString ruleKeyText(const LessonShop& shop, JobId job, PriorityRule rule) {
    const RuleKey key = ruleKey(shop.instance(), job, rule);
    if (rule == PriorityRule::Spr) {
        return QString::number(key.value);
    }
    return shop.time(key.value) + (key.divisor > 0 ? "/" + shop.time(key.divisor) : QString());
}

} // namespace cdads::ui
