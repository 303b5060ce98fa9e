// The verdict on a run, from what its summary holds.
#pragma once

#include "solver/results/store/summary.h"

namespace platecrack {

Verdict judgeRun(const Case& plate, const Outline& outline, const Summary& summary,
                 const std::optional<ClosestCall>& closest);

/// Whether the stored verdict is missing, was made without a look at broken material, near misses and ℓ, or trusts a
/// draft.
bool needsJudging(const Summary& summary);

/// The widest of all, in mm. Absent if the cracks were stored without their openings, or there are none.
std::optional<double> widestOpening(const std::vector<Crack>& cracks);

/// Whether any stress of the run was more than rounding.
bool isStressed(const Summary& summary);

} // namespace platecrack
