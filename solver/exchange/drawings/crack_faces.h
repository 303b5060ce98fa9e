// Finds the cracks in a model or a mesh, whose two faces are edges of their own at the same place.
#pragma once

#include "solver/exchange/drawings/drawing.h"

namespace platecrack {

/// Each such pair of edges becomes a slit, with the groups of both. A curved pair becomes a chain of slits.
std::vector<Shape> withSlits(const std::vector<Shape>& shapes);

} // namespace platecrack
