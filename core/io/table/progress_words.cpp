#include "core/io/table/progress_words.h"

#include "core/io/base/numbers.h"
#include "core/io/base/unicode.h"
#include "core/io/table/word_list.h"

#include <algorithm>

namespace cdads {
namespace {

constexpr std::string_view wordsForReal = "actual act real ist réel réelle reel reale used";
constexpr std::string_view wordsForStart = "start begin beginn début debut inicio inizio startzeit";
constexpr std::string_view wordsForEnd = "end finish completion stop ende fin fine endzeit";
constexpr std::string_view wordsForStarted = "started begun gestartet begonnen commencé iniciado";
constexpr std::string_view wordsForDone =
    "done finished completed complete ended fertig erledigt terminé terminado";
constexpr std::string_view wordsForStatus = "status state statut estado stato";
constexpr std::string_view wordsForPercent = "% percent percentage pct prozent";
constexpr std::string_view wordsForProgress = "progress fortschritt avancement avance";
constexpr std::string_view wordsForLeft = "remaining restzeit restant restante";
constexpr std::string_view wordsForMachine = "machine maschine máquina resource";
constexpr std::string_view wordsForTime = "time duration min minutes h hours s";
constexpr std::string_view fillersInProgress = "date datum at on of de op operation task step work";

} // namespace

std::vector<std::string> progressWordsOf(std::string_view title) {
    std::string spaced;
    char last = ' ';
    for (const char letter : title) {
        const bool isMark = std::string_view("_-:.,/()[]?\n\r").find(letter) != std::string_view::npos;
        const bool beginsWord =
            letter == '%' || last == '%' || (letter >= 'A' && letter <= 'Z' && last >= 'a' && last <= 'z');
        spaced.append(beginsWord ? " " : "").push_back(isMark ? ' ' : letter);
        last = letter;
    }
    const std::string folded = spellingKey(spaced);
    std::vector<std::string> words;
    std::ranges::transform(splitAt(folded, ' '), std::back_inserter(words),
                           [](std::string_view word) { return std::string(word); });
    std::erase(words, "");
    return words;
}

ProgressTitle progressTitleOf(std::span<const std::string> words) {
    std::ptrdiff_t known = 0;
    const auto has = [&](std::string_view choices) {
        const auto count =
            std::ranges::count_if(words, [&](const std::string& word) { return isOneOf(word, choices); });
        known += count;
        return count > 0;
    };
    using enum ProgressTitle;
    const bool isReal = has(wordsForReal);
    const bool isTime = has(wordsForTime);
    has(fillersInProgress);
    // The first that applies. "Left" alone is also a side of the part.
    const std::array meanings{std::pair{has(wordsForLeft), TimeLeft},
                              std::pair{isTime && has("left"), TimeLeft},
                              std::pair{has(wordsForPercent), PercentDone},
                              std::pair{has(wordsForStatus), Status},
                              std::pair{has(wordsForMachine), isReal ? RealMachine : PlainMachine},
                              std::pair{has(wordsForStarted), Started},
                              std::pair{has(wordsForDone), Done},
                              std::pair{has(wordsForProgress), Progress},
                              std::pair{has(wordsForStart), isReal ? RealStart : PlainStart},
                              std::pair{has(wordsForEnd), isReal ? RealEnd : PlainEnd}};
    const auto* const first = std::ranges::find(meanings, true, &std::pair<bool, ProgressTitle>::first);
    // A share that remains is neither a time nor the share that is done.
    const bool isShareLeft = meanings[0].first && meanings[2].first;
    return first == meanings.end() || known < std::ssize(words) || isShareLeft ? None : first->second;
}

StatusWord statusWordOf(std::string_view text) {
    std::string word;
    std::ranges::for_each(progressWordsOf(text), [&](const std::string& part) { word += part; });
    if (isOneOf(word, wordsForDone) || isOneOf(word, "closed cnf abgeschlossen fini completado")) {
        return StatusWord::Done;
    }
    if (isOneOf(word, wordsForStarted) ||
        isOneOf(word, "running inprogress inprocess inwork wip active ongoing underway partial partlydone "
                      "pcnf läuft inarbeit encours encurso")) {
        return StatusWord::Started;
    }
    if (isOneOf(word, "x y yes true 1 ja oui sí ✓ ✔")) {
        return StatusWord::Tick;
    }
    return isOneOf(word, "open planned notstarted todo new waiting queued pending released ready scheduled n "
                         "no false 0 nein non offen geplant")
               ? StatusWord::NotBegun
               : StatusWord::Unknown;
}

} // namespace cdads
