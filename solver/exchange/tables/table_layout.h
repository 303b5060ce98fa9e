// Finds the header and the data in a sheet, among titles, units, empty rows and footnotes.
#pragma once

#include "solver/exchange/tables/column_header.h"
#include "solver/exchange/tables/grid.h"

namespace platecrack {

struct TableColumn {
    std::string header; ///< With the unit from the row below, if there is one.
    ColumnMeaning meaning;
    std::string unknownWord{}; ///< In the header. The meaning is in doubt until the user has confirmed it.
    bool hasValues = false;
};

struct TableLayout {
    std::vector<TableColumn> columns;
    std::size_t firstRow = 0; ///< Of the data.
    std::size_t endRow = 0;
    std::size_t headerRow = 0; ///< That of the names. Above it stand titles and settings.

    bool has(Quantity quantity) const;
    /// Whether it has the argument, and something that runs against it.
    bool relatesQuantities(Quantity argument) const;
};

/// The first of the quantities is the one that the others run against.
TableLayout findLayout(const Grid& grid, const std::vector<Quantity>& quantities);

} // namespace platecrack
