#include "ui/learn/lessons/results_lesson.h"

#include "core/lesson/our_results.h"

#include <QLocale>

namespace cdads::ui {
namespace {

class ResultSlides {
    Q_DECLARE_TR_FUNCTIONS(ResultSlides)

public:
    static LessonSteps steps() {
        return {paperStep(), besideStep(), additionsStep(), plusStep(), summaryStep()};
    }

private:
    struct Bar {
        QString name;
        double percent;
        QColor Colours::*tone;
        bool beginsGroup = false;
    };
    using BarsOfType = std::function<std::vector<Bar>(RecipeType)>;
    using Points = std::vector<std::pair<QString, QString>>;

    static constexpr std::array types{RecipeType::MixedStages, RecipeType::EqualStages};
    static constexpr std::array allSizes{5, 10, 20, 50, 100};
    static constexpr std::array measuredSizes{20, 50, 100};

    static QString percent(double value) {
        return tr("%1 %").arg(QLocale().toString(value, 'f', 2)).replace(' ', QChar::Nbsp);
    }

    static double ourMean(RecipeType type, double MeasuredClass::*method) {
        double sum = 0;
        for (const MeasuredClass& measured : measuredClasses()) {
            sum += measured.type == type ? measured.*method : 0;
        }
        return sum / measuredSizes.size();
    }

    static LessonStep barStep(const QString& heading, const QString& caption, const QString& measure,
                              const QString& footnote, const BarsOfType& barsOf, Credit credit) {
        const std::array panels{barsOf(types[0]), barsOf(types[1])};
        return {{},
                heading,
                caption,
                [=](const Slide& slide, QRectF body) {
                    slide.text(takeTop(body, 40), measure, {24, &Colours::mutedText});
                    slide.paragraph(takeBottom(body, 56), footnote, mutedType);
                    const auto largest = [&](int side) {
                        return std::ranges::max(panels.at(side), {}, &Bar::percent).percent;
                    };
                    for (const int side : {0, 1}) {
                        QRectF room = columnOf(body, side, 2);
                        slide.text(takeTop(room, 56),
                                   side == 0 ? tr("Type 1: 1 to 5 processors a stage")
                                             : tr("Type 2: 5 processors a stage"),
                                   panelType);
                        paintBars(slide, room, panels.at(side), std::max(largest(0), largest(1)));
                    }
                },
                credit};
    }

    static void paintBars(const Slide& slide, QRectF room, const std::vector<Bar>& bars, double largest) {
        constexpr double groupGap = 18;
        const auto gaps = static_cast<double>(std::ranges::count_if(bars, &Bar::beginsGroup));
        const double height =
            std::min(88.0, (room.height() - gaps * groupGap) / static_cast<double>(bars.size()));
        for (const Bar& bar : bars) {
            takeTop(room, bar.beginsGroup ? groupGap : 0);
            QRectF row = takeTop(room, height).adjusted(0, height * 0.12, 0, -height * 0.12);
            slide.text(takeLeft(row, 232), bar.name);
            slide.box(takeLeft(row, (row.width() - 116) * bar.percent / largest), slide.colours.*bar.tone);
            slide.text(row.adjusted(8, 0, 0, 0), percent(bar.percent), boldType);
        }
    }

    static LessonStep paperStep() {
        const auto bars = [](RecipeType type) {
            return std::vector<Bar>{
                {tr("CDADS, 60 s"), publishedMean("cdads", type, allSizes), &Colours::accent},
                {tr("GA, 900 s"), publishedMean("ga", type, allSizes), &Colours::mutedText},
                {tr("CP, 900 s"), publishedMean("cp", type, allSizes), &Colours::mutedText},
                {tr("MA, 900 s"), publishedMean("ma", type, allSizes), &Colours::mutedText}};
        };
        return barStep(
            tr("The paper's results"),
            tr("On the first type of shop, CDADS was about as good as the best rival. On the second type it "
               "was the best, although it had far less time."),
            tr("Makespan above the optimum or the lower bound; means of the paper's table, 5 to 100 jobs"),
            tr("GA: a genetic algorithm. CP: constraint programming. MA: a memetic algorithm, which joins "
               "the two.\n"
               "Lahimer, Lopez and Haouari (2011), on Oğuz's 300 instances. For GA and MA, the paper prints "
               "other means."),
            bars, Credit::ThePaper);
    }

    static QString caveat() {
        return tr("The paper used Oğuz's instances. Ours follow the same recipe with other random draws, so "
                  "the paper's figures and ours compare only roughly.");
    }

