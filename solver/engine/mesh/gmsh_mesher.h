// Meshes an outline with Gmsh.
#pragma once

#include "solver/case/model/size_field.h"
#include "solver/engine/mesh/triangulation.h"

#include <map>
#include <stop_token>

namespace platecrack {

struct RawMesh : Triangulation {
    /// The outline curve of each side that lies on one, by the side's nodes in rising order.
    std::map<std::pair<int, int>, int> sideCurves;
};

/// Slits are sides of the mesh, not yet cut open. Throws InputError or Interrupted.
RawMesh triangulate(const Outline& outline, const SizeField& sizes, const std::stop_token& stop);

} // namespace platecrack
