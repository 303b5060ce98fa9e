// Reads the cells of an Excel workbook.
#pragma once

#include "solver/exchange/tables/grid.h"

namespace platecrack {

/// A grid for each visible sheet. Formulas give the value that was saved with them. Percentages and dates come as
/// text, since their stored number is not the one that the user sees. Hidden rows and columns are empty.
/// Throws InputError with the place.
std::vector<Grid> readXlsx(const std::string& bytes, const std::string& place);

} // namespace platecrack
