// Follows each crack's opening from step to step, although the cracks are found anew in each.
#pragma once

#include "solver/engine/simulation/crack.h"
#include "solver/engine/simulation/crack_rule.h"

namespace platecrack {

/// A longer history is thinned, so that the summary of a long service stays small.
constexpr std::size_t mostHistoryPoints = 500;

/// Puts in front of each crack's history that of the earlier cracks which have become a part of it.
void inheritHistories(std::vector<Crack>& cracks, const std::vector<Crack>& earlier, const CrackRule& rule);

} // namespace platecrack
