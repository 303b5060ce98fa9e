// Tells the specimens of a series of repeated tests from the rows that sum them up, whatever these are called.
#pragma once

#include "solver/exchange/tables/table_import.h"

namespace platecrack {

struct RepeatedTests {
    std::set<std::size_t> summaries; ///< Rows that follow from the numbers of the specimens, or stand among such.
    /// Rows of strengths whose label or value is unlike the specimens', each with the column that shows it.
    std::map<std::size_t, std::size_t> strangers;
};

/// Among the rows to read. Some are known to be statistics by their names.
RepeatedTests sortOutRepeatedTests(const Grid& grid, const TableImport& found, const std::set<std::size_t>& named);

} // namespace platecrack
