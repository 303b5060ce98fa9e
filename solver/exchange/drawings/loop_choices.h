// Guesses what the loops of a drawing are, and keeps a user's choices from contradicting each other.
#pragma once

#include "solver/exchange/drawings/plate_import.h"

namespace platecrack {

/// Of two circles on one centre, the inner is the bore. The outer is the edge of a boss, unless it has about one of the
/// given diagonals, which are those of regions.
LoopRoles likelyRoles(const std::vector<DrawnLoop>& loops, const std::vector<double>& regionSizes);

/// A new outline starts afresh. A hole holds no other chosen loop, and lies in no other hole.
LoopRoles withRole(LoopRoles roles, const std::vector<DrawnLoop>& loops, std::size_t loop, LoopRole role);

/// The loop that passes nearest to the point, if one comes within reach.
std::optional<std::size_t> loopAt(const std::vector<DrawnLoop>& loops, Point point, double reach);

} // namespace platecrack
