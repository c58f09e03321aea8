#include "core/io/table/rule_words.h"

#include "core/io/base/languages.h"
#include "core/io/sheet/amount.h"
#include "core/io/table/word_list.h"

#include <algorithm>

namespace cdads {
namespace {

bool isFamilyWord(std::string_view word) {
    return isOneOf(word, "family families familie famille familia família famiglia rodzina rodina familj "
                         "семейство rüstgruppe ruestgruppe rüstklasse rüstschlüssel rüstcode omstelgroep "
                         "ställgrupp setupgroup") ||
           word.ends_with("familie") || word.ends_with("family");
}

bool isGroupWord(std::string_view word) {
    return isOneOf(word, "group class key code type category gruppe groupe grupo gruppo grupa groep");
}

bool isSetupWord(std::string_view word) {
    return ((termsOfWord(word) | termsOfCompound(word)) & term::setup) != 0;
}

bool isWaitWord(std::string_view word) {
    return isOneOf(word, "wait waits waiting lag wartezeit liegezeit übergangszeit warten attente espera "
                         "attesa wachttijd väntetid oczekiwanie čekání ожидание");
}

bool isUnattendedProcess(std::string_view word) {
    return isOneOf(word, "cooling cool cooldown drying dry curing cure resting transport transfer transit "
                         "move travel abkühlen abkühlzeit kühlzeit trocknen trocknung trockenzeit "
                         "trocknungszeit aushärtezeit transportzeit séchage refroidissement secado "
                         "enfriamiento transporte asciugatura raffreddamento trasporto droogtijd");
}

/// Without the words that `isKey` accepts, and those that name no stage either.
template <typename Test>
std::string restOfTitle(const Title& title, std::uint32_t neutral, Test isKey) {
    std::string rest;
    for (const std::string& word : title.words) {
        const bool isNeutral = (termsOfWord(word) & (neutral | term::filler)) != 0 ||
                               isOneOf(word, "after nach après tras dopo down") ||
                               (title.unit && timeUnitNamed(word));
        rest += isNeutral || isKey(word) ? "" : word;
    }
    return rest + title.digits;
}

} // namespace

std::optional<std::string> subjectOfFamily(const Title& title) {
    const bool isSetupGroup =
        std::ranges::any_of(title.words, isSetupWord) && std::ranges::any_of(title.words, isGroupWord);
    if ((!isSetupGroup && std::ranges::none_of(title.words, isFamilyWord)) || title.unit ||
        title.has(term::duration | term::unit | term::quantity | term::money)) {
        return std::nullopt;
    }
    return restOfTitle(title, term::job | term::task | term::name | term::number, [](std::string_view word) {
        return isFamilyWord(word) || isSetupWord(word) || isGroupWord(word);
    });
}

std::optional<std::string> subjectOfWait(const Title& title, bool countsProcesses) {
    const auto isKey = [&](std::string_view word) {
        return isWaitWord(word) || (countsProcesses && isUnattendedProcess(word));
    };
    if (std::ranges::none_of(title.words, isKey) || title.basis != Basis::Task || !title.measure.empty() ||
        title.has(term::money | term::total | term::date | term::quantity) ||
        title.hasWord("before vor avant antes max maximum actual avg average")) {
        return std::nullopt;
    }
    return restOfTitle(title, term::duration, isKey);
}

bool speaksOfChangeovers(const Title& title) {
    return std::ranges::any_of(title.words,
                               [](const std::string& word) {
                                   return isSetupWord(word) || word.starts_with("changeover") ||
                                          word.starts_with("umrüst") || word.ends_with("wechsel") ||
                                          isOneOf(word, "wechselzeit wechselzeiten changement cambio");
                               }) ||
           title.letters.starts_with("changeover") || title.letters.ends_with("colourchange") ||
           title.letters.ends_with("colorchange");
}

bool isFromWord(std::string_view word) {
    return isOneOf(word, "from previous prev predecessor preceding von vorgänger de desde da van från fra od "
                         "z из с от");
}

bool isToWord(std::string_view word) {
    return isOneOf(word,
                   "to next successor following nach auf zu nachfolger à a vers hacia para naar till til "
                   "do na в на");
}

bool namesFirstTask(std::string_view label) {
    const Title title(label.starts_with('(') && label.ends_with(')') ? label.substr(1, label.size() - 2)
                                                                     : label);
    return label.empty() || isDash(label) ||
           (!title.isNumbered() &&
            isOneOf(title.letters,
                    "start first firsttask firstjob beforefirst beforefirsttask beforethefirsttask "
                    "beforefirstjob beforethefirstjob atstart startup initial initialsetup none idle empty "
                    "clean anfang beginn leer grundzustand début inicio inizio"));
}

std::optional<StageFact> stageFactOf(const Title& title) {
    if (title.has(term::money)) {
        return std::nullopt;
    }
    if (subjectOfFamily(title) || isOneOf(title.letters, "changeoverby changeoverdependson")) {
        return StageFact::FamilyField;
    }
    if (speaksOfChangeovers(title) && !title.has(term::crew)) {
        return StageFact::Changeover;
    }
    if (title.hasWord("shift shifts schicht schichten schichtzeiten arbeitszeit arbeitszeiten turno turnos "
                      "turni horaires horario") ||
        isOneOf(title.letters, "workinghours openinghours workhours")) {
        return StageFact::Shifts;
    }
    if (title.hasWord("speed geschwindigkeit leistungsgrad vitesse velocidad velocidade velocità snelheid")) {
        return StageFact::Speed;
    }
    return subjectOfWait(title, true) == "" ? std::optional(StageFact::Wait) : std::nullopt;
}

} // namespace cdads
