#include "core/io/base/encoding.h"

#include "core/model/input_error.h"

#include <iconv.h>
#include <uchardet.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <optional>

namespace cdads {
namespace {

/// Nothing if the bytes are not valid in that encoding.
std::optional<std::string> toUtf8(std::string_view bytes, const std::string& encoding) {
    if (encoding == "UTF-8") {
        return isUtf8(bytes) ? std::optional<std::string>(bytes) : std::nullopt;
    }
    iconv_t converter = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        return std::nullopt;
    }
    const std::unique_ptr<void, decltype(&iconv_close)> closer(converter, iconv_close);
    std::string text;
    std::array<char, 16'384> chunk{};
    char* input = const_cast<char*>(bytes.data()); // iconv only reads it
    for (std::size_t inputLeft = bytes.size(); inputLeft > 0;) {
        char* output = chunk.data();
        std::size_t room = chunk.size();
        if (iconv(converter, &input, &inputLeft, &output, &room) == static_cast<std::size_t>(-1) &&
            errno != E2BIG) {
            return std::nullopt;
        }
        text.append(chunk.data(), output);
    }
    // iconv lets code points beyond Unicode through.
    return isUtf8(text) ? std::optional(std::move(text)) : std::nullopt;
}

/// The encoding that a byte-order mark, or the zero bytes of a first ASCII letter, give away.
std::optional<std::string> markedEncoding(std::string_view bytes) {
    using namespace std::string_view_literals;
    constexpr std::array marks{std::pair{"\xFF\xFE\0\0"sv, "UTF-32LE"},
                               std::pair{"\0\0\xFE\xFF"sv, "UTF-32BE"}, std::pair{"\xFF\xFE"sv, "UTF-16LE"},
                               std::pair{"\xFE\xFF"sv, "UTF-16BE"}, std::pair{"\xEF\xBB\xBF"sv, "UTF-8"}};
    for (const auto& [mark, encoding] : marks) {
        if (bytes.starts_with(mark)) {
            return encoding;
        }
    }
    if (bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0')) {
        return bytes[0] == '\0' ? "UTF-16BE" : "UTF-16LE";
    }
    return std::nullopt;
}

bool isForeign(char byte) {
    return static_cast<unsigned char>(byte) > 127;
}

/// The length of the UTF-8 letter at the start, or 0 if there is no valid one.
std::size_t letterLength(std::string_view bytes) {
    utf8proc_int32_t code = 0;
    const auto* start = reinterpret_cast<const utf8proc_uint8_t*>(bytes.data());
    return isForeign(bytes.front())
               ? std::max<utf8proc_ssize_t>(0, utf8proc_iterate(start, std::ssize(bytes), &code))
               : 1;
}

/// With a few accents among numbers the detector has nothing to go by. These are the usual letters and signs
/// of Western Europe, which other alphabets would only hit by chance, and then many in a row.
bool looksWestern(std::string_view bytes) {
    constexpr std::string_view usual =
        "\xC4\xD6\xDC\xE4\xF6\xFC\xDF\xC9\xE9\xE8\xEA\xEB\xE0\xE1\xE2\xE3\xE7\xED\xEE"
        "\xEF\xF1\xF3\xF4\xF5\xFA\xFB\xC5\xE5\xD8\xF8\xE6\xC1\xC7\xD1\xD3\xB0\xB2\xB5"
        "\xBA\xD7\xA0\x80\x92\x96";
    int inARow = 0;
    for (const char byte : bytes) {
        inARow = isForeign(byte) ? inARow + 1 : 0;
        if (inARow > 2 || (inARow > 0 && usual.find(byte) == std::string_view::npos)) {
            return false;
        }
    }
    return true;
}

/// The detector gives up on circled digits. Other encodings seldom pass for CP932 with so many kana.
bool looksJapanese(std::string_view bytes) {
    const std::string text = toUtf8(bytes, "CP932").value_or("");
    const auto lettersFrom = [&](std::string_view start) {
        std::ptrdiff_t count = 0;
        for (std::size_t at = text.find(start); at != std::string::npos; at = text.find(start, at + 1)) {
            ++count;
        }
        return count;
    };
    const std::ptrdiff_t kana = lettersFrom("\xE3\x81") + lettersFrom("\xE3\x82") + lettersFrom("\xE3\x83");
    return kana > 2 && 5 * 3 * kana > std::ranges::count_if(text, isForeign);
}

std::string guessEncoding(std::string_view bytes) {
    if (looksWestern(bytes)) {
        return "WINDOWS-1252";
    }
    if (looksJapanese(bytes)) {
        return "CP932";
    }
    // The detector is slow, and only text around the first foreign letters helps it.
    const std::ptrdiff_t foreign = std::ranges::find_if(bytes, isForeign) - bytes.begin();
    const std::string_view sample = bytes.substr(std::max<std::ptrdiff_t>(0, foreign - 1024), 65'536);
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.data(), sample.size());
    uchardet_data_end(detector.get());
    const std::string guess = uchardet_get_charset(detector.get());
    // Windows has its own, larger form of each of these standards, such as one with circled digits.
    constexpr std::array<std::pair<std::string_view, std::string_view>, 6> ofWindows{
        {{"", "WINDOWS-1252"},
         {"UTF-8", "WINDOWS-1252"},
         {"ISO-8859-1", "WINDOWS-1252"},
         {"SHIFT_JIS", "CP932"},
         {"EUC-KR", "CP949"},
         {"GB2312", "GB18030"}}};
    const auto* known = std::ranges::find(ofWindows, guess, [](const auto& entry) { return entry.first; });
    return known != ofWindows.end() ? std::string(known->second) : guess;
}

int lineAt(std::string_view text, std::size_t position) {
    return 1 + static_cast<int>(std::ranges::count(text.substr(0, position), '\n'));
}

/// Reading UTF-8 with one damaged letter in a guessed encoding would garble all the others.
void refuseDamagedUtf8(std::string_view bytes) {
    const auto leadingOnes = [&](std::size_t at) {
        return at < bytes.size() ? std::countl_one(static_cast<unsigned char>(bytes[at])) : 0;
    };
    std::size_t wholeLetters = 0;
    std::size_t strayBytes = 0;
    std::size_t firstStray = 0;
    for (std::size_t at = 0; at < bytes.size();) {
        const int announced = leadingOnes(at);
        int length = 1;
        while (length < announced && leadingOnes(at + length) == 1) {
            ++length;
        }
        if (announced > 1 && letterLength(bytes.substr(at)) > 0) {
            ++wholeLetters;
        } else if (announced > 0 && strayBytes++ == 0) {
            firstStray = at;
        }
        at += length;
    }
    if (strayBytes > 0 && wholeLetters > strayBytes) {
        throw InputError("found a damaged letter in a file that is otherwise UTF-8; retype it",
                         lineAt(bytes, firstStray));
    }
}

std::optional<std::string> decodeAnyEncoding(std::string_view bytes, Notes& notes) {
    const std::optional<std::string> marked = markedEncoding(bytes);
    if (std::optional<std::string> text = toUtf8(bytes, marked.value_or("UTF-8"));
        text || (marked && marked != "UTF-8")) {
        return text;
    }
    if (bytes.find('\0') != std::string_view::npos) {
        return std::nullopt;
    }
    refuseDamagedUtf8(bytes);
    if (marked) {
        return std::nullopt;
    }
    const std::string guess = guessEncoding(bytes);
    std::optional<std::string> text = toUtf8(bytes, guess);
    if (!text) {
        throw InputError("the file is not UTF-8, and not " + guess +
                         " either; save it as UTF-8, or name its encoding with --encoding");
    }
    notes.add(0, "the file is not UTF-8 and was read as " + guess +
                     "; if names look wrong, save it as UTF-8 or name its encoding (--encoding)");
    return text;
}

std::string withPlainLineEnds(std::string text) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size();) {
        if (text[i] != '\r') {
            text[kept++] = text[i++];
            continue;
        }
        // Returns before a line feed are one line end with it. Otherwise each ends a line, even an empty one.
        const std::size_t end = std::min(text.find_first_not_of('\r', i), text.size());
        const std::size_t lines = text[end] == '\n' ? 0 : end - i;
        text.replace(kept, lines, lines, '\n');
        kept += lines;
        i = end;
    }
    text.resize(kept);
    return text;
}

} // namespace

