// The tables of a material as one sheet, which the import reads back.
#pragma once

#include "solver/case/model/material.h"
#include "solver/exchange/tables/grid.h"

namespace platecrack {

/// A header, and a row for each temperature that any property has. A constant stands at the stress-free temperature.
Grid propertyGrid(const Material& material);

} // namespace platecrack
