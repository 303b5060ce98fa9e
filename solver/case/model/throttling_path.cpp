#include "solver/case/model/throttling_path.h"

namespace platecrack {

std::optional<FittedCircle> circleAlong(const Outline& outline, const std::vector<int>& curves) {
    std::vector<Point> points;
    Point mean;
    for (const int c : curves)
        for (const double fraction : {0.1, 0.3, 0.5, 0.7, 0.9})
            mean += points.emplace_back(outline.curves[c].at(fraction));
    const auto count = static_cast<double>(points.size());
    mean = mean * (1 / count);
    // Least squares of |p − centre|² − radius², which is linear in the centre and exact for arcs of one circle.
    Point rowX;
    Point rowY;
    Point right;
    for (const Point point : points) {
        const Point p = point - mean;
        rowX += p * p.x;
        rowY += p * p.y;
        right += p * (dot(p, p) / 2);
    }
    const double determinant = cross(rowX, rowY);
    if (!(determinant > 1e-9 * square(rowX.x + rowY.y)))
        return std::nullopt;
    FittedCircle circle{mean + Point{cross(right, rowY), cross(rowX, right)} * (1 / determinant)};
    for (const Point point : points)
        circle.radius += norm(point - circle.centre) / count;
    for (const int c : curves)
        for (const Point point : outline.curves[c].polyline())
            circle.misfit = std::max(circle.misfit, std::abs(norm(point - circle.centre) / circle.radius - 1));
    return circle;
}

std::vector<Point> SweptArea::polyline() const {
    constexpr int pieces = 36;
    const double heading = std::atan2(to.y - from.y, to.x - from.x);
    std::vector<Point> points;
    for (const int end : {0, 1})
        for (int i = 0; i <= pieces; ++i)
            points.push_back((end == 0 ? to : from) +
                             towards(heading + std::numbers::pi * (end - 0.5 + 1.0 * i / pieces)) * radius);
    points.push_back(points.front());
    return points;
}

std::optional<SweptArea> throttlingArea(const Case& plate, const Outline& outline) {
    if (!plate.throttlingPath)
        return std::nullopt;
    const ThrottlingPath& path = *plate.throttlingPath;
    const std::optional<FittedCircle> bore = circleAlong(outline, curvesIn(path.bore, plate, outline));
    constexpr double mostMisfit = 0.3;
    if (!bore || bore->misfit > mostMisfit)
        return std::nullopt;
    return SweptArea{bore->centre, bore->centre + towards(path.directionDegrees * radiansPerDegree) * path.stroke,
                     bore->radius};
}

} // namespace platecrack
