// The triangles that a straight line meets, one after another.
#pragma once

#include "solver/engine/mesh/mesh.h"

namespace platecrack {

/// Where a walk crosses one triangle.
struct Crossing {
    int triangle;
    double start;  ///< How far the walk has come.
    double length; ///< In this triangle.
    int exit;      ///< The corner opposite the side by which it leaves.
};

/// From the centre of a triangle along a unit vector, until the reach, the edge of the mesh, or a visit that
/// returns false.
template <class Visit>
void walkStraight(const Mesh& mesh, int t, Point direction, double reach, const Visit& visit) {
    const Point origin = mesh.centre(t);
    for (double travelled = 0; t >= 0 && travelled < reach;) {
        std::array<Point, 3> corners; // Along the walk, and to its left.
        for (int k = 0; k < 3; ++k) {
            const Point offset = mesh.nodes[mesh.triangles[t][k]] - origin;
            corners[k] = {dot(direction, offset), cross(direction, offset)};
        }
        // It leaves by the side that runs from its right to its left.
        const auto leavesBy = [&](int from, int to) {
            return static_cast<int>(corners[from].y <= 0) & static_cast<int>(corners[to].y > 0);
        };
        const int exit = leavesBy(2, 0) + 2 * leavesBy(0, 1);
        const Point right = corners[(exit + 1) % 3];
        const Point left = corners[(exit + 2) % 3];
        const double end = (right.x * left.y - left.x * right.y) / (left.y - right.y);
        if (!visit(Crossing{t, travelled, std::min(end, reach) - travelled, exit}))
            return;
        travelled = end;
        t = mesh.neighbours[t][exit];
    }
}

} // namespace platecrack
