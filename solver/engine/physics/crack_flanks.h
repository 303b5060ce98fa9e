// Keeps a cohesive crack one band wide.
//
// The flanks of a band stand for sound material, yet their damage makes them weak in tension. Where a crack bends or
// slides under compression they feel some, and would break layer after layer into a blob. So beside the ridge of a
// formed crack, damage grows only under the full strength. A crack that just opens hardly loads its flanks.
#pragma once

#include "solver/engine/physics/state.h"

namespace platecrack {

/// From 0 on a ridge of the damage, or far from one, to 1 in its flank. It looks along the triangle's greatest strain.
double flankShare(const State& state, int triangle, double lengthScale);

} // namespace platecrack
