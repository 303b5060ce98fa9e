// Rows that sum up other rows, such as "Mean" and "Std dev", and so are no measurements.
#pragma once

#include "solver/exchange/tables/table_import.h"

namespace platecrack {

bool namesStatistic(const GridCell& cell);

/// Takes them out of the rows to read, with a note. They are known by their names, or by their numbers. Means stay
/// where the table has nothing else. Asks about a strength that may be no specimen's.
void leaveOutStatistics(const Grid& grid, const TableChoices& choices, TableImport& result);

} // namespace platecrack
