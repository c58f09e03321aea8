#pragma once

#include "ui/learn/drawing/slide.h"

#include <functional>

namespace cdads::ui {

/// A4, at 120 dots an inch.
inline constexpr QSize sheetSize(992, 1403);
inline constexpr int sheetResolution = 120;
inline constexpr ExcerptLimits fitsOnASheet{.jobs = 8, .stages = 4, .processors = 6};

using SheetPage = std::function<void(const Slide&)>;

/// Exercises on the shop, and then the same pages with the answers filled in. It solves the shop.
std::vector<SheetPage> exerciseSheet(const LessonShop& shop);

} // namespace cdads::ui