bool isUtf8(std::string_view bytes) {
    while (!bytes.empty()) {
        const std::size_t length = letterLength(bytes);
        if (length == 0) {
            return false;
        }
        bytes.remove_prefix(length);
    }
    return true;
}

std::string decodeText(std::string_view bytes, Notes& notes) {
    return decodeTextAs({}, bytes, notes);
}

std::string decodeTextAs(const std::string& encoding, std::string_view bytes, Notes& notes) {
    std::optional<std::string> text =
        encoding.empty() ? decodeAnyEncoding(bytes, notes) : toUtf8(bytes, encoding);
    if (!text && !encoding.empty()) {
        throw InputError("the file cannot be read as " + inQuotes(encoding) +
                         "; expected its encoding, such as UTF-8 or windows-1250");
    }
    if (!text || text->find('\0') != std::string::npos) {
        throw InputError(
            "this is not a text file, or it is damaged; expected a table, JSON or a plain-text instance",
            text ? lineAt(*text, text->find('\0')) : 0);
    }
    constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
    std::size_t start = 0;
    while (std::string_view(*text).substr(start).starts_with(byteOrderMark)) {
        start += byteOrderMark.size();
    }
    text->erase(0, start);
    if (text->ends_with('\x1A')) { // DOS editors end a file with Ctrl-Z.
        text->pop_back();
    }
    return withPlainLineEnds(std::move(*text));
}

} // namespace cdads
