#pragma once

#include "core/model/instance.h"

#include <string_view>
#include <vector>

namespace cdads::testing {

/// The first of the wishes, which is quick to check.
bool suitsTheBoundLesson(const Instance& instance);

/// What a shop of five jobs and two stages lacks to be the classroom example. It gives up after `most`.
std::vector<std::string_view> unmetClassroomWishes(const Instance& instance, std::size_t most = 100);

} // namespace cdads::testing
