// Finds the places where curves fail to join, cross, or come so close that the mesh suffers.
#pragma once

#include "solver/case/model/curve.h"
#include "solver/support/errors.h"

namespace platecrack {

/// End 2 c is the start of curve c, and end 2 c + 1 its finish. Gives for each end the one other end at its place.
/// Where there is none, or more than one, it gives -1 and adds a problem.
std::vector<int> matchEnds(const std::vector<Curve>& curves, double tolerance, std::vector<Problem>& problems);

/// Crossings and contacts are problems. Gaps narrower than the width and needle-sharp corners are slivers.
void findContacts(const std::vector<Curve>& curves, double tolerance, double sliverWidth,
                  std::vector<Problem>& problems, std::vector<Problem>& slivers);

} // namespace platecrack
