// About how long a run will compute. It is a rule of thumb, which takes the plate to crack.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

/// The work that a run has done by a time, in no particular unit. Most of it goes into the first moments of each phase.
double workUpTo(const Case& plate, double time);

/// On two cores of a desktop computer.
double expectedSeconds(const Case& plate, const Outline& outline);

/// As in "about 3 minutes".
Text roughDuration(double seconds);

/// For a grade that needs so small an ℓ that its run takes minutes.
std::optional<Problem> doubtAboutCost(const Case& plate, const Outline& outline);

} // namespace platecrack
