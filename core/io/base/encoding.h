#pragma once

#include "core/io/base/notes.h"

#include <string>
#include <string_view>

namespace cdads {

/// A text file's bytes as UTF-8 with "\n" line ends. A byte-order mark decides first, then strict UTF-8,
/// and only then a guess, which is noted. Throws InputError for what is not text.
std::string decodeText(std::string_view bytes, Notes& notes);

/// The same for a file whose encoding the user has named, such as "windows-1250". Empty: as above.
std::string decodeTextAs(const std::string& encoding, std::string_view bytes, Notes& notes);

bool isUtf8(std::string_view bytes);

} // namespace cdads
