// Tells the cracks of a model from the seams between pieces that were never joined.
#pragma once

#include "solver/exchange/drawings/parts.h"

namespace platecrack {

/// For each slit, whether it is one of a chain that cuts the part in two.
std::vector<bool> findSeams(const std::vector<NetworkEdge>& slits, const EdgeNetwork& network, const DrawnPart& part,
                            double tolerance, Effort& effort);

} // namespace platecrack
