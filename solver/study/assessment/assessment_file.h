// assessment.json, for other programs. PlateCrack itself works the figures out again from the runs.
#pragma once

#include "solver/study/assessment/assessment.h"

namespace platecrack {

constexpr int assessmentFormat = 1;

/// Nothing in it depends on where, when or in which language the plates were run.
std::string toJson(const Assessment& assessment);

} // namespace platecrack
