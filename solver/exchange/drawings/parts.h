// Sorts the closed loops of a drawing into parts and their holes.
#pragma once

#include "solver/exchange/drawings/edge_network.h"

namespace platecrack {

struct DrawnPart {
    std::vector<std::vector<int>> loops; ///< Edges of the network. The outer loop comes first.
    Box box;
};

/// The largest comes first. A hole with loops inside is a part too, since it may be the plate within a sheet's frame.
/// Loops that cross belong to one part, whose check then fails.
std::vector<DrawnPart> findParts(const EdgeNetwork& network, Effort& effort);

} // namespace platecrack
