#pragma once

#include "core/model/calendar.h"

#include <string>
#include <variant>
#include <vector>

namespace cdads {

/// Text that is ours and can be mistaken for nothing else, such as "7 x2" or "(J3)".
struct Verbatim {
    std::string text;
};

/// From 0 to 1.
struct Share {
    double value;
};

struct DateTime {
    Moment moment;
    /// The moment is the start of a day, which is written without a time.
    bool isWholeDay = false;
};

/// A plain string is the user's text, and stays text whatever it looks like.
using OutCell = std::variant<std::monostate, std::string, Verbatim, Decimal, Share, DateTime>;

/// A date with a calendar, and else the number.
inline OutCell timeCell(Decimal time, const std::optional<Calendar>& calendar, Edge edge) {
    const std::optional<Moment> moment = calendar ? calendar->momentAt(time, edge) : std::nullopt;
    return moment ? OutCell(DateTime{*moment}) : OutCell(time);
}

inline OutCell typedDateCell(TypedDate date, Edge edge) {
    return DateTime{date.moment - (date.isWholeDay && edge == Edge::End ? secondsPerDay : 0),
                    date.isWholeDay};
}

using OutRow = std::vector<OutCell>;

enum class RowStyle {
    Plain,
    Title,
    /// A label and its value.
    Fact,
    Header,
    /// The header that stays in view, and is printed on each page.
    MainHeader,
    /// With a line above it.
    FirstOfGroup,
    /// Set off from the rows below, such as the counts of processors.
    Shaded,
};

struct SheetSetup {
    std::string name;
    /// In letters.
    std::vector<double> columnWidths;
    /// Whether the main header offers to sort and filter.
    bool hasFilter = false;
};

/// Where a report goes, row by row. A text file has no use for sheets and styles.
class SheetWriter {
public:
    virtual ~SheetWriter() = default;

    virtual void beginSheet(const SheetSetup& /*setup*/) {}
    virtual void addRow(const OutRow& row, RowStyle style) = 0;
    /// The next row begins a printed page.
    virtual void breakPage() {}

    /// The bytes of the file. Throws InputError.
    virtual std::string finish() = 0;
};

} // namespace cdads
