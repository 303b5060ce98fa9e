// The cells that hold the heat: one at each node of a mesh, or in a layered plate one at each of its levels.
#pragma once

#include "solver/engine/physics/state.h"

namespace platecrack {

/// A cell's index is node × levels + level. Volumes and areas are for each mm of the plate's thickness.
struct HeatCells {
    /// The state's mesh is this one or a refinement of it. Without depths there is one level.
    HeatCells(MeshPointer ownMesh, const State& state, std::vector<double> levelDepths, double plateThickness);

    int count() const { return static_cast<int>(volumes.size()); }
    bool isLayered() const { return levels > 1; }
    /// The share of the plate's thickness that a level stands for in a triangle.
    double slab(int triangle, int level) const { return slabs[levelCounts[triangle] * levels + level]; }

    MeshPointer mesh;
    std::vector<double> depths;
    double thickness;
    int levels;
    std::vector<int> levelCounts; ///< Of each triangle.
    std::vector<double> slabs;    ///< For each count of levels.
    std::vector<double> volumes;  ///< Zero below the back of the plate.
    /// Those triangles of which nothing is left.
    std::vector<char> isLost;
};

} // namespace platecrack
