// Takes the outline of the large flat face of each body in Gmsh's model.
#pragma once

#include "solver/exchange/drawings/drawing.h"

namespace platecrack {

/// In the x-y plane; bodies that would cover each other lie side by side. A model without faces gives its curves.
/// OpenCASCADE knows the areas of its faces; others go by their size. Call it from a GmshJob.
std::vector<Shape> largeFaceShapes(bool hasAreas);

} // namespace platecrack
