#pragma once

#include <vector>

namespace cdads::ui {

class Lesson;

/// The lessons in the order of the lecture. The caller owns them.
std::vector<Lesson*> makeCourse();

} // namespace cdads::ui
