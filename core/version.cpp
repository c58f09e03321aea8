#include "core/version.h"

namespace cdads {

std::string_view version() {
    return CDADS_VERSION;
}

} // namespace cdads
