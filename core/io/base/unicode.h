#pragma once

#include <string>
#include <string_view>

/// UTF-8 text that people would call the same. Anything that is not UTF-8 comes back as it is.
namespace cdads {

/// Of one code point.
std::string lowerCaseLetter(std::string_view letter);

/// Equal for names that differ only in letter case, width, the encoding of accents, blanks or a final point.
std::string spellingKey(std::string_view name);

/// "１．５" as "1.5"; empty for text that is not made of full-width digits and marks alone.
std::string narrowedNumber(std::string_view text);

} // namespace cdads
