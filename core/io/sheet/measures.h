#pragma once

#include <string_view>

/// Numbers that are no times: money, lengths, masses and the like.
namespace cdads {

/// A currency or a physical unit, such as "EUR", "mm", "°C" or "kg".
bool isUnitOfMeasure(std::string_view word);

/// The number at the front of "20 pcs" or "1.200,5 kg"; empty if the text begins with none.
std::string_view leadingNumber(std::string_view text);

/// Such as "12 kg", "$ 4.50" or "98%".
bool isMeasurement(std::string_view text);

/// Such as "#REF!", or a formula that was never calculated.
bool isCellError(std::string_view text);

} // namespace cdads
