// Rows that sum up other rows, such as "Mean" and "Std dev", and so are no measurements.
#pragma once

#include "solver/exchange/tables/table_import.h"

namespace platecrack {

bool namesStatistic(const GridCell& cell);

/// Takes them out of the rows to read, with a note. Means stay where the table has nothing else.
void leaveOutStatistics(const Grid& grid, TableImport& result);

} // namespace platecrack
