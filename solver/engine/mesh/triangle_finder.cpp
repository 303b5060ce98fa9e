#include "solver/engine/mesh/triangle_finder.h"

namespace platecrack {

TriangleFinder::TriangleFinder(const Triangulation& mesh)
    : mesh_(mesh), across_(1 + static_cast<int>(std::sqrt(mesh.triangles.size()))), cells_(1L * across_ * across_) {
    for (const Point node : mesh.nodes)
        box_.include(node);
    cellSize_ = std::max(box_.diagonal(), 1e-9) / across_;
    for (int t = 0; t < mesh.triangleCount(); ++t) {
        Box own;
        for (const int node : mesh.triangles[t])
            own.include(mesh.nodes[node]);
        const auto [left, bottom] = cellOf(own.low);
        const auto [right, top] = cellOf(own.high);
        for (int row = bottom; row <= top; ++row)
            for (int column = left; column <= right; ++column)
                cells_[row * across_ + column].push_back(t);
    }
}

std::array<int, 2> TriangleFinder::cellOf(Point point) const {
    const Point cell = (point - box_.low) * (1 / cellSize_);
    return {static_cast<int>(std::clamp(cell.x, 0.0, across_ - 1.0)),
            static_cast<int>(std::clamp(cell.y, 0.0, across_ - 1.0))};
}

Location TriangleFinder::locate(Point point) const {
    const auto [x, y] = cellOf(point);
    Location best;
    double inside = -infinity;
    for (int reach = 0; reach <= across_ && inside < 0 && (reach < 2 || inside == -infinity); ++reach) {
        for (int row = std::max(y - reach, 0); row <= std::min(y + reach, across_ - 1); ++row) {
            for (int column = std::max(x - reach, 0); column <= std::min(x + reach, across_ - 1); ++column) {
                for (const int t : cells_[row * across_ + column]) {
                    Location trial{t};
                    const Triangle& corners = mesh_.triangles[t];
                    for (int k = 0; k < 3; ++k)
                        trial.weights[k] = cross(mesh_.nodes[corners[(k + 1) % 3]] - point,
                                                 mesh_.nodes[corners[(k + 2) % 3]] - point) /
                                           mesh_.twiceArea(t);
                    if (const double least = std::ranges::min(trial.weights); least > inside)
                        std::tie(inside, best) = std::pair(least, trial);
                }
            }
        }
    }
    return best;
}

} // namespace platecrack
