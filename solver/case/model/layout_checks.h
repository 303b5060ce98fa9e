// Finds what makes no sense in how the bore, the path and the conditions lie on the plate.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

/// A bore so large that the rest of the outline lies within it.
std::optional<Problem> faultOfBore(const Case& plate, const Outline& outline);

/// A band or a clamp is all that loads the plate, though heat flow is on, so heating was presumably meant.
bool isOnlyMounted(const Case& plate);

/// These two need a case without problems.
std::optional<Problem> doubtAboutPath(const Case& plate, const Outline& outline);
/// That doubt, clamps with nothing opposite, and plates or edges that seem to have lost their heating or cooling.
std::vector<Problem> doubtsAboutLayout(const Case& plate, const Outline& outline);

} // namespace platecrack
