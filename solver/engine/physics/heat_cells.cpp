#include "solver/engine/physics/heat_cells.h"

#include "solver/case/model/levels.h"

namespace platecrack {

HeatCells::HeatCells(MeshPointer ownMesh, const State& state, std::vector<double> levelDepths, double plateThickness)
    : mesh(std::move(ownMesh)), depths(std::move(levelDepths)), thickness(plateThickness),
      levels(std::max(1, static_cast<int>(depths.size()))), levelCounts(mesh->triangles.size(), 1),
      slabs((levels + 1L) * levels, 1), volumes(mesh->nodes.size() * levels), isLost(mesh->triangles.size(), 1) {
    std::vector<int> ancestors(state.points.size());
    for (int t = 0; t < std::ssize(ancestors); ++t) {
        ancestors[t] = t < mesh->triangleCount() ? t : ancestors[state.mesh->triangleParents[t]];
        if (!state.points[t].isLost)
            isLost[ancestors[t]] = 0;
    }
    if (!isLayered()) {
        for (int node = 0; node < mesh->nodeCount(); ++node)
            volumes[node] = mesh->nodeArea(node);
        return;
    }
    for (int own = 0; own <= levels; ++own)
        for (int level = 0; level < levels; ++level)
            slabs[own * levels + level] = heightOfLevel(depths, level, own) / thickness;
    for (int t = 0; t < mesh->triangleCount(); ++t) {
        levelCounts[t] = state.points[t].levels;
        for (const int node : mesh->triangles[t])
            for (int level = 0; level < levels; ++level)
                volumes[node * levels + level] += mesh->shape(t).area / 3 * slab(t, level);
    }
}

} // namespace platecrack
