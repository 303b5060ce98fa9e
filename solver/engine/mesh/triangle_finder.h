// Finds the triangles round many points.
#pragma once

#include "solver/engine/mesh/triangulation.h"

namespace platecrack {

/// A point as a weighted sum of a triangle's corners.
struct Location {
    int triangle = 0;
    std::array<double, 3> weights{};
};

class TriangleFinder {
public:
    /// The mesh must outlive this.
    explicit TriangleFinder(const Triangulation& mesh);

    /// A point off the mesh gets a triangle near it, with some negative weights.
    Location locate(Point point) const;

private:
    std::array<int, 2> cellOf(Point point) const;

    const Triangulation& mesh_;
    Box box_;
    double cellSize_ = 1;
    int across_ = 1;
    std::vector<std::vector<int>> cells_;
};

} // namespace platecrack
