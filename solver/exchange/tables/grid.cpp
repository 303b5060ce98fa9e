#include "solver/exchange/tables/grid.h"

#include "solver/support/errors.h"

#include <fmt/format.h>

namespace platecrack {

GridCell GridCell::date() {
    return {"(date)"};
}

Text GridCell::described() const {
    return text == date().text ? Text::tr("a date or a time") : shown();
}

std::string GridCell::shown() const {
    return number ? fmt::format("{}", *number == 0 ? 0.0 : *number) : text;
}

const GridCell& Grid::at(std::size_t row, std::size_t column) const {
    static const GridCell empty;
    return row < rows.size() && column < rows[row].size() ? rows[row][column] : empty;
}

std::size_t Grid::width() const {
    std::size_t widest = 0;
    for (const GridRow& row : rows)
        widest = std::max(widest, row.size());
    return widest;
}

std::string columnLetters(std::size_t column) {
    return (column < 26 ? "" : columnLetters(column / 26 - 1)) + static_cast<char>('A' + column % 26);
}

std::string cellAddress(std::size_t row, std::size_t column) {
    return columnLetters(column) + std::to_string(row + 1);
}

void GridFiller::put(Grid& grid, std::size_t row, std::size_t column, GridCell cell) {
    if (cell.isEmpty())
        return;
    if (row < mostGridRows && column < mostGridColumns) {
        const std::size_t filled = row < grid.rows.size() ? grid.rows[row].size() : 0;
        cells_ += std::max(row + 1, grid.rows.size()) - grid.rows.size() + std::max(column + 1, filled) - filled;
        bytes_ += cell.text.size();
    }
    if (row >= mostGridRows || column >= mostGridColumns || cells_ > mostGridCells || bytes_ > mostUnpackedBytes)
        throw InputError({},
                         Text::tr("The table is too large: the limits are %1 rows, %2 columns and %3 cells. Copy the "
                                  "part that you need into a file of its own.")
                             .with(double{mostGridRows}, double{mostGridColumns}, double{mostGridCells}),
                         place_);
    grid.rows.resize(std::max(grid.rows.size(), row + 1));
    grid.rows[row].resize(std::max(grid.rows[row].size(), column + 1));
    grid.rows[row][column] = std::move(cell);
}

} // namespace platecrack
