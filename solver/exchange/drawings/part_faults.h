// Says in the terms of a drawing, which has no ids, why a part is not a plate.
#pragma once

#include "solver/exchange/drawings/parts.h"
#include "solver/support/errors.h"

namespace platecrack {

/// The places where more than two of the part's edges meet.
std::vector<Problem> branchesOf(const EdgeNetwork& network, const DrawnPart& part);

/// Rewords a problem of checkOutline() to tell a bow tie from a hole across the edge.
Problem explainFault(Problem problem, const EdgeNetwork& network, const DrawnPart& part, double tolerance);

} // namespace platecrack
