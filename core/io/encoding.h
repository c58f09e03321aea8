#pragma once

#include "core/io/notes.h"

#include <string>
#include <string_view>

namespace cdads {

/// A text file's bytes as UTF-8 with "\n" line ends. A byte-order mark decides first, then strict UTF-8,
/// and only then a guess, which is noted. Throws InputError for what is not text.
std::string decodeText(std::string_view bytes, Notes& notes);

} // namespace cdads
