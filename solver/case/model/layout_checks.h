// Finds what makes no sense in how the bore, the path and the conditions lie on the plate.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

/// A bore so large that the rest of the outline lies within it.
std::optional<Problem> faultOfBore(const Case& plate, const Outline& outline);

/// A band or a clamp is all that loads the plate, though heat flow is on, so heating was presumably meant.
bool isOnlyMounted(const Case& plate);

/// These need a case without problems.
std::optional<Problem> doubtAboutPath(const Case& plate, const Outline& outline);
/// Clamps with nothing opposite, and edges that seem to have lost their cooling.
std::vector<Problem> doubtsAboutConditions(const Case& plate, const Outline& outline);
/// All of those, and a plate that nothing heats.
std::vector<Problem> doubtsAboutLayout(const Case& plate, const Outline& outline);

} // namespace platecrack
