// The real edges of a meshed plate, symmetry lines left out, and how far a point lies from them.
#pragma once

#include "solver/engine/mesh/mesh.h"

namespace platecrack {

class PlateRim {
public:
    struct Nearest {
        double distance = infinity;
        Point along{}; ///< The unit tangent of the edge, with the plate to its left.
    };

    PlateRim(const Mesh& mesh, const std::vector<int>& mirrorCurves);

    const std::vector<Mesh::BoundaryEdge>& edges() const { return edges_; }
    Nearest nearest(Point point) const;

private:
    const Mesh& mesh_;
    std::vector<Mesh::BoundaryEdge> edges_;
};

} // namespace platecrack
