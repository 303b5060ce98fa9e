// Finds what makes no sense in how the bore, the path and the conditions lie on the plate.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

/// A bore so large that the rest of the outline lies within it.
std::optional<Problem> faultOfBore(const Case& plate, const Outline& outline);

/// These two need a case without problems.
std::optional<Problem> doubtAboutPath(const Case& plate, const Outline& outline);
/// That doubt, clamps with nothing opposite, and edges that seem to have lost their heating or cooling.
std::vector<Problem> doubtsAboutLayout(const Case& plate, const Outline& outline);

} // namespace platecrack
