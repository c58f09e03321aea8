#pragma once

#include "ui/export/paper.h"

class QPrinter;

namespace cdads::ui {

/// The pages to paint, counted from 0, for the range, the order and the copies that the print dialog has set.
/// Each of the three is applied once: it takes the range away from the print system, and leaves the copies to
/// one that can make them. Throws InputError for a range that cannot be read.
std::vector<int> takePageSequence(QPrinter& printer, int pageCount);

/// Throws InputError with the reason if nothing was printed.
void printPages(QPrinter& printer, Pages& pages);

} // namespace cdads::ui
