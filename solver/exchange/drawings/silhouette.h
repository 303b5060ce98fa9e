// The shadow that a solid casts along its thickness: its outline at its widest, and the holes that go right through.
#pragma once

#include "solver/exchange/drawings/back_steps.h"

#include <optional>

namespace platecrack {

/// Faces that share a plane.
struct FlatSide {
    SpatialPlane plane;
    double area = 0;
    GmshTags faces{};
};

struct Silhouette {
    GmshTags faces; ///< In one plane. They are added to Gmsh's model, unless they are those of the side.
    SolidBody body; ///< Without its box.
    std::vector<BackStep> steps{};
};

/// The solid is OpenCASCADE's, and was sewn across gaps up to this wide. Nothing if it cannot be cut. Call it from a
/// GmshJob.
std::optional<Silhouette> silhouetteOf(int solid, const FlatSide& side, double gap);

} // namespace platecrack
