// The heights above a plane at which a body changes. Call these from a GmshJob.
#pragma once

#include "solver/exchange/drawings/gmsh_entities.h"

namespace platecrack {

/// Those at which edges end, rising. Heights within the tolerance of the one before are the same.
std::vector<double> levelsOf(const GmshTags& faces, const SpatialPlane& plane, double tolerance);

/// Those at which a curved wall turns from leaning one way to the other, as in a rounded throat or a bulging side.
std::vector<double> waistsOf(const GmshTags& faces, const SpatialPlane& plane);

/// Whether each edge lies in the plane, lies in one other plane above or below, or stands square on both.
bool isExtruded(const GmshTags& faces, const SpatialPlane& plane);

} // namespace platecrack
