// What stops a run with a gate, a boss or a recess.
#pragma once

#include "solver/case/model/case.h"
#include "solver/support/errors.h"

namespace platecrack {

std::vector<Problem> problemsOfGate(const Case& plate, const Outline& outline);
std::vector<Problem> problemsOfThickness(const Case& plate);

} // namespace platecrack
