#include "solver/exchange/drawings/crack_faces.h"

#include <array>
#include <map>

namespace platecrack {
namespace {

std::vector<Vector3> chordsAlong(const Shape& shape) {
    constexpr double mostTurn = 11 * radiansPerDegree;
    constexpr int splineChords = 16;
    const std::vector<Vector3>& points = shape.points;
    if (shape.kind == Shape::Kind::Line)
        return points;
    const bool isConic = shape.kind == Shape::Kind::Conic;
    const int count = isConic ? std::max(2, static_cast<int>(std::abs(shape.sweep) / mostTurn)) : splineChords;
    std::vector<Vector3> corners;
    for (int i = 0; i <= count; ++i) {
        const Point way = towards(shape.start + shape.sweep * i / count);
        corners.push_back(isConic ? points[0] + (points[1] - points[0]) * way.x + (points[2] - points[0]) * way.y
                                  : points[(points.size() - 1) * i / count]);
    }
    return corners;
}

} // namespace

std::vector<Shape> withSlits(const std::vector<Shape>& shapes) {
    Box box;
    for (const Shape& shape : shapes)
        for (const Vector3 corner : chordsAlong(shape))
            box.include(corner.flat());
    const double grain = 1e-7 * box.diagonal();
    if (!(grain > 0))
        return shapes;
    // Its ends and the mean of its corners, which are the same from either end.
    const auto placeOf = [&](const std::vector<Vector3>& corners) {
        Vector3 sum;
        for (const Vector3 corner : corners)
            sum = sum + corner;
        const auto rounded = [&](Vector3 point) {
            return std::pair(std::round(point.x / grain), std::round(point.y / grain));
        };
        const std::array ends{rounded(corners.front()), rounded(corners.back())};
        return std::array{std::min(ends[0], ends[1]), std::max(ends[0], ends[1]),
                          rounded(sum * (1 / static_cast<double>(corners.size())))};
    };
    std::map<std::array<std::pair<double, double>, 3>, std::vector<const Shape*>> twins;
    for (const Shape& shape : shapes)
        if (shape.region.empty())
            twins[placeOf(chordsAlong(shape))].push_back(&shape);

    std::vector<Shape> result;
    for (const Shape& shape : shapes) {
        const std::vector<Vector3> corners = chordsAlong(shape);
        const std::vector<const Shape*> faces = shape.region.empty() ? twins.at(placeOf(corners)) : std::vector{&shape};
        if (faces.size() == 1)
            result.push_back(shape);
        if (faces.size() == 1 || faces.front() != &shape)
            continue;
        Shape slit{Shape::Kind::Slit, {}};
        for (const Shape* face : faces)
            for (const std::string& group : face->groups)
                if (std::ranges::count(slit.groups, group) == 0)
                    slit.groups.push_back(group);
        for (std::size_t i = 1; i < corners.size(); ++i)
            result.emplace_back(slit).points = {corners[i - 1], corners[i]};
    }
    return result;
}

} // namespace platecrack
