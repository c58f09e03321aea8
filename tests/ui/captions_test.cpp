#include "core/model/checker.h"
#include "tests/support/checks.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "tests/ui/slide_reading.h"
#include "ui/files/examples.h"
#include "ui/learn/course.h"
#include "ui/learn/lesson.h"
#include "ui/learn/lessons/bound_sums.h"

#include <QCheckBox>
#include <QComboBox>
#include <QRegularExpression>

namespace cdads::testing {

/// Walks every step of every lesson, and holds its caption against its picture.
class CaptionsTest : public QObject {
    Q_OBJECT

    using Inspection = std::function<QString(const ui::LessonStep&, const SlideReading&)>;

    /// The first fault that the inspection finds, with its place. With `random`, the options are set by
    /// chance.
    static QString firstFault(const Instance& plan, const Inspection& inspect, Random* random = nullptr) {
        QWidget owner;
        const std::vector<ui::Lesson*> course = ui::makeCourse();
        for (ui::Lesson* lesson : course) {
            lesson->setParent(&owner);
        }
        for (ui::Lesson* lesson : course) {
            lesson->setPlan(std::make_shared<const Instance>(plan));
            if (random != nullptr) {
                shuffleOptions(*lesson, *random);
            }
            for (const ui::LessonStep& step : lesson->steps()) {
                if (const QString fault = inspect(step, SlideReading(step)); !fault.isEmpty()) {
                    return QStringList{lesson->title(), step.heading, step.caption, fault}.join(" | ");
                }
            }
        }
        return {};
    }

    static void shuffleOptions(const ui::Lesson& lesson, Random& random) {
        for (QComboBox* choice : lesson.findChildren<QComboBox*>()) {
            choice->setCurrentIndex(random.between(0, choice->count() - 1));
            emit choice->activated(choice->currentIndex());
        }
        for (QCheckBox* box : lesson.findChildren<QCheckBox*>()) {
            if (random.between(0, 2) == 0) {
                box->click();
            }
        }
    }

    static QString contradiction(const ui::LessonStep& step, const SlideReading& seen) {
        for (const ui::SlideRecord::Chart& chart : seen.record().charts) {
            const bool isWhole = std::ssize(chart.tasks) == chart.shop.instance().taskCount();
            if (isWhole && !checkSchedule(chart.shop.instance(), Schedule(chart.tasks)).empty()) {
                return "a chart is not a valid schedule";
            }
        }
        return unfoundedSentence(step.caption, seen);
    }

    static QString lostBar(const ui::LessonStep& step, const SlideReading& seen) {
        for (const ui::SlideRecord::Bar& bar : seen.record().bars) {
            const auto namesIt = [&](const ui::SlideRecord::Text& text) {
                return text.words == bar.name &&
                       bar.rect.adjusted(0, -9, 130, 9).contains(text.place.center());
            };
            if (bar.rect.width() < 3 || std::ranges::none_of(seen.record().texts, namesIt)) {
                return "a bar of " + bar.name + " cannot be seen, or has no name";
            }
        }
        return contradiction(step, seen);
    }

    static QString crampedText(const ui::LessonStep& /*step*/, const SlideReading& seen) {
        const std::vector<ui::SlideRecord::Text>& texts = seen.record().texts;
        for (const ui::SlideRecord::Text& text : texts) {
            const auto collides = [&](const ui::SlideRecord::Text& other) {
                return &other != &text && other.place.adjusted(1, 2, -1, -2).intersects(text.place);
            };
            if (text.isElided || text.size < (text.place.top() > ui::slideBody.bottom() ? 26 : 14) ||
                !QRectF({}, ui::slideSize).contains(text.place) || std::ranges::any_of(texts, collides)) {
                return text.words;
            }
        }
        return {};
    }

    /// Names without digits, so that every digit in a caption belongs to a number.
    static Instance named(const Instance& shop, int decimals = 0) {
        InstanceData data = shop.data();
        for (StageId stage = 0; stage < shop.stageCount(); ++stage) {
            data.stages[stage].name = std::array{"North", "East", "South", "West"}.at(stage);
        }
        for (JobId job = 0; job < shop.jobCount(); ++job) {
            data.jobs[job].name = std::string(1, static_cast<char>('A' + job));
            for (TaskData& task : data.jobs[job].tasks) {
                task.duration = Decimal(task.duration.digits(), task.duration.decimals() + decimals);
            }
        }
        return Instance(std::move(data));
    }

    static Instance classroom() { return Instance(ui::examples().front().load()); }

private slots:
    void theClassroomsCaptionsAgreeWithTheirPictures() { QCOMPARE(firstFault(classroom(), lostBar), ""); }

    void soDoThoseOfRandomShopsUnderAnyOptions() {
        forRandomShops(qMax(qEnvironmentVariableIntValue("CDADS_RANDOM_SEEDS"), 30), {.jobs = 7, .stages = 4},
                       [](const Instance& shop, Random& random) {
                           if (const Instance plan = named(shop, random.between(0, 1));
                               ui::LessonShop::suits(plan)) {
                               QCOMPARE(firstFault(plan, lostBar, &random), "");
                           }
                       });
    }

    void aWrongNumberInAnyCaptionIsNoticed() {
        int numbers = 0;
        const auto unnoticed = [&](const ui::LessonStep& step, const SlideReading& seen) {
            for (const QRegularExpressionMatch& match :
                 QRegularExpression(R"((?<!M)\d+)").globalMatch(step.caption)) {
                QString wrong = QString(step.caption)
                                    .replace(match.capturedStart(), match.capturedLength(),
                                             QString::number(match.captured().toInt() + 31));
                ++numbers;
                if (unfoundedSentence(wrong, seen).isEmpty()) {
                    return wrong;
                }
            }
            return QString();
        };
        QCOMPARE(firstFault(classroom(), unnoticed), "");
        QVERIFY(numbers > 100);
    }

    void noTextOfTheClassroomIsCutTinyOrOnTopOfAnother() {
        QCOMPARE(firstFault(classroom(), crampedText), "");
    }

    void shortTasksKeepTheirBarsAndNames() {
        QCOMPARE(firstFault(named(shop("4 2/2 2/90 1 1 2/1 2 80 1/1 1 1 1/1 2 2 2")), lostBar), "");
    }

    void aQuotientIsPrintedAsItIsAndThenRoundedUp() {
        const ui::LessonShop thirds(named(shop("2 1/3/100 2/125 1"), 1));
        QCOMPARE(ui::workingOfTerm(thirds, 0, BoundTerm::Workload),
                 "(10·2 + 12.5·1) / 3 = 10.833…, rounded up: 10.9");
        const ui::LessonShop halves(shop("3 1/4/5 3/4 2/3 2"));
        QCOMPARE(ui::workingOfTerm(halves, 0, BoundTerm::WideTasks), "5 + (4 + 3) / 2 = 8.5, rounded up: 9");
        const ui::LessonShop large(shop("2 1/1/1000 1/250 1"));
        QCOMPARE(ui::workingOfStage(large, stageBound(large.instance(), 0, HeadsAndTails::OfAllJobs)),
                 "0 + max(1,250; 1,250; 1,000) + 0 = 1,250");
    }
};

CDADS_SUITE(CaptionsTest, "captions")

} // namespace cdads::testing

#include "captions_test.moc"
