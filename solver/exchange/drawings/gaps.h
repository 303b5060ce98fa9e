// Finds the places where a loop almost closes, and closes them.
#pragma once

#include "solver/exchange/drawings/edge_network.h"

namespace platecrack {

struct Gap {
    std::array<int, 2> ends; ///< Vertices
    double width = 0;
    Point middle;
};

/// Pairs of free ends that are near each other beside the length of their chains, and that would complete a loop.
/// Any pair within the given width counts as near.
std::vector<Gap> findGaps(const EdgeNetwork& network, double width, Effort& effort);

/// Two lines are lengthened or shortened to their corner if that is near. Otherwise a new line spans the gap.
void closeGaps(EdgeNetwork& network, const std::vector<Gap>& gaps);

} // namespace platecrack
