#include "tests/ui/slide_reading.h"

#include "ui/style/theme.h"

#include <QLocale>
#include <QPicture>
#include <QRegularExpression>

namespace cdads::testing {
namespace {

using PlacedText = ui::SlideRecord::Text;

QStringList wordsOfTexts(const std::vector<PlacedText>& texts) {
    QStringList words;
    std::ranges::transform(texts, std::back_inserter(words), &PlacedText::words);
    return words;
}

bool standsUnder(const PlacedText& one, const PlacedText& other) {
    return std::abs(one.place.center().x() - other.place.center().x()) < 2;
}

} // namespace

SlideReading::SlideReading(const ui::LessonStep& step) {
    QPicture nowhere;
    QPainter painter(&nowhere);
    ui::paintStep({painter, ui::Colours(ui::lightPalette()), &record_}, "Title", step);
    std::ranges::copy_if(record_.texts, std::back_inserter(picture_), [](const PlacedText& text) {
        return ui::slideBody.adjusted(-20, -4, 20, 8).contains(text.place.center());
    });
    for (PlacedText& text : picture_) {
        text.words.replace(QChar::Nbsp, ' ');
    }
}

QStringList SlideReading::texts() const {
    return wordsOfTexts(picture_);
}

QString SlideReading::textAfter(const QString& beginning) const {
    const auto found = std::ranges::find_if(
        picture_, [&](const PlacedText& text) { return text.words.startsWith(beginning); });
    return found == picture_.end() ? QString() : found->words.mid(beginning.size());
}

std::vector<PlacedText> SlideReading::lineOf(const QString& caption) const {
    std::vector<PlacedText> line;
    if (const auto first = std::ranges::find(picture_, caption, &PlacedText::words);
        first != picture_.end()) {
        std::ranges::copy_if(picture_, std::back_inserter(line), [&](const PlacedText& text) {
            return std::abs(text.place.center().y() - first->place.center().y()) < 2 &&
                   text.place.left() > first->place.left();
        });
    }
    std::ranges::sort(line, {}, [](const PlacedText& text) { return text.place.left(); });
    return line;
}

QStringList SlideReading::row(const QString& caption, double until) const {
    std::vector<PlacedText> line = lineOf(caption);
    std::erase_if(line, [&](const PlacedText& text) { return text.place.left() >= until; });
    return wordsOfTexts(line);
}

QString SlideReading::cell(const QString& caption, const QString& headings, const QString& heading) const {
    for (const PlacedText& above : lineOf(headings)) {
        for (const PlacedText& text : lineOf(caption)) {
            if (above.words == heading && standsUnder(text, above)) {
                return text.words;
            }
        }
    }
    return {};
}

QStringList SlideReading::column(const QString& heading) const {
    std::vector<PlacedText> below;
    if (const auto first = std::ranges::find(picture_, heading, &PlacedText::words);
        first != picture_.end()) {
        std::ranges::copy_if(picture_, std::back_inserter(below), [&](const PlacedText& text) {
            return standsUnder(text, *first) && text.place.top() > first->place.top();
        });
    }
    std::ranges::sort(below, {}, [](const PlacedText& text) { return text.place.top(); });
    return wordsOfTexts(below);
}

double SlideReading::makespan(int chart) const {
    return time(chart, Schedule(record_.charts.at(chart).tasks).makespan());
}

double SlideReading::flag(int chart) const {
    return time(chart, record_.charts.at(chart).flags.at(0));
}

const ScheduledTask* SlideReading::task(int chart, const QString& job, const QString& stage) const {
    const std::vector<ScheduledTask>& tasks = record_.charts.at(chart).tasks;
    const auto found = std::ranges::find_if(tasks, [&](const ScheduledTask& task) {
        return shop(chart).job(task.job) == job && shop(chart).stage(task.stage) == stage;
    });
    return found == tasks.end() ? nullptr : &*found;
}

double numberIn(QString text) {
    static const QRegularExpression marks("[≥#%… ]");
    bool isNumber = false;
    const double value = QLocale().toDouble(text.remove(marks), &isNumber);
    return isNumber ? value : std::numeric_limits<double>::quiet_NaN();
}

} // namespace cdads::testing
