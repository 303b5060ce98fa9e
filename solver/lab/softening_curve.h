// The stress that one cohesive crack in a bar carries as it opens: the model's own solution in one dimension.
#pragma once

#include "solver/case/model/settings.h"

#include <vector>

namespace platecrack {

/// x is the opening over Gf / ft, and y the stress over ft. It runs from (0, 1) to where the crack carries nothing, and
/// does not depend on ℓ.
std::vector<Point> softeningCurve(Softening softening);

} // namespace platecrack
