// Sorts the closed loops of a drawing into parts and their holes.
#pragma once

#include "solver/exchange/drawings/edge_network.h"
#include "solver/exchange/drawings/loop_role.h"

namespace platecrack {

struct Ring {
    std::vector<int> edges;
    Box box{};
    int parent = -1; ///< The smallest ring round it.
    int depth = 0;
};

/// The largest comes first. A ring that crosses another counts as lying in it, so that the check of the part fails.
std::vector<Ring> findRings(const EdgeNetwork& network, Effort& effort);

/// The rings that may be the outline of a part. A hole with loops inside is one too, since it may be the plate within
/// a sheet's frame.
std::vector<std::size_t> likelyOutlines(const std::vector<Ring>& rings);

/// Unless the user says otherwise, a ring that lies in the plate's material is a hole. One that holds a chosen hole or
/// region is left out, as the edge of a boss is.
std::vector<LoopRole> rolesOf(const std::vector<Ring>& rings, std::size_t outline, const LoopRoles& chosen);

struct DrawnPart {
    std::vector<std::vector<int>> loops; ///< Edges of the network. The outer loop comes first.
    Box box;
};

} // namespace platecrack
