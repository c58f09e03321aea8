#pragma once

#include "core/model/interruption.h"
#include "ui/document/solution.h"
#include "ui/style/colouring.h"

#include <QImage>

#include <filesystem>

class QPagedPaintDevice;

/// The chart as a file, a picture or printed pages. None of it needs a display or the window's thread.
namespace cdads::ui {

/// The plan's own name, or else that of its file.
QString chartTitle(const Instance& instance, const QString& fileName);

/// Throws InputError now if writeChartFile() would, as far as that can be known before a long solve.
void requireChartWritable(const std::filesystem::path& path);

/// Writes .pdf, .svg or .png by the extension, and returns notes for the user. Throws InputError; the old
/// file is then whole.
std::vector<std::string> writeChartFile(const std::filesystem::path& path, const Solution& solution,
                                        const QString& title, const ColourKey& key = {},
                                        const Interruption& interruption = {});

QImage chartImage(const Solution& solution, const QString& title, const ColourKey& key = {});

/// Paints the pages that the device's page ranges ask for. False if it cannot be painted on.
bool printChart(QPagedPaintDevice& device, const Solution& solution, const QString& title,
                const ColourKey& key = {});

} // namespace cdads::ui
