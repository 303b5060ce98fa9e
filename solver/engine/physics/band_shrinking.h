// Shrinks the band onto the cold plate, before the plate goes into its frame.
#pragma once

#include "solver/case/model/case.h"
#include "solver/engine/physics/state.h"

#include <stop_token>

namespace platecrack {

/// Fixtures, gaps and displacements then count from the squeezed shape. Throws NotConverged or Interrupted.
void shrinkBandOn(State& state, const Case& plate, const Outline& outline, const std::stop_token& stop);

} // namespace platecrack
