// A mesh of linear triangles with what the equations need of it. Once shared, it never changes.
#pragma once

#include "solver/case/model/settings.h"
#include "solver/engine/mesh/triangulation.h"

#include <cstdint>
#include <memory>
#include <span>

namespace platecrack {

/// Refinement only appends: a node keeps its number, and one half of a triangle keeps the triangle's.
struct Topology : Triangulation {
    /// Across the side opposite each corner: a triangle, or boundarySide() of an outline curve.
    std::vector<std::array<int, 3>> neighbours;
    /// The ends of the side that a node divides, and the triangle that a triangle was cut from; -1 at the start.
    std::vector<std::array<int, 2>> nodeParents;
    std::vector<int> triangleParents;

    /// Turns a curve's index into a neighbour, and back.
    static constexpr int boundarySide(int curve) { return -1 - curve; }
};

class Mesh : public Topology {
public:
    struct Shape {
        std::array<Point, 3> gradients; ///< Of each corner's shape function.
        double area;
    };
    /// The plate lies to its left.
    struct BoundaryEdge {
        int from;
        int to;
        int curve;
    };

    explicit Mesh(Topology topology, const Mesh* coarser = nullptr);

    /// Whether this mesh came from the other by one call of refine().
    bool follows(const Mesh& other) const { return coarserId_ == other.id_; }
    const Shape& shape(int triangle) const { return shapes_[triangle]; }
    /// A third of the area of the triangles at a node.
    double nodeArea(int node) const { return nodeAreas_[node]; }
    const std::vector<BoundaryEdge>& boundary() const { return boundary_; }

    /// The corners at a node, each as 3 × triangle + its place in the triangle.
    std::span<const int> corners(int node) const {
        return {corners_.data() + cornerStarts_[node], corners_.data() + cornerStarts_[node + 1]};
    }

    Point gradient(const std::vector<double>& nodal, int triangle) const {
        const auto [a, b, c] = triangles[triangle];
        const auto& gradients = shapes_[triangle].gradients;
        return gradients[0] * nodal[a] + gradients[1] * nodal[b] + gradients[2] * nodal[c];
    }

    /// The sum at a node of values given for every corner.
    template <class Value>
    Value gather(const std::vector<Value>& atCorners, int node) const {
        Value sum{};
        for (const int corner : corners(node))
            sum += atCorners[corner];
        return sum;
    }

    /// The area-weighted average at a node of value(triangle).
    template <class Value>
    double average(int node, const Value& value) const {
        double sum = 0;
        for (const int corner : corners(node))
            sum += shapes_[corner / 3].area * value(corner / 3);
        return sum / (3 * nodeAreas_[node]);
    }

private:
    std::uint64_t id_;
    std::uint64_t coarserId_;
    std::vector<Shape> shapes_;
    std::vector<double> nodeAreas_;
    std::vector<int> cornerStarts_;
    std::vector<int> corners_;
    std::vector<BoundaryEdge> boundary_;
};

using MeshPointer = std::shared_ptr<const Mesh>;

/// Extends a nodal field to a refinement of its mesh, where it is the same piecewise linear function.
template <class Value>
void interpolateNodes(const Mesh& fine, std::vector<Value>& field) {
    for (auto node = field.size(); node < fine.nodes.size(); ++node)
        field.push_back((field[fine.nodeParents[node][0]] + field[fine.nodeParents[node][1]]) * 0.5);
}

/// The same for a field with several levels at each node.
inline void interpolateLevels(const Mesh& fine, std::size_t levels, std::vector<double>& field) {
    for (std::size_t node = levels > 0 ? field.size() / levels : fine.nodes.size(); node < fine.nodes.size(); ++node)
        for (std::size_t level = 0; level < levels; ++level)
            field.push_back((field[fine.nodeParents[node][0] * levels + level] +
                             field[fine.nodeParents[node][1] * levels + level]) /
                            2);
}

/// Extends a field of one value for each triangle to a refinement of its mesh.
template <class Value>
void inheritTriangles(const Mesh& fine, std::vector<Value>& field) {
    for (auto triangle = field.size(); triangle < fine.triangles.size(); ++triangle)
        field.push_back(field[fine.triangleParents[triangle]]);
}

} // namespace platecrack
