// The last stage of an import: the numbers of columns whose meaning is settled.
#pragma once

#include "solver/exchange/tables/table_import.h"

namespace platecrack {

/// Fills the tables of the result from its layout and rows, or adds obstacles.
void readColumns(const Grid& grid, const TableChoices& choices, TableImport& result);

} // namespace platecrack
