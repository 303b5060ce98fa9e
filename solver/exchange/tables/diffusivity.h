// From what a laser flash measures to the conductivity.
#pragma once

#include "solver/exchange/tables/table_import.h"

namespace platecrack {

/// Turns a diffusivity into the conductivity, once the density and the specific heat have been read.
void deriveConductivity(const TableChoices& choices, TableImport& result);

} // namespace platecrack
