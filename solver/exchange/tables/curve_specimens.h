// A file that holds the curves of several specimens, one below the other.
#pragma once

#include "solver/exchange/tables/table_import.h"

namespace platecrack {

/// Keeps the rows of the chosen specimen, or asks for one. They are known by a column of names, or by starting afresh.
void chooseSpecimen(const Grid& grid, const TableChoices& choices, TableImport& result);

} // namespace platecrack
