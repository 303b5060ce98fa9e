// The length scale ℓ against the plate and its materials. In the cohesive model it is only a resolution.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

/// The largest ℓ in mm that still draws cracks much thinner than the plate, in any model.
double largestLengthScaleFor(const Case& plate, const Outline& outline);

/// The largest ℓ in mm at which the cohesive law holds, in every material, at every temperature that the plate can
/// reach, and at the top of the scatter.
double cohesiveLengthBound(const Case& plate);

/// Gives a cohesive case its ℓ, or reduces the given one to the bound and returns a doubt that says so. The case must
/// have no problems.
std::optional<Problem> settleLengthScale(Case& plate, const Outline& outline);

} // namespace platecrack
