#include "solver/engine/simulation/plate_rim.h"

namespace platecrack {

PlateRim::PlateRim(const Mesh& mesh, const std::vector<int>& mirrorCurves) : mesh_(mesh), edges_(mesh.boundary()) {
    std::erase_if(edges_,
                  [&](const Mesh::BoundaryEdge& edge) { return std::ranges::count(mirrorCurves, edge.curve) > 0; });
}

PlateRim::Nearest PlateRim::nearest(Point point) const {
    double least = infinity;
    Point along;
    for (const Mesh::BoundaryEdge& edge : edges_) {
        const Point gap = point - nearestOnSegment(point, mesh_.nodes[edge.from], mesh_.nodes[edge.to]);
        if (dot(gap, gap) < least) {
            least = dot(gap, gap);
            along = mesh_.nodes[edge.to] - mesh_.nodes[edge.from];
        }
    }
    return edges_.empty() ? Nearest{} : Nearest{std::sqrt(least), unit(along)};
}

} // namespace platecrack
