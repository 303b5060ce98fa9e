// The limits on the size of a case's tables. A run or a study that is already stored is not held to them.
#pragma once

#include "solver/case/model/case.h"
#include "solver/support/errors.h"

namespace platecrack {

constexpr std::size_t mostPropertyRows = 10'000;
constexpr std::size_t mostStrengths = 200;

std::vector<Problem> problemsOfSize(const Case& plate);

} // namespace platecrack
