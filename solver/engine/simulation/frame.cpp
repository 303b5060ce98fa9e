#include "solver/engine/simulation/frame.h"

namespace platecrack {

std::optional<double> Frame::sample(const std::string& field, Point point) const {
    const std::vector<float>& values = fields.at(field);
    std::optional<double> nearby;
    double nearest = infinity;
    for (int t = 0; t < mesh->triangleCount(); ++t) {
        const Triangle& corners = mesh->triangles[t];
        double sum = 0;
        bool inside = true;
        for (int k = 0; k < 3; ++k) {
            const int a = corners[(k + 1) % 3];
            const int b = corners[(k + 2) % 3];
            const Point from = mesh->nodes[a];
            const Point to = mesh->nodes[b];
            const double weight = cross(to - from, point - from);
            sum += weight * values[corners[k]];
            if (weight >= 0)
                continue;
            inside = false;
            const Point foot = nearestOnSegment(point, from, to);
            // A side of 15° of arc strays from its circle by a thirtieth of its length.
            if (const double gap = norm(point - foot); gap < nearest && gap < 0.05 * norm(to - from)) {
                nearest = gap;
                nearby = std::lerp(double{values[a]}, double{values[b]}, norm(foot - from) / norm(to - from));
            }
        }
        if (inside)
            return sum / mesh->twiceArea(t);
    }
    return nearby;
}

} // namespace platecrack
