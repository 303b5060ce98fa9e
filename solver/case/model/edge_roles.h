// Which curves of the drawn part are the plate's outside, its bore and its other holes. A symmetry line is none of
// them.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

/// Indices of the outline's curves.
struct EdgeRoles {
    std::vector<int> outer;
    /// That of the throttling path, or without one the largest hole.
    std::vector<int> bore;
    /// Each of the other holes.
    std::vector<std::vector<int>> holes;
};

EdgeRoles edgeRolesOf(const Case& plate, const Outline& outline);

} // namespace platecrack
