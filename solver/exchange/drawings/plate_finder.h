// Finds the loops among loose edges, and makes a sketch of those that are the plate.
#pragma once

#include "solver/exchange/drawings/loose_edges.h"
#include "solver/exchange/drawings/plate_import.h"

namespace platecrack {

constexpr std::size_t mostImportProblems = 20;

/// To so many digits.
double roundedUp(double value, int digits);

/// Fills in the plate's geometry, and adds its problems and notes. Throws InputError or Interrupted.
void findPlate(LooseEdges loose, const ImportChoices& choices, Effort& effort, ImportedPlate& plate);

} // namespace platecrack
