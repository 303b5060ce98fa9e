// How the test of an imported curve was made: from the user's word, or else from the file's.
#pragma once

#include "solver/exchange/tables/table_import.h"

namespace platecrack {

/// Fills the setup of the result, once its curve is read. Asks for what would otherwise be a guess that changes the
/// fit.
void settleSetup(const Grid& grid, LabTest test, const TableChoices& choices, TableImport& result);

} // namespace platecrack
