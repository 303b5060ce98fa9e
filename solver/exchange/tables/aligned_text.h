// Columns that are aligned with spaces, as older instruments write them.
#pragma once

#include "solver/exchange/tables/grid.h"

namespace platecrack {

/// Those in lines that hold several numbers with spaces between them, and nothing else.
int alignedNumbersIn(std::string_view text);

/// Throws InputError with the place, also for a row with a gap, since nothing shows which of its cells is empty.
Grid splitAligned(std::string_view text, const std::string& place);

} // namespace platecrack
