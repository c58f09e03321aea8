#include "core/io/table/cell_blocks.h"

#include <algorithm>
#include <map>

namespace cdads {
namespace {

using CellSpots = std::span<CellAddress>;

CellRange boundsOfSpots(std::span<const CellAddress> spots) {
    const auto [top, bottom] = std::ranges::minmax(spots, {}, &CellAddress::row);
    const auto [left, right] = std::ranges::minmax(spots, {}, &CellAddress::column);
    return {{top.row, left.column}, {bottom.row, right.column}};
}

/// Cuts along empty rows and along empty columns in turn.
// NOLINTNEXTLINE(misc-no-recursion): `cutsLeft` bounds the depth.
void cutAtGaps(CellSpots spots, int cutsLeft, std::vector<CellRange>& ranges) {
    const auto side = cutsLeft % 2 == 1 ? &CellAddress::row : &CellAddress::column;
    const CellRange bounds = boundsOfSpots(spots);
    const auto lines = static_cast<std::size_t>(bounds.last.*side - bounds.first.*side) + 1;
    if (cutsLeft == 0) {
        ranges.push_back(bounds);
        return;
    }
    // Most tables have no gap, and then need no sorting.
    std::vector<bool> isUsed(lines <= spots.size() ? lines : 0);
    for (const CellAddress& spot : isUsed.empty() ? CellSpots() : spots) {
        isUsed[spot.*side - bounds.first.*side] = true;
    }
    if (!isUsed.empty() && std::ranges::count(isUsed, false) == 0) {
        cutAtGaps(spots, cutsLeft - 1, ranges);
        return;
    }
    std::ranges::stable_sort(spots, {}, side);
    for (std::size_t begin = 0, end = 1; begin < spots.size(); ++end) {
        if (end == spots.size() || spots[end].*side > spots[end - 1].*side + 1) {
            cutAtGaps(spots.subspan(begin, end - begin), cutsLeft - 1, ranges);
            begin = end;
        }
    }
}

std::vector<CellAddress> spotsOfSheet(const Sheet& sheet) {
    std::vector<CellAddress> spots;
    spots.reserve(sheet.cells().size());
    std::ranges::transform(sheet.cells(), std::back_inserter(spots), &Sheet::Cell::address);
    return spots;
}

CellBlock blockWithCaptions(const Sheet& sheet, const CellRange& range) {
    constexpr std::size_t mostCaptions = 4;
    CellBlock block{&sheet, range};
    while (block.rows() > 1 && block.captions.size() < mostCaptions) {
        const std::span<const Sheet::Cell> cells = block.cellsInRow(0);
        // A lone heading over the second of two columns is that of a matrix.
        if (cells.size() > 1 || (block.columns() == 2 && block.text(0, 0).empty() && !cells.empty())) {
            break;
        }
        std::ranges::transform(cells, std::back_inserter(block.captions), &Sheet::Cell::address);
        ++block.range.first.row;
    }
    return block;
}

} // namespace

std::span<const Sheet::Cell> CellBlock::cellsInRow(int row) const {
    const std::span<const Sheet::Cell> cells = sheet->cells();
    return {std::ranges::lower_bound(cells, address(row, 0), {}, &Sheet::Cell::address),
            std::ranges::lower_bound(cells, address(row, columns()), {}, &Sheet::Cell::address)};
}

std::vector<CellBlock> findCellBlocks(const Sheet& sheet) {
    constexpr int cuts = 5;
    constexpr int captionReach = 3;
    std::vector<CellAddress> spots = spotsOfSheet(sheet);
    std::vector<CellRange> ranges;
    if (!spots.empty()) {
        cutAtGaps(spots, cuts, ranges);
    }
    std::vector<CellBlock> blocks;
    std::map<int, CellAddress> loneCells;
    for (const CellRange& range : ranges) {
        if (range.first == range.last) {
            loneCells[range.first.column] = range.first;
            continue;
        }
        CellBlock& block = blocks.emplace_back(blockWithCaptions(sheet, range));
        const auto above = loneCells.extract(range.first.column);
        if (!above.empty() && range.first.row - above.mapped().row <= captionReach) {
            block.captions.insert(block.captions.begin(), above.mapped());
        }
    }
    return blocks;
}

CellBlock wholeSheetBlock(const Sheet& sheet) {
    return blockWithCaptions(sheet, boundsOfSpots(spotsOfSheet(sheet)));
}

std::string describeCellOf(const Sheet& sheet, CellAddress cell) {
    return (sheet.name().empty() ? "" : "sheet " + inQuotes(sheet.name()) + ", ") + "cell " + cellName(cell);
}

std::string describeRangeOf(const Sheet& sheet, const CellRange& range) {
    return rangeName(range) + (sheet.name().empty() ? "" : " of sheet " + inQuotes(sheet.name()));
}

TableError faultInSheet(const Sheet& sheet, CellAddress cell, const std::string& cause, Remedy remedy) {
    return TableError(describeCellOf(sheet, cell) + ": " + cause, remedy);
}

} // namespace cdads
