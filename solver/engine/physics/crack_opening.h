// How wide the cracks stand open: the strain of the cracks, summed along a line straight across their band.
#pragma once

#include "solver/case/model/case.h"
#include "solver/engine/physics/state.h"

namespace platecrack {

/// From this opening in mm, a cohesive band is a crack. It is the same for every grade, since air and steel pass
/// through a gap whatever its walls are made of.
constexpr double leastCrackOpening = 0.01;

/// In mm, at the nodes near the middle of a band, and zero elsewhere. A crack along a symmetry line counts whole.
std::vector<double> crackOpenings(const State& state, const Case& plate, const Outline& outline);

} // namespace platecrack
