// Nodes and triangles alone: what a picture or a probe needs of a mesh.
#pragma once

#include "solver/support/point.h"

#include <array>
#include <vector>

namespace platecrack {

using Triangle = std::array<int, 3>; ///< Nodes, counter-clockwise.

struct Triangulation {
    std::vector<Point> nodes;
    std::vector<Triangle> triangles;

    int nodeCount() const { return static_cast<int>(nodes.size()); }
    int triangleCount() const { return static_cast<int>(triangles.size()); }

    Point centre(int triangle) const {
        const auto [a, b, c] = triangles[triangle];
        return (nodes[a] + nodes[b] + nodes[c]) * (1.0 / 3);
    }
    double twiceArea(int triangle) const {
        const auto [a, b, c] = triangles[triangle];
        return cross(nodes[b] - nodes[a], nodes[c] - nodes[a]);
    }
    /// The mean of a nodal field over a triangle.
    double mean(const std::vector<double>& nodal, int triangle) const {
        const auto [a, b, c] = triangles[triangle];
        return (nodal[a] + nodal[b] + nodal[c]) * (1.0 / 3);
    }
};

} // namespace platecrack
