// Finds the columns of x and y in pasted or CSV text.
#pragma once

#include "solver/exchange/drawings/length_unit.h"
#include "solver/support/point.h"

namespace platecrack {

struct PointTable {
    /// The runs of rows between empty ones.
    std::vector<std::vector<Point>> blocks;
    LengthUnit unit{};
    Texts notes{};
};

/// Throws InputError that names the line.
PointTable readPointTable(std::string_view text, const std::string& source);

} // namespace platecrack
