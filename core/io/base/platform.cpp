#include "core/io/base/platform.h"

#include <linux/limits.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <charconv>
#include <clocale>
#include <memory>
#include <optional>

namespace cdads::platform {
namespace {

/// Such names are links into the process's folder of descriptors. Opening one would start the file anew.
std::optional<int> descriptorNamedBy(std::filesystem::path path) {
    namespace fs = std::filesystem;
    constexpr int mostLinks = 40;
    std::error_code failure;
    for (int links = 0; links < mostLinks; ++links) {
        if (fs::equivalent(path.parent_path(), "/dev/fd", failure)) {
            const std::string name = path.filename().string();
            int descriptor = 0;
            const auto [end, error] = std::from_chars(name.data(), name.data() + name.size(), descriptor);
            return error == std::errc() && *end == '\0' ? std::optional(descriptor) : std::nullopt;
        }
        const fs::path target = fs::read_symlink(path, failure);
        if (failure) {
            break;
        }
        path = path.parent_path() / target;
    }
    return std::nullopt;
}

/// Access lists are extended attributes too.
bool copyExtendedAttributes(int descriptor, const char* from) {
    constexpr const char* accessList = "system.posix_acl_access";
    // A new file inherits its folder's list, which the old one may not have.
    fremovexattr(descriptor, accessList);
    std::string names(XATTR_LIST_MAX, '\0');
    names.resize(std::max<ssize_t>(0, listxattr(from, names.data(), names.size())));
    std::string value(XATTR_SIZE_MAX, '\0');
    for (std::size_t at = 0; at < names.size(); at = names.find('\0', at) + 1) {
        const ssize_t size = getxattr(from, &names[at], value.data(), value.size());
        const bool isCopied = size >= 0 && fsetxattr(descriptor, &names[at], value.data(), size, 0) == 0;
        if (!isCopied && std::string_view(&names[at]) == accessList) {
            return false;
        }
    }
    return true;
}

} // namespace

bool syncToDisk(std::FILE* file) {
    return fsync(fileno(file)) == 0;
}

bool isTerminal(std::FILE* file) {
    return isatty(fileno(file)) == 1;
}

bool namesOpenDescriptor(const std::filesystem::path& path) {
    return descriptorNamedBy(path).has_value();
}

std::FILE* continueDescriptor(const std::filesystem::path& path) {
    const int copy = dup(descriptorNamedBy(path).value_or(-1));
    std::FILE* file = copy < 0 ? nullptr : fdopen(copy, "wb");
    if (file == nullptr && copy >= 0) {
        close(copy);
    }
    return file;
}

bool takeOverAttributes(std::FILE* file, const std::filesystem::path& from) {
    struct stat old {};
    struct stat own {};
    if (stat(from.c_str(), &old) != 0 || fstat(fileno(file), &own) != 0) {
        return false;
    }
    const bool isOwned = (old.st_uid == own.st_uid && old.st_gid == own.st_gid) ||
                         fchown(fileno(file), old.st_uid, old.st_gid) == 0;
    // Some file systems have no permissions to keep.
    fchmod(fileno(file), old.st_mode & ALLPERMS);
    return isOwned && copyExtendedAttributes(fileno(file), from.c_str());
}

void withDecimalPoint(const std::function<void()>& work) {
    static auto* const plain = newlocale(LC_ALL_MASK, "C", nullptr);
    const std::unique_ptr<std::remove_pointer_t<locale_t>, decltype(&uselocale)> restorer(uselocale(plain),
                                                                                          uselocale);
    work();
}

} // namespace cdads::platform