    static LessonStep besideStep() {
        const auto bars = [](RecipeType type) {
            std::vector<Bar> all;
            for (const MeasuredClass& measured : measuredClasses()) {
                if (measured.type == type) {
                    all.push_back({tr("%1 jobs, the paper").arg(measured.jobs),
                                   publishedMean("cdads", type, std::array{measured.jobs}),
                                   &Colours::mutedText, !all.empty()});
                    all.push_back({tr("%1 jobs, ours").arg(measured.jobs), measured.cdads, &Colours::accent});
                }
            }
            return all;
        };
        return barStep(tr("The paper's CDADS beside ours"),
                       tr("In most of these classes, our CDADS ends further from the bound than the paper's. "
                          "The cause may be our other instances, or our reading of the paper."),
                       tr("Mean makespan above the lower bound"), caveat(), bars, Credit::OurWork);
    }

    static LessonStep plusStep() {
        const auto bars = [](RecipeType type) {
            return std::vector<Bar>{
                {tr("CDADS, the paper"), publishedMean("cdads", type, measuredSizes), &Colours::mutedText},
                {tr("CDADS, ours"), ourMean(type, &MeasuredClass::cdads), &Colours::accent},
                {tr("CDADS+, %1 s").arg(measuredSeconds), ourMean(type, &MeasuredClass::cdadsPlus),
                 &Colours::good}};
        };
        return barStep(tr("What CDADS+ gains"),
                       filled(tr("On the second type, CDADS ends %1 above the bound, and CDADS+ %2. Even an "
                                 "optimal schedule often lies above that bound."),
                              percent(ourMean(types[1], &MeasuredClass::cdads)),
                              percent(ourMean(types[1], &MeasuredClass::cdadsPlus))),
                       tr("Mean makespan above the paper's lower bound, 20 to 100 jobs"),
                       caveat() + ' ' + tr("CDADS+ was tuned on some of our draws."), bars, Credit::OurWork);
    }

    static LessonStep pointStep(const QString& heading, const QString& caption, const QString& left,
                                const QString& right, const Points& points, Credit credit) {
        return {{},
                heading,
                caption,
                [=](const Slide& slide, QRectF body) {
                    const auto paintRow = [&](QRectF row, const QString& first, const QString& second,
                                              const Type& type) {
                        slide.line(row.bottomLeft(), row.bottomRight(), QPen(slide.colours.line, 1));
                        slide.paragraph(takeLeft(row, 520).adjusted(0, 0, -30, 0), first, type);
                        slide.paragraph(row, second, type);
                    };
                    paintRow(takeTop(body, 50), left, right, panelType);
                    const double height = body.height() / static_cast<double>(points.size());
                    for (const auto& [first, second] : points) {
                        paintRow(takeTop(body, height), first, second, {25});
                    }
                },
                credit};
    }

    static LessonStep additionsStep() {
        return pointStep(
            tr("What CDADS+ adds"),
            tr("CDADS+ is this program's own search. It keeps the paper's climb, and adds a remedy for each "
               "limit that we have met."),
            tr("CDADS"), tr("CDADS+"),
            {{tr("Starts from a simple rule"), tr("Starts from a schedule that packs every stage")},
             {tr("Stops where no leaf is better"),
              tr("Goes on by annealing, which also accepts some worse lists")},
             {tr("Makes non-delay schedules from one list"),
              tr("Gives each stage its own order, so that a task may wait")},
             {tr("Bounds a stage by M1 and M2"), tr("Has stronger bounds, which weigh tasks of every size")},
             {tr("Proves only by meeting its bound"),
              tr("Also proves small shops optimal by an exact search")}},
            Credit::OurWork);
    }

    static LessonStep summaryStep() {
        return pointStep(
            tr("What to remember"),
            tr("A good list is seldom far wrong. So search close to it, climb when you can, and let a bound "
               "tell you when to stop."),
            tr("The question"), tr("The answer of CDADS"),
            {{tr("How do we get a schedule?"),
              tr("A rule gives a list, and a scheme turns it into a schedule.")},
             {tr("Which other lists are worth trying?"),
              tr("Those with few discrepancies, on adjacent levels.")},
             {tr("What if one is better?"), tr("Climb: it becomes the reference.")},
             {tr("What if none is?"),
              tr("Restart on the mirror, or from the next rule with a larger budget.")},
             {tr("When is a schedule optimal?"), tr("We know that it is when it meets a lower bound.")}},
            Credit::ThePaper);
    }
};

} // namespace

LessonSteps resultSteps(const LessonShop& /*unused*/) {
    return ResultSlides::steps();
}

} // namespace cdads::ui
