// Values that a run can take, but that were probably typed in another unit.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

/// Among the sizes, the conditions, the band and the materials. The case must have no problems.
std::vector<Problem> doubtsAboutUnits(const Case& plate, const Outline& outline);

} // namespace platecrack
