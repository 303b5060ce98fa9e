// Where the mesh is too coarse for the damage that it holds or is about to hold.
#pragma once

#include "solver/mesh/bisection.h"
#include "solver/model/case.h"
#include "solver/physics/state.h"

namespace platecrack {

/// With a = max(d, 2ℓH / (1 + 2ℓH)): the crack size where a > 0.4 and twice that where a > 0.3, with margins of
/// 1.5ℓ and 3ℓ. A triangle within 1.2 times its size is left alone.
std::vector<RefinementRequest> refinementRequests(const Case& plate, const State& state);

} // namespace platecrack
