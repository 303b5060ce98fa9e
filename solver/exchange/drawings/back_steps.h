// The bosses and recesses on the back of a solid plate. Call this from a GmshJob.
#pragma once

#include "solver/exchange/drawings/gmsh_entities.h"

namespace platecrack {

struct BackStep {
    std::string name; ///< For its region.
    double thickness = 0;
    double area = 0;
    GmshTags faces{}; ///< Its flat top or floor.
};

/// A solid as it is cut parallel to a plane.
struct SlicedSolid {
    std::vector<double> levels;   ///< The heights above the plane at which edges end, rising.
    std::vector<double> sections; ///< The area of the cut between each two.
    double area = 0;              ///< Of its silhouette.
    double thickness = 0;         ///< Of the plate.
};

/// The sliding face is the end of the solid that is more nearly flat. Without one there are no steps.
std::vector<BackStep> stepsOnTheBack(const GmshTags& faces, const SpatialPlane& plane, const SlicedSolid& solid);

} // namespace platecrack
