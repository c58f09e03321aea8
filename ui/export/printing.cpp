#include "ui/export/printing.h"

#include "core/model/input_error.h"

#include <QPrintEngine>
#include <QPrinter>

namespace cdads::ui {
namespace {

/// Qt's dialog gives a range such as "2-3, 5" both to the application and to CUPS, which would then take
/// pages 2 and 3 of the three that we send. Qt has no public name for the key of CUPS's options, which are a
/// list of names and values. Other engines return nothing for it. Returns the range that it has taken out.
std::optional<QString> withdrawRangeFromCups(QPrinter& printer) {
    constexpr auto cupsOptions = static_cast<QPrintEngine::PrintEnginePropertyKey>(0xfe00);
    QStringList options = printer.printEngine()->property(cupsOptions).toStringList();
    for (qsizetype name = 0; name + 1 < options.size(); name += 2) {
        if (options[name] == "page-ranges") {
            const QString range = options[name + 1];
            options.remove(name, 2);
            printer.printEngine()->setProperty(cupsOptions, options);
            return range;
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<int> takePageSequence(QPrinter& printer, int pageCount) {
    QPageRanges wanted = printer.printRange() == QPrinter::PageRange ? printer.pageRanges() : QPageRanges();
    if (const std::optional<QString> range = withdrawRangeFromCups(printer)) {
        wanted = QPageRanges::fromString(*range);
        if (wanted.isEmpty()) {
            throw InputError("the pages to print must be given as in 2-3,5");
        }
    }
    const int copies = printer.supportsMultipleCopies() ? 1 : printer.copyCount();
    const int sets = printer.collateCopies() ? copies : 1;
    std::vector<int> sequence;
    for (int set = 0; set < sets; ++set) {
        for (int page = 0; page < pageCount; ++page) {
            if (wanted.isEmpty() || wanted.contains(page + 1)) {
                sequence.insert(sequence.end(), copies / sets, page);
            }
        }
    }
    if (printer.pageOrder() == QPrinter::LastPageFirst) {
        std::ranges::reverse(sequence);
    }
    return sequence;
}

void printPages(QPrinter& printer, Pages& pages) {
    const std::vector<int> sequence = takePageSequence(printer, pages.count());
    if (sequence.empty()) {
        throw InputError("you asked for page " + printer.pageRanges().toString().toStdString() +
                         ", but the last page is " + std::to_string(pages.count()));
    }
    if (!paintPages(printer, pages, sequence)) {
        throw InputError("the printer or its file cannot be written to");
    }
    // The dialog of Qt 6.4 refuses every list of pages unless the printer has a range already. A preview
    // always comes before it.
    if (printer.printRange() == QPrinter::AllPages) {
        printer.setFromTo(1, pages.count());
    }
}

} // namespace cdads::ui
