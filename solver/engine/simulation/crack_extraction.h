// Finds the cracks among the broken nodes: the centre lines of the bands that are long enough.
#pragma once

#include "solver/engine/physics/state.h"
#include "solver/engine/simulation/crack.h"
#include "solver/engine/simulation/crack_rule.h"

namespace platecrack {

/// As they stand now, in the order of their onset, and without their openings. A band that ran into another's side,
/// a branch, and bands that meet at an edge of the plate are separate cracks.
std::vector<Crack> extractCracks(const State& state, const CrackRule& rule);

} // namespace platecrack
