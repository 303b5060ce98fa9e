#include "solver/engine/simulation/plate_rim.h"

namespace platecrack {

PlateRim::PlateRim(const State& state, const std::vector<int>& mirrorCurves)
    : mesh_(*state.mesh), isOnRim_(mesh_.nodes.size()) {
    for (int t = 0; t < mesh_.triangleCount(); ++t) {
        for (int k = 0; k < 3 && !state.points[t].isFreed; ++k) {
            const int other = mesh_.neighbours[t][k];
            if (other < 0 ? std::ranges::count(mirrorCurves, Topology::boundarySide(other)) > 0
                          : !state.points[other].isFreed)
                continue;
            const Side& side =
                sides_.emplace_back(Side{mesh_.triangles[t][(k + 1) % 3], mesh_.triangles[t][(k + 2) % 3], other >= 0});
            isOnRim_[side.from] = isOnRim_[side.to] = 1;
        }
    }
}

PlateRim::Nearest PlateRim::nearest(Point point) const {
    const auto squaredGap = [&](const Side& side) {
        const Point gap = point - nearestOnSegment(point, mesh_.nodes[side.from], mesh_.nodes[side.to]);
        return dot(gap, gap);
    };
    const Side* nearest = nullptr;
    double least = infinity;
    for (const Side& side : sides_)
        if (const double gap = squaredGap(side); gap < least)
            std::tie(nearest, least) = std::pair(&side, gap);
    if (nearest == nullptr)
        return {};
    return {std::sqrt(least), unit(mesh_.nodes[nearest->to] - mesh_.nodes[nearest->from]), nearest->isBehindChip};
}

double PlateRim::distanceToChips(Point point) const {
    double least = infinity;
    for (const Side& side : sides_)
        if (side.isBehindChip)
            least = std::min(least, distanceToSegment(point, mesh_.nodes[side.from], mesh_.nodes[side.to]));
    return least;
}

} // namespace platecrack
