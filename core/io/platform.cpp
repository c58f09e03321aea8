#include "core/io/platform.h"

#include <unistd.h>

namespace cdads::platform {

bool syncToDisk(std::FILE* file) {
    return fsync(fileno(file)) == 0;
}

bool isTerminal(std::FILE* file) {
    return isatty(fileno(file)) == 1;
}

} // namespace cdads::platform
