// Takes the outline of each body in Gmsh's model: the silhouette of a solid, or the rim of a flat sheet.
#pragma once

#include "solver/exchange/drawings/drawing.h"

namespace platecrack {

/// In the x-y plane; bodies that would cover each other lie side by side. A model without faces gives its curves.
/// Only a model that is all OpenCASCADE's has areas and silhouettes; in another, the faces go by their size, and a
/// solid gives its largest flat side, as do faces that close into none. Call it from a GmshJob.
Drawing outlinesOfModel();

} // namespace platecrack
