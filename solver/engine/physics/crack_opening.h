// How wide the cracks stand open: the strain of the cracks, summed along a line straight across their band.
#pragma once

#include "solver/case/model/case.h"
#include "solver/engine/physics/state.h"

namespace platecrack {

/// In mm, at the nodes near the middle of a band, and zero elsewhere. A crack along a symmetry line counts whole.
std::vector<double> crackOpenings(const State& state, const Case& plate, const Outline& outline);

} // namespace platecrack
