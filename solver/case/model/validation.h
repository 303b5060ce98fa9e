// Checks that the parts of a case fit together. The range of each single value is checked where it is read.
#pragma once

#include "solver/case/model/case.h"
#include "solver/support/errors.h"

namespace platecrack {

/// What stops the case from running.
std::vector<Problem> problemsOf(const Case& plate, const OutlineCheck& drawn);

/// Those that another on the same edge cancels, or that change too often to follow. The case must have no other
/// problems.
std::vector<Problem> conditionsThatCannotAct(const Case& plate, const Outline& outline);

/// Values of the materials that are probably in another unit. The case must have no problems.
std::vector<Problem> unusualProperties(const Case& plate);
/// Properties that may not mean what they did. The case must have no problems.
std::vector<Problem> doubtsAbout(const Case& plate);

/// A doubt if ℓ is too large for cracks to be thin beside the plate. The case must have no problems, and its ℓ.
std::optional<Problem> doubtAboutLengthScale(const Case& plate, const Outline& outline);

} // namespace platecrack
