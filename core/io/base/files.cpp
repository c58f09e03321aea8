#include "core/io/base/files.h"

#include "core/io/base/numbers.h"
#include "core/io/base/platform.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"

#include <fmt/core.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <random>
#include <utility>

namespace cdads {
namespace {

namespace fs = std::filesystem;

struct FileCloser {
    void operator()(std::FILE* file) const { static_cast<void>(std::fclose(file)); }
};
using OpenFile = std::unique_ptr<std::FILE, FileCloser>;

void throwUnless(bool succeeded) {
    if (!succeeded) {
        throw std::system_error(errno, std::generic_category());
    }
}

OpenFile openFile(const fs::path& path, const char* mode) {
    OpenFile file(std::fopen(path.string().c_str(), mode));
    throwUnless(file != nullptr);
    return file;
}

template <typename Action>
auto reportingFailure(const fs::path& path, std::string_view verb, Action action) {
    try {
        return action();
    } catch (const std::system_error& error) {
        throw InputError(fmt::format("cannot {} the file: {}", verb, error.code().message()), 0,
                         path.string());
    }
}

void writeAll(std::FILE* file, std::string_view content) {
    throwUnless(std::fwrite(content.data(), 1, content.size(), file) == content.size() &&
                std::fflush(file) == 0);
}

/// Stops soon after `most` bytes, since a pipe does not tell its size beforehand.
std::string readUpTo(const fs::path& path, std::size_t most) {
    const OpenFile file = openFile(path, "rb");
    std::string bytes;
    std::array<char, 65'536> chunk{};
    while (const std::size_t count =
               bytes.size() > most ? 0 : std::fread(chunk.data(), 1, chunk.size(), file.get())) {
        bytes.append(chunk.data(), count);
    }
    throwUnless(std::ferror(file.get()) == 0);
    return bytes;
}

/// A device or a pipe, which must be written to and not replaced.
bool isStream(const fs::path& path) {
    return fs::is_other(fs::status(path));
}

/// A new file beside the target, which disappears again unless it takes the target's place.
class Replacement {
public:
    /// Links are followed, so that they still lead to the file afterwards.
    explicit Replacement(const fs::path& target)
        : target_(fs::weakly_canonical(target)),
          temporary_(target_.parent_path() / fmt::format(".cdads-{:08x}.tmp", std::random_device()())) {
        if (fs::exists(target_)) {
            openFile(target_, "r+b"); // Renaming would succeed even over a read-only file.
        }
        file_ = openFile(temporary_, "wbx");
    }
    Replacement(const Replacement&) = delete;
    Replacement& operator=(const Replacement&) = delete;

    ~Replacement() {
        std::error_code alreadyRenamed;
        fs::remove(temporary_, alreadyRenamed);
    }

    void commit(std::string_view content) {
        const bool keepsIdentity =
            !fs::exists(target_) ||
            (platform::takeOverAttributes(file_.get(), target_) && fs::hard_link_count(target_) == 1);
        if (keepsIdentity) {
            fillTemporary(content);
            fs::rename(temporary_, target_);
        } else {
            overwriteInPlace(content);
        }
    }

private:
    void fillTemporary(std::string_view content) {
        writeAll(file_.get(), content);
        throwUnless(platform::syncToDisk(file_.get()));
        throwUnless(std::fclose(file_.release()) == 0);
    }

    void overwriteTarget(std::string_view content) const {
        const OpenFile file = openFile(target_, "r+b");
        writeAll(file.get(), content);
        fs::resize_file(target_, content.size());
        throwUnless(platform::syncToDisk(file.get()));
    }

    /// The old content is on disk in the temporary file meanwhile, so even a power cut loses nothing.
    void overwriteInPlace(std::string_view content) {
        const std::string old = readUpTo(target_, SIZE_MAX);
        fillTemporary(old);
        try {
            overwriteTarget(content);
        } catch (const std::system_error&) {
            restore(old);
            throw;
        }
    }

    void restore(std::string_view old) {
        try {
            overwriteTarget(old);
        } catch (const std::system_error& error) {
            throw InputError(fmt::format("cannot write the file: {}; its old content is in {}",
                                         error.code().message(), std::exchange(temporary_, {}).string()),
                             0, target_.string());
        }
    }

    fs::path target_;
    fs::path temporary_;
    OpenFile file_;
};

} // namespace

std::string readFile(const fs::path& path) {
    std::string bytes = reportingFailure(path, "read", [&] { return readUpTo(path, limits::fileBytes); });
    if (bytes.size() > limits::fileBytes) {
        throw InputError(fmt::format("the file is larger than the limit of {} MB", limits::fileMegabytes), 0,
                         path.string());
    }
    return bytes;
}

void writeFile(const fs::path& path, std::string_view content) {
    reportingFailure(path, "write", [&] {
        if (platform::namesOpenDescriptor(path)) {
            const OpenFile file(platform::continueDescriptor(path));
            throwUnless(file != nullptr);
            writeAll(file.get(), content);
        } else if (isStream(path)) {
            writeAll(openFile(path, "wb").get(), content);
        } else {
            Replacement(path).commit(content);
        }
    });
}

void requireWritable(const fs::path& path) {
    reportingFailure(path, "write", [&] {
        if (!platform::namesOpenDescriptor(path) && !isStream(path)) {
            const Replacement trial(path);
        }
    });
}

bool isSameFile(const fs::path& one, const fs::path& other) {
    std::error_code absent;
    return fs::equivalent(one, other, absent);
}

bool hasExtension(const fs::path& path, std::string_view extension) {
    return equalsIgnoringCase(path.extension().string(), extension);
}

} // namespace cdads
