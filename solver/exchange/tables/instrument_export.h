// The exports of Netzsch's and TA's instruments, which put a block of settings before their columns.
#pragma once

#include "solver/exchange/tables/grid.h"

namespace platecrack {

/// Leaves a plain header above plain rows, each in its place, and notes in the grid what the settings say.
void unwrapInstrumentExport(Grid& grid);

/// In mm, from a line such as "SAMPLE LENGTH /mm: 25" or "L0 = 25 mm" among the first rows.
std::optional<double> specimenLengthIn(const Grid& grid, std::size_t rows);

} // namespace platecrack
