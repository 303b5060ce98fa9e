// The shadow that a solid casts along its thickness: its outline at its widest, and the holes that go right through.
#pragma once

#include "solver/exchange/drawings/gmsh_entities.h"

namespace platecrack {

struct Silhouette {
    GmshTags faces; ///< In one plane. They are added to Gmsh's model, unless the solid has them itself.
    SolidBody body; ///< Without its box.
};

/// The solid is OpenCASCADE's, and the faces are those of its largest flat side. Call it from a GmshJob.
Silhouette silhouetteOf(int solid, const GmshTags& side, const SpatialPlane& plane);

} // namespace platecrack
