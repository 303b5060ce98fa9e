// The thick plate as prisms, which are quadratic in the plane and through the thickness.
#pragma once

#include "solver/case/model/case.h"
#include "solver/engine/mesh/mesh.h"

#include <stop_token>

namespace platecrack {

/// A prism's nodes are its triangle's six points, at its top, its middle and its bottom.
struct PrismMesh {
    /// The case has a thickness. Throws InputError if the mesh would pass the limit, and Interrupted.
    PrismMesh(const Case& plate, const Outline& outline, const std::stop_token& stop);

    int nodeAt(int point, int level) const { return firstNodes[point] + level; }
    int nodeCount() const { return firstNodes.back(); }
    double thicknessOf(int triangle) const { return depths[layerCounts[triangle]]; }

    MeshPointer plan;
    std::vector<Point> points; ///< The plan's nodes, and then the middles of its sides.
    /// Of each triangle: its corners, and the middles of the sides opposite them.
    std::vector<std::array<int, 6>> trianglePoints;
    std::vector<double> depths;   ///< At which the layers begin and end.
    std::vector<int> layerCounts; ///< Of each triangle.
    std::vector<int> firstNodes;  ///< Of each point, and the count of all.
};

/// The shape functions of a triangle's six points at a place in it, and their gradients.
struct QuadraticShape {
    QuadraticShape(const Mesh::Shape& linear, const std::array<double, 3>& weights);

    std::array<double, 6> values{};
    std::array<Point, 6> gradients;
};

/// The three places of Gauss's rule in a triangle.
constexpr std::array<std::array<double, 3>, 3> gaussPlaces{
    {{2.0 / 3, 1.0 / 6, 1.0 / 6}, {1.0 / 6, 2.0 / 3, 1.0 / 6}, {1.0 / 6, 1.0 / 6, 2.0 / 3}}};

/// The shape functions through a layer, at a share of its height, and their slopes against that share.
inline std::array<double, 3> layerShape(double x) {
    return {(1 - x) * (1 - 2 * x), 4 * x * (1 - x), x * (2 * x - 1)};
}
inline std::array<double, 3> layerSlopes(double x) {
    return {4 * x - 3, 4 - 8 * x, 4 * x - 1};
}

} // namespace platecrack
