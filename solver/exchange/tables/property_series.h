// From the numbers of one column to a table of its property: the branch, the repeats, the conversion and the thinning.
#pragma once

#include "solver/exchange/tables/table_import.h"

namespace platecrack {

/// In the unit of the case.
struct SeriesEntry {
    double x = 0;
    double y = 0;
    std::size_t row = 0;
    std::optional<double> from{}; ///< Where the temperature is a range, such as 20-1000.
};

/// The entries are in the order of the file, and not empty. Adds to the tables or the obstacles of the result.
void takeProperty(const std::vector<SeriesEntry>& entries, std::size_t column, const TableChoices& choices,
                  TableImport& result);

} // namespace platecrack
