// Every sentence of a caption that has a number in it, and how to find that number in the picture.

#include "tests/ui/slide_reading.h"
#include "ui/learn/lessons/figure_tree.h"

#include <QRegularExpression>

namespace cdads::testing {
namespace {

/// What stands in the places of a sentence, from 0.
struct Said {
    QStringList words;

    const QString& operator[](int place) const { return words[place]; }
    double number(int place) const { return numberIn(words[place]); }
    bool is(int place, double value) const { return std::abs(number(place) - value) < 1e-7; }
    bool is(int place, const QString& text) const { return is(place, numberIn(text)); }
};

struct CaptionClaim {
    /// # stands for a number, @ for a name or several, and * for words without a number.
    const char* sentence;
    bool (*holds)(const Said&, const SlideReading&);
};

using Claims = std::vector<CaptionClaim>;

/// Where the counts begin, to the right of a strategy's leaves.
constexpr double countsLeft = ui::slideBody.right() - ui::FigureTree::countWidth;

double leastOf(const QStringList& numbers) {
    return numbers.isEmpty() ? numberIn({}) : numberIn(std::ranges::min(numbers, {}, numberIn));
}

int processorsHeld(const ScheduledTask& task) {
    return static_cast<int>(processorsIn(task.processors).size());
}

/// Of a chart's stage, as it is drawn.
int freeAt(const SlideReading& seen, int chart, StageId stage, double time) {
    int free = seen.shop(chart).instance().processors(stage);
    for (const ScheduledTask& task : seen.record().charts[chart].tasks) {
        const bool isRunning =
            task.stage == stage && seen.time(chart, task.start) <= time && time < seen.time(chart, task.end);
        free -= isRunning ? processorsHeld(task) : 0;
    }
    return free;
}

bool isNewest(const SlideReading& seen, int chart, const QString& job, const QString& stage, double start) {
    return seen.task(chart, job, stage) == &seen.newest(chart) &&
           seen.time(chart, seen.newest(chart).start) == start && seen.flag(chart) == start;
}

bool takes(const Said& said, int place, const SlideReading& seen, int chart) {
    return said.is(place, seen.makespan(chart)) && said.is(place, seen.flag(chart));
}

bool firstChartTakes(const Said& said, const SlideReading& seen) {
    return takes(said, 0, seen, 0);
}

bool secondChartTakes(const Said& said, const SlideReading& seen) {
    return takes(said, 0, seen, 1);
}

bool bothChartsTake(const Said& said, const SlideReading& seen) {
    return takes(said, 0, seen, 0) && takes(said, 1, seen, 1);
}

Claims claimsOnSchedules() {
    return {
        {"#×# means that job @ takes a time of # at @, on # processor*",
         [](const Said& said, const SlideReading& seen) {
             const QString caption = said[4] + ", " + seen.textAfter(said[4] + ", ");
             return seen.cell(caption, "Job", said[2]) == said[0] + "×" + said[1] && said[3] == said[0] &&
                    said[5] == said[1];
         }},
        {"Job @ holds # processor* of @ from # to #, without a break",
         [](const Said& said, const SlideReading& seen) {
             const ScheduledTask* task = seen.task(0, said[0], said[2]);
             return task != nullptr && said.is(1, processorsHeld(*task)) &&
                    said.is(3, seen.time(0, task->start)) && said.is(4, seen.time(0, task->end));
         }},
        {"Alone in the shop, * is done at #", firstChartTakes},
        {"Here the last task ends at #", firstChartTakes},
        {"Your schedule takes #", firstChartTakes},
        {"The schedule then takes #", secondChartTakes},
        {"The solver's schedule takes #*",
         [](const Said& said, const SlideReading& seen) {
             return said.is(0, seen.flag(1)) &&
                    (seen.record().charts[1].tasks.empty() || takes(said, 0, seen, 1));
         }},
        {"Yours takes # more",
         [](const Said& said, const SlideReading& seen) {
             return said.is(0, seen.makespan(0) - seen.flag(1));
         }},
        {"At time #, job @ starts at @",
         [](const Said& said, const SlideReading& seen) {
             for (StageId stage = 0; stage < seen.shop(0).stageCount(); ++stage) {
                 if (seen.row(seen.shop(0).stage(stage)).value(0) !=
                     QString("%1 free").arg(freeAt(seen, 0, stage, said.number(0)))) {
                     return false;
                 }
             }
             return isNewest(seen, 0, said[1], said[2], said.number(0));
         }},
        {"Job @ is placed at @ at time #",
         [](const Said& said, const SlideReading& seen) {
             return isNewest(seen, 1, said[0], said[1], said.number(2));
         }},
        {"It is ready at #, but no earlier place has room for it",
         [](const Said& said, const SlideReading& seen) {
             Time arrival = 0;
             for (const ScheduledTask& task : seen.record().charts[1].tasks) {
                 arrival = task.job == seen.newest(1).job && &task != &seen.newest(1) ? task.end : arrival;
             }
             return said.is(0, seen.time(1, arrival)) && arrival < seen.newest(1).start;
         }},
        {"The parallel schedule takes #, and the serial one #", bothChartsTake},
        {"The same list takes # in the shop, and # in its mirror", bothChartsTake},
        {"It still takes #",
         [](const Said& said, const SlideReading& seen) {
             return takes(said, 0, seen, 0) && takes(said, 0, seen, 1);
         }},
    };
}

std::pair<double, double> spreadOfCharts(const SlideReading& seen) {
    return std::minmax({seen.makespan(0), seen.makespan(1), seen.makespan(2), seen.makespan(3)});
}

Claims claimsOnRules() {
    return {
        {"The list is @, and its parallel schedule takes #",
         [](const Said& said, const SlideReading& seen) {
             return seen.row("The list").join(' ') == said[0] && takes(said, 1, seen, 0);
         }},
        {"Here all four rules give #",
         [](const Said& said, const SlideReading& seen) {
             return spreadOfCharts(seen) == std::pair(said.number(0), said.number(0));
         }},
        {"Here the makespans range from # to #",
         [](const Said& said, const SlideReading& seen) {
             return spreadOfCharts(seen) == std::pair(said.number(0), said.number(1));
         }},
        {"This one, for a smaller shop, takes #", firstChartTakes},
        {"No parallel schedule takes less than #",
         [](const Said& said, const SlideReading& seen) {
             return said.is(0, leastOf(seen.row("Parallel")));
         }},
        {"Job @ could start at @ at time #, but it waits",
         [](const Said& said, const SlideReading& seen) {
             const ScheduledTask* task = seen.task(1, said[0], said[1]);
             return task != nullptr && said.number(2) < seen.time(1, task->start) &&
                    processorsHeld(*task) <= freeAt(seen, 1, task->stage, said.number(2));
         }},
        {"That lets*takes only #", secondChartTakes},
    };
}

/// Of terms such as "4·3", "7" and "(5 + 6) / 2", with at most one bracket, which comes last.
double valueOfWorking(const QString& working) {
    const auto sum = [](const QString& terms) {
        double total = 0;
        for (const QString& term : terms.split(" + ", Qt::SkipEmptyParts)) {
            const QStringList parts = term.split(QRegularExpression("·| / "));
            total += term.contains('/') ? numberIn(parts[0]) / numberIn(parts[1])
                                        : numberIn(parts[0]) * numberIn(parts.value(1, "1"));
        }
        return total;
    };
    const QRegularExpressionMatch bracket = QRegularExpression(R"((.*)\((.*)\) / (\d+)$)").match(working);
    return bracket.hasMatch()
               ? sum(bracket.captured(1)) + sum(bracket.captured(2)) / numberIn(bracket.captured(3))
               : sum(working);
}

/// Whether an equation such as "(4·3 + 7·2) / 3 = 8.66…, rounded up: 9" is true, and ends in that value.
bool isTrueEquation(const QString& equation, double value) {
    const double exact = valueOfWorking(equation.section(" = ", 0, 0));
    const QStringList results = equation.section(" = ", -1).split(", rounded up: ");
    const double lastDigit = std::pow(10.0, 1 - static_cast<double>(results[0].section('.', 1).size()));
    const double cutOff = exact - numberIn(results[0]);
    const bool isPrintedRight =
        results[0].endsWith("…") ? cutOff > 0 && cutOff < lastDigit : std::abs(cutOff) < 1e-7;
    return isPrintedRight && numberIn(results.last()) == value && value > exact - 1e-7 && value < exact + 1;
}

/// Head, M1, M2, the longest task, tail and their bound, from "3 + max(20, 21, 8) + 0 = 24". Empty if that is
/// false.
QStringList termsOfStage(const QString& equation) {
    const QStringList terms = equation.split(QRegularExpression(R"( \+ max\(|, |\) \+ | = )"));
    const auto term = [&](int index) { return numberIn(terms.value(index)); };
    return std::abs(term(0) + std::max({term(1), term(2), term(3)}) + term(4) - term(5)) < 1e-7
               ? terms
               : QStringList();
}

bool isHead(const Said& said, const SlideReading& seen) {
    return said.is(0, leastOf(seen.column("Time before")));
}

bool isTail(const Said& said, const SlideReading& seen) {
    return said.is(0, leastOf(seen.column("Time after")));
}

Claims claimsOnBounds() {
    return {
        {"No job can reach * before time #: that is the head", isHead},
        {"*, so the head is #", isHead},
        {"After *, every job needs at least #: that is the tail", isTail},
        {"*, so the tail is #", isTail},
        {"Even then, * would be busy for #",
         [](const Said& said, const SlideReading& seen) {
             return isTrueEquation(seen.textAfter("M1 = "), said.number(0));
         }},
        {"These tasks alone keep * busy for #",
         [](const Said& said, const SlideReading& seen) {
             return isTrueEquation(seen.textAfter("M2 = "), said.number(0));
         }},
        {"At @, the largest of the three is @, with #",
         [](const Said& said, const SlideReading& seen) {
             const QStringList terms = termsOfStage(seen.textAfter("LB(" + said[0] + ") = "));
             const auto named = QStringList{"M1", "M2", "the longest task"}.indexOf(said[1]);
             return !terms.isEmpty() && said.is(2, terms[named + 1]) &&
                    said.is(2, std::ranges::max(terms.mid(1, 3), {}, numberIn));
         }},
        {"Add head and tail: no schedule is shorter than #",
         [](const Said& said, const SlideReading& seen) {
             return said.is(0, termsOfStage(seen.textAfter("LB(").section(") = ", 1)).value(5));
         }},
        {"The lower bound is #, set by @",
         [](const Said& said, const SlideReading& seen) {
             double largest =
                 valueOfWorking(seen.row("Longest job").filter(" = ").value(0).section(" = ", 0, 0));
             for (const QString& equation : seen.texts().filter("+ max(")) {
                 largest = std::max(numberIn(termsOfStage(equation).value(5)), largest);
             }
             const QString cause = said[1].startsWith("job ") ? "Longest job" : said[1].section(" at ", 1);
             return said.is(0, largest) &&
                    said.is(0, seen.row(cause).filter(" = ").value(0).section(" = ", 1));
         }},
    };
}

/// The numbers of the visits in the rows of the iterations, each with where it stands.
std::vector<ui::SlideRecord::Text> visitsDrawn(const SlideReading& seen) {
    const std::vector<ui::SlideRecord::Text>& texts = seen.record().texts;
    const auto firstRow =
        std::ranges::find_if(texts, [](const auto& text) { return text.words.startsWith("Iteration "); });
    const auto counts = std::ranges::find(texts, "Visits", &ui::SlideRecord::Text::words);
    std::vector<ui::SlideRecord::Text> visits;
    std::copy_if(firstRow, texts.end(), std::back_inserter(visits), [&](const auto& text) {
        return numberIn(text.words) > 0 && text.place.right() < counts->place.left();
    });
    return visits;
}

/// A climbing strategy's makespans, each after the number of its visit.
QStringList makespansOfVisits(const SlideReading& seen, const QString& visit = "#") {
    const QStringList texts = seen.texts();
    QStringList makespans;
    for (int index = 0; index < texts.size(); ++index) {
        if (visit == "#" ? texts[index].startsWith('#') : texts[index] == visit) {
            makespans << texts[index + 1];
        }
    }
    return makespans;
}

bool climbEndsSo(const Said& said, const SlideReading& seen) {
    QStringList visits = seen.texts().filter(QRegularExpression("^#"));
    visits.removeDuplicates();
    return said.is(0, leastOf(makespansOfVisits(seen))) && said.is(1, static_cast<double>(visits.size()));
}

bool isTheLeafLeftOut(const Said& said, const SlideReading& seen) {
    return seen.cell("Adjacent?", "Leaf", said[0]) == "no" && seen.row("Adjacent?").count("no") == 1;
}

bool isTheTally(const Said& said, const SlideReading& seen) {
    const std::vector<ui::SlideRecord::Text> visits = visitsDrawn(seen);
    const auto isFirstInItsColumn = [&](const ui::SlideRecord::Text& visit) {
        const auto isAbove = [&](const auto& other) {
            return std::abs(other.place.center().x() - visit.place.center().x()) < 2;
        };
        return &*std::ranges::find_if(visits, isAbove) == &visit;
    };
    return said.is(0, static_cast<double>(visits.size())) &&
           said.is(1, static_cast<double>(std::ranges::count_if(visits, isFirstInItsColumn))) &&
           said.is(2, static_cast<double>(seen.row("Discrepancies", countsLeft).size()));
}

Claims claimsOnStrategies() {
    return {
        {"In # visits, it sees # of the # leaves", isTheTally},
        {"It takes # visits to see all # leaves",
         [](const Said& said, const SlideReading& seen) {
             return isTheTally({{said[0], said[1], said[1]}}, seen);
         }},
        {"Visit #, in iteration #, * the list *",
         [](const Said& said, const SlideReading& seen) {
             return seen.row("Iteration " + said[1], countsLeft).contains(said[0]) &&
                    said.is(0, static_cast<double>(visitsDrawn(seen).size()));
         }},
        {"Leaf # takes #, which beats the reference's #",
         [](const Said& said, const SlideReading& seen) {
             const QStringList references = seen.column(QString(said[0].size(), '0'));
             return seen.column(said[0]).endsWith(said[1]) && makespansOfVisits(seen).endsWith(said[1]) &&
                    references.endsWith(said[2]) && said.number(1) < said.number(2);
         }},
        {"No leaf beats the last reference's #, so the climb ends after # visit*", climbEndsSo},
        {"Here it ends at #, after # visit*", climbEndsSo},
        {"Leaf # has a gap between them, so DADS never visits it", isTheLeafLeftOut},
        {"Leaf # makes two",
         [](const Said& said, const SlideReading& seen) {
             return seen.column(said[0]).filter("Two changes").size() == 1;
         }},
        {"At depth #, DADS visits # of # leaves",
         [](const Said& said, const SlideReading& seen) {
             return seen.row(said[0]).mid(0, 2) == QStringList{said[2], said[1]};
         }},
        {"With # jobs, our reading gives # leaves around a reference",
         [](const Said& said, const SlideReading& seen) { return seen.row(said[0]).value(1) == said[1]; }},
        {"On the second type, CDADS ends # % above the bound, and CDADS+ # %",
         [](const Said& said, const SlideReading& seen) {
             return said.is(0, seen.row("CDADS, ours").last()) &&
                    said.is(1, seen.row("CDADS+, " + seen.textAfter("CDADS+, ")).last());
         }},
    };
}

/// A figure of the run that is under way, which is the only one with leaves spent.
QString ofCurrentRun(const SlideReading& seen, const QString& heading) {
    for (const char* rule : {"NSPT", "Energy", "SPT", "SPR"}) {
        if (!seen.cell(rule, "Run", "Spent").isEmpty()) {
            return seen.cell(rule, "Run", heading);
        }
    }
    return {};
}

bool isReference(const Said& said, int place, const SlideReading& seen) {
    return said.is(place, seen.textAfter("Reference: ")) && said.is(place, seen.cell("Takes", "Leaf", "ref"));
}

bool showsReference(const Said& said, int place, const SlideReading& seen) {
    const QStringList texts = seen.texts();
    const QStringList list =
        texts.mid(texts.indexOf("Reference: " + said[place + 1]) + 1, seen.shop(0).jobCount());
    return list.join(' ') == said[place] && isReference(said, place + 1, seen) &&
           takes(said, place + 1, seen, 0);
}

bool showsNewReference(const Said& said, const SlideReading& seen) {
    return showsReference(said, 0, seen);
}

bool isBoundOfNode(const Said& said, int place, const SlideReading& seen) {
    return said.is(place, seen.flag(0)) && said.is(place, seen.row("Bound").last());
}

bool isTheBest(const Said& said, const SlideReading& seen) {
    return takes(said, 0, seen, 0) && said.is(0, seen.row("Best so far").value(0));
}

Claims claimsOnTheSearch() {
    return {
        {"It ends after a budget of # leaves*",
         [](const Said& said, const SlideReading& seen) { return said.is(0, ofCurrentRun(seen, "Budget")); }},
        {"The search restarts*grows to #",
         [](const Said& said, const SlideReading& seen) { return said.is(0, ofCurrentRun(seen, "Budget")); }},
        {"# leaves in a row have brought no gain",
         [](const Said& said, const SlideReading& seen) {
             return said.is(0, ofCurrentRun(seen, "Spent")) && said.is(0, ofCurrentRun(seen, "Budget"));
         }},
        {"The first rule's list @ takes #", showsNewReference},
        {"The new reference @ takes #", showsNewReference},
        {"The same rule gets a run on the mirror, where its list @ takes #", showsNewReference},
        {"A new tree grows around it, with # to beat*",
         [](const Said& said, const SlideReading& seen) {
             return isReference(said, 0, seen) && takes(said, 0, seen, 0);
         }},
        {"Leaves # to # do not beat the reference's #",
         [](const Said& said, const SlideReading& seen) {
             for (int leaf = said[0].toInt(); leaf <= said[1].toInt(); ++leaf) {
                 if (!(numberIn(seen.cell("Takes", "Leaf", QString::number(leaf))) >= said.number(2))) {
                     return false;
                 }
             }
             return said.number(0) < said.number(1) && said.is(1, ofCurrentRun(seen, "Spent")) &&
                    isReference(said, 2, seen);
         }},
        {"Leaf # has one discrepancy",
         [](const Said& said, const SlideReading& seen) {
             return seen.texts().contains("Leaf " + said[0] + ", k = 1");
         }},
        {"Leaf # has # adjacent discrepancies",
         [](const Said& said, const SlideReading& seen) {
             return seen.texts().contains("Leaf " + said[0] + ", k = " + said[1]);
         }},
        {"It takes #, and @ the reference's #",
         [](const Said& said, const SlideReading& seen) {
             return takes(said, 0, seen, 0) && isReference(said, 2, seen) &&
                    (said[1] == "beats") == (said.number(0) < said.number(2));
         }},
        {"That cannot beat the reference's #, so leaf # is pruned",
         [](const Said& said, const SlideReading& seen) {
             return isReference(said, 0, seen) && seen.flag(0) >= said.number(0) &&
                    seen.cell("Takes", "Leaf", said[1]) == "≥" + seen.row("Bound").last() &&
                    std::ssize(seen.record().charts[0].tasks) < seen.shop(0).instance().taskCount();
         }},
        {"That is still below the reference's #*",
         [](const Said& said, const SlideReading& seen) {
             return isReference(said, 0, seen) && seen.flag(0) < said.number(0);
         }},
        {"No job reaches * before #, and the rest takes at least #: the bound is #",
         [](const Said& said, const SlideReading& seen) {
             return isBoundOfNode(said, 2, seen) && said.is(2, said.number(0) + said.number(1));
         }},
        {"Job @ is done only at #, which is now the bound",
         [](const Said& said, const SlideReading& seen) {
             return isBoundOfNode(said, 1, seen) && said.is(1, seen.time(0, seen.newest(0).end)) &&
                    seen.shop(0).job(seen.newest(0).job) == said[0];
         }},
        {"Job @ leaves @ at #, and still needs #: the bound is #",
         [](const Said& said, const SlideReading& seen) {
             const ScheduledTask& task = seen.newest(0);
             return seen.task(0, said[0], said[1]) == &task && said.is(2, seen.time(0, task.end)) &&
                    said.is(3, seen.time(0, seen.shop(0).instance().task(task.job, task.stage).tail)) &&
                    isBoundOfNode(said, 4, seen) && said.is(4, said.number(2) + said.number(3));
         }},
        {"The best schedule takes #, and so meets the lower bound",
         [](const Said& said, const SlideReading& seen) {
             return isTheBest(said, seen) && said.is(0, seen.row("Lower bound").value(0));
         }},
        {"The best schedule of all runs takes #", isTheBest},
        {"The lower bound is #, so we do not know*",
         [](const Said& said, const SlideReading& seen) {
             return said.is(0, seen.row("Lower bound").value(0)) && said.number(0) < seen.makespan(0);
         }},
        {"Its schedule takes #", firstChartTakes},
    };
}

using ParsedClaims = std::vector<std::pair<QRegularExpression, CaptionClaim>>;

ParsedClaims allClaims() {
    ParsedClaims all;
    for (const Claims& claims : {claimsOnSchedules(), claimsOnRules(), claimsOnBounds(), claimsOnStrategies(),
                                 claimsOnTheSearch()}) {
        for (const CaptionClaim& claim : claims) {
            const QString pattern = QRegularExpression::escape(claim.sentence)
                                        .replace("\\#", R"((\d(?:[\d.,]*\d)?))")
                                        .replace("\\@", R"(((?:M[12]|\D)+?))")
                                        .replace("\\*", R"(\D*?)");
            all.emplace_back(QRegularExpression(QRegularExpression::anchoredPattern(pattern)), claim);
        }
    }
    return all;
}

} // namespace

QString unfoundedSentence(const QString& caption, const SlideReading& picture) {
    static const ParsedClaims claims = allClaims();
    static const QRegularExpression number(R"((?<!M)\d)");
    static const QRegularExpression fullStop(R"(\.( |$))");
    for (const QString& sentence :
         QString(caption).replace(QChar::Nbsp, ' ').split(fullStop).filter(number)) {
        const auto bearsOut = [&](const auto& claim) {
            const QRegularExpressionMatch match = claim.first.match(sentence);
            return match.hasMatch() && claim.second.holds({match.capturedTexts().mid(1)}, picture);
        };
        if (std::ranges::none_of(claims, bearsOut)) {
            return sentence;
        }
    }
    return {};
}

} // namespace cdads::testing
