#include "solver/exchange/drawings/drawing.h"

#include "solver/support/errors.h"

namespace platecrack {
namespace {

struct SplineSampler {
    const std::function<Vector3(double)>& curve;
    std::vector<Vector3> points;

    /// Adds the points after the last one, up to the end. Round a corner, only the depth ends the halving.
    void add(double from, double to, Vector3 end, int depth) {
        constexpr int deepest = 16;
        const double middle = (from + to) / 2;
        const Vector3 point = curve(middle);
        const Vector3 first = point - points.back();
        const Vector3 second = end - point;
        const double turn = std::atan2(first.cross(second).length(), first.dot(second));
        // The direction of a shorter step is rounding noise.
        const bool isLong = first.length() + second.length() > 1e-10 * point.length();
        if (turn > radiansPerDegree && isLong && depth < deepest && points.size() <= mostShapePoints) {
            add(from, middle, point, depth + 1);
            add(middle, to, end, depth + 1);
        } else {
            points.insert(points.end(), {point, end});
        }
    }
};

/// The axes of the world where the plane has two of them, and otherwise those of the longest line.
std::pair<Vector3, Vector3> axesOf(const SpatialPlane& plane, const std::vector<Shape>& shapes) {
    constexpr double parallel = 1 - 1e-9;
    const SpatialMap world;
    if (std::abs(plane.normal.z) > parallel)
        return {world.x, world.y};
    if (std::abs(plane.normal.y) > parallel)
        return {world.x, world.z};
    if (std::abs(plane.normal.x) > parallel)
        return {world.y, world.z};
    Vector3 longest = world.z.cross(plane.normal).direction() * (1e-6 * plane.size);
    for (const Shape& shape : shapes)
        if (const Vector3 along = shape.points.back() - shape.points.front();
            shape.kind == Shape::Kind::Line && along.length() > longest.length())
            longest = along;
    return {longest.direction(), plane.normal.cross(longest).direction()};
}

} // namespace

Shape sampledSpline(const std::function<Vector3(double)>& curve, const std::vector<double>& breaks) {
    constexpr int steps = 4;
    SplineSampler sampler{curve, {curve(breaks.front())}};
    for (std::size_t i = 1; i < breaks.size() && sampler.points.size() <= mostShapePoints; ++i) {
        const auto at = [&](double step) { return std::lerp(breaks[i - 1], breaks[i], step / steps); };
        for (int step = 0; step < steps && breaks[i] > breaks[i - 1]; ++step)
            sampler.add(at(step), at(step + 1), curve(at(step + 1)), 0);
    }
    return {Shape::Kind::Spline, std::move(sampler.points)};
}

bool layFlat(std::vector<Shape>& shapes) {
    std::vector<Vector3> points;
    for (const Shape& shape : shapes)
        points.insert(points.end(), shape.points.begin(), shape.points.end());
    const SpatialPlane plane(points);
    if (!plane.holds(points))
        return false;
    const auto [x, y] = axesOf(plane, shapes);
    for (Shape& shape : shapes)
        for (Vector3& point : shape.points)
            point = {point.dot(x), point.dot(y), 0};
    return true;
}

void limitDrawing(std::size_t shapes, std::size_t points, const std::string& place) {
    if (shapes > mostShapes || points > mostShapePoints)
        throw InputError({},
                         Text::tr("The drawing is past the limit of %1 edges, or of %2 points along splines. Save the "
                                  "outline of the plate in a file of its own.")
                             .with(mostShapes, mostShapePoints),
                         place);
}

void limitCoordinates(const Shape& shape, const std::string& place) {
    if (!std::ranges::all_of(shape.points, [](Vector3 point) { return point.length() <= largestCoordinate; }))
        throw InputError({},
                         Text::tr("A shape has no position, or lies more than %1 units from the origin. Delete it, or "
                                  "move it to the plate.")
                             .with(largestCoordinate),
                         place);
}

} // namespace platecrack
