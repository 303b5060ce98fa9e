// The quality setting, as factors on the other settings.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

/// The case with its sizes, steps and tolerances scaled for its quality, which is then Standard.
Case withQualityApplied(Case plate);

} // namespace platecrack
