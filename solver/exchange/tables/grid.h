// Rows of cells, as a spreadsheet holds them.
#pragma once

#include "solver/support/text.h"

#include <optional>
#include <string>
#include <vector>

namespace platecrack {

constexpr std::size_t mostGridBytes = 20'000'000;     ///< Of a file, or of pasted text.
constexpr std::size_t mostUnpackedBytes = 60'000'000; ///< Of all that is read from an xlsx file.
constexpr std::size_t mostGridRows = 100'000;
constexpr std::size_t mostGridColumns = 256;
constexpr std::size_t mostGridCells = 2'000'000;

/// A number, or text. Numbers in a text file arrive as text, since their meaning depends on the other cells.
struct GridCell {
    GridCell() = default;
    GridCell(std::string words) : text(std::move(words)) {}
    GridCell(const char* words) : text(words) {}
    GridCell(double value) : number(value) {}

    bool isEmpty() const { return !number && text.empty(); }
    /// The text, or the number in the fewest digits that give it back.
    std::string shown() const;
    /// The same for a message or a preview.
    Text described() const;

    /// A date or a time, which is no measured number, whatever the sheet stores for it.
    static GridCell date();

    std::string text;
    std::optional<double> number;
};

using GridRow = std::vector<GridCell>;

struct Grid {
    std::string name; ///< Of the sheet.
    std::vector<GridRow> rows;
    char separator = 0; ///< Of the text that it was read from.
    /// What an instrument's block of settings says.
    char decimalSign = 0;
    std::optional<std::size_t> headerRow{};
    std::size_t hiddenLines = 0; ///< Rows and columns of a sheet that were hidden, and are left empty.

    /// An empty cell beyond the ends.
    const GridCell& at(std::size_t row, std::size_t column) const;
    std::size_t width() const;
};

/// "A" for 0, "AA" for 26.
std::string columnLetters(std::size_t column);
/// "B3" for row 2, column 1.
std::string cellAddress(std::size_t row, std::size_t column);

/// Fills grids cell by cell, and throws InputError as soon as they pass a limit.
class GridFiller {
public:
    explicit GridFiller(std::string place) : place_(std::move(place)) {}
    void put(Grid& grid, std::size_t row, std::size_t column, GridCell cell);

private:
    std::string place_;
    std::size_t cells_ = 0;
    std::size_t bytes_ = 0;
};

} // namespace platecrack
