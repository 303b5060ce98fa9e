// Conforming refinement by longest-edge bisection (Rivara), which keeps the meshes nested.
#pragma once

#include "solver/case/model/outline.h"
#include "solver/engine/mesh/mesh.h"

namespace platecrack {

/// Asks for triangles no larger than a size, √(2 × area), within a margin of one triangle's centre.
struct RefinementRequest {
    int triangle;
    double size;
    double margin;
};

/// New nodes on a curved edge are put on the curve. Throws RunError past the limit on triangles.
MeshPointer refine(const Mesh& mesh, const Outline& outline, const std::vector<RefinementRequest>& requests);

} // namespace platecrack
