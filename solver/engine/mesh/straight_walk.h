// The triangles that a straight line meets, one after another.
#pragma once

#include "solver/engine/mesh/mesh.h"

#include <utility>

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
    Point place = mesh.centre(t);
    double travelled = 0;
    for (int previous = -1; t >= 0 && travelled < reach;) {
        double way = infinity;
        int exit = 0;
        for (int k = 0; k < 3; ++k) {
            const Point gradient = mesh.shape(t).gradients[k];
            const double approach = dot(gradient, direction);
            if (approach >= 0 || (previous >= 0 && mesh.neighbours[t][k] == previous))
                continue;
            if (const double toSide = dot(gradient, mesh.nodes[mesh.triangles[t][(k + 1) % 3]] - place) / approach;
                toSide < way) {
                way = toSide;
                exit = k;
            }
        }
        if (way == infinity || !visit(Crossing{t, travelled, std::min(way, reach - travelled), exit}))
            return;
        place += direction * way;
        travelled += std::max(way, 1e-3 * std::sqrt(mesh.shape(t).area));
        previous = std::exchange(t, mesh.neighbours[t][exit]);
    }
}

} // namespace platecrack
