#include "core/io/base/table_source.h"

#include "core/io/base/files.h"
#include "core/io/base/fingerprint.h"

namespace cdads {

std::uint64_t fingerprintOfFiles(const std::vector<std::filesystem::path>& files) {
    return fingerprintOfFiles(files, readFile(files.front()));
}

std::uint64_t fingerprintOfFiles(const std::vector<std::filesystem::path>& files, std::string_view first) {
    Fingerprint print;
    print.add(first);
    for (std::size_t file = 1; file < files.size(); ++file) {
        print.add(readFile(files[file]));
    }
    return print.value();
}

} // namespace cdads
