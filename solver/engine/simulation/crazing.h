// Finds the broken material that belongs to no crack: crazed rims and short marks.
#pragma once

#include "solver/engine/physics/state.h"
#include "solver/engine/simulation/crack.h"
#include "solver/engine/simulation/crack_rule.h"

namespace platecrack {

/// The longest first, and at most 100.
std::vector<Crazing> findCrazing(const State& state, const std::vector<Crack>& cracks, const CrackRule& rule);

CrazedFace findCrazedFace(const State& state, const Case& plate, const Outline& outline);

} // namespace platecrack
