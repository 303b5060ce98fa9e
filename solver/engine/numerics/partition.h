// Divides a set of triangles in two along a short cut.
#pragma once

#include "solver/engine/mesh/triangulation.h"

#include <span>

namespace platecrack {

/// Reorders at least two triangles, and returns the size of the first part. Neither part is empty.
int partitionTriangles(const Triangulation& mesh, std::span<int> triangles);

} // namespace platecrack
