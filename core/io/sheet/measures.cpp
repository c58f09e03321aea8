#include "core/io/sheet/measures.h"

#include "core/io/base/languages.h"
#include "core/io/base/numbers.h"
#include "core/io/base/unicode.h"
#include "core/io/sheet/stored_value.h"

#include <algorithm>

namespace cdads {

bool isUnitOfMeasure(std::string_view word) {
    static const std::vector<std::string_view> symbols = splitAt(
        "% mm cm dm m km μm um inch ft m2 m3 cm2 cm3 mm2 qm mg g kg t lb lbs oz ml cl l hl ltr gal °c °f ° "
        "bar psi mpa kw kwh kn nm rpm gsm dpi pcs pc ea stk st szt ks pz uds мм см м кг шт л",
        ' ');
    const std::string key = spellingKey(word);
    return std::ranges::count(symbols, key) > 0 || (!key.empty() && !parseTimeUnit(word) && isCurrency(word));
}

std::string_view leadingNumber(std::string_view text) {
    const std::string_view run = text.substr(0, text.find_first_not_of("0123456789.,' "));
    return run.substr(0, run.find_last_of("0123456789") + 1);
}

bool isMeasurement(std::string_view text) {
    const std::size_t first = text.find_first_of("0123456789");
    if (constexpr std::size_t longest = 30; first == std::string_view::npos || text.size() > longest) {
        return false;
    }
    const std::string_view after = trimmed(text.substr(first + leadingNumber(text.substr(first)).size()));
    return first == 0 ? isUnitOfMeasure(after) : after.empty() && isCurrency(trimmed(text.substr(0, first)));
}

bool isCellError(std::string_view text) {
    // Spreadsheets translate these: "#BEZUG!", "#NV", "#¡REF!".
    const bool isCapitals = text.size() > 2 && std::ranges::none_of(text, [](char letter) {
                                return (letter >= 'a' && letter <= 'z') || letter == ' ';
                            });
    const bool isMarked = text.ends_with('!') || text.ends_with('?') || text.starts_with("#N/") ||
                          text == "#NV" || text.starts_with("###");
    return (text.starts_with('#') && isCapitals && isMarked) || text.starts_with("Err:") ||
           text == formulaWithoutValue;
}

} // namespace cdads
