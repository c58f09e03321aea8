#pragma once

#include "core/model/interruption.h"
#include "ui/document/solution.h"
#include "ui/style/colouring.h"
#include "ui/style/inquiry.h"

#include <QImage>

#include <filesystem>

/// The chart as a file or a picture. None of it needs a display or the window's thread.
namespace cdads::ui {

/// The plan's own name, or else that of its file.
QString chartTitle(const Instance& instance, const QString& fileName);

/// Throws InputError now if writeChartFile() would, as far as that can be known before a long solve.
void requireChartWritable(const std::filesystem::path& path);

/// Writes .pdf, .svg or .png by the extension, and returns notes for the user. Throws InputError; the old
/// file is then whole.
std::vector<std::string> writeChartFile(const std::filesystem::path& path, const Solution& solution,
                                        const QString& title, const Colouring& colouring = {},
                                        const Interruption& interruption = {}, Inquiry inquiry = {});

QImage chartImage(const Solution& solution, const QString& title, const Colouring& colouring = {},
                  Inquiry inquiry = {});

} // namespace cdads::ui
