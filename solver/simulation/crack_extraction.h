// Finds the cracks in a damage field: the bands of d > 0.9 that are longer than 5ℓ.
#pragma once

#include "solver/physics/state.h"
#include "solver/simulation/crack.h"

namespace platecrack {

/// In the order of their onset. A band that ran into another's side, a branch, and bands that meet at an edge of the
/// plate are separate cracks.
std::vector<Crack> extractCracks(const Mesh& mesh, const std::vector<double>& damage,
                                 const std::vector<Breaking>& breaking, double lengthScale);

} // namespace platecrack
