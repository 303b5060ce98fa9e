#include "solver/case/sketch/constraint_rules.h"

#include "solver/case/sketch/sketch_queries.h"

namespace platecrack {
namespace {

using Kind = Sketch::Constraint::Kind;

struct Rule {
    /// A letter for each subject, in the order of the alphabet: l for a line, p for a point, r for an arc or circle.
    Ids shapes;
    Text words;
};

Rule ruleOf(Kind kind) {
    switch (kind) {
    case Kind::Fixed:
        return {{"p"}, Text::tr("one point")};
    case Kind::Horizontal:
    case Kind::Vertical:
        return {{"l", "pp"}, Text::tr("one line or two points")};
    case Kind::Coincident:
        return {{"pp", "lp", "pr"}, Text::tr("two points, or a point and a line, arc or circle")};
    case Kind::Tangent:
        return {{"lr", "rr"}, Text::tr("an arc or circle, and a line, arc or circle")};
    case Kind::Equal:
        return {{"ll", "rr"}, Text::tr("two lines, or two arcs or circles")};
    case Kind::Symmetric:
        return {{"lpp"}, Text::tr("two points and a line")};
    case Kind::Length:
        return {{"l"}, Text::tr("one line")};
    case Kind::Distance:
        return {{"pp", "lp"}, Text::tr("two points, a point and a line, or two parallel lines")};
    case Kind::DistanceX:
    case Kind::DistanceY:
        return {{"pp"}, Text::tr("two points")};
    case Kind::Radius:
    case Kind::Diameter:
        return {{"r"}, Text::tr("one arc or circle")};
    default:
        return {{"ll"}, Text::tr("two lines")};
    }
}

std::array<Point, 2> endsAt(const Sketch& sketch, const std::string& line) {
    return {sketch.points.at(lineOf(sketch, line)->from), sketch.points.at(lineOf(sketch, line)->to)};
}

} // namespace

const std::vector<std::pair<std::string, Kind>>& constraintTypes() {
    static const std::vector<std::pair<std::string, Kind>> types{{"fixed", Kind::Fixed},
                                                                 {"horizontal", Kind::Horizontal},
                                                                 {"vertical", Kind::Vertical},
                                                                 {"coincident", Kind::Coincident},
                                                                 {"tangent", Kind::Tangent},
                                                                 {"parallel", Kind::Parallel},
                                                                 {"perpendicular", Kind::Perpendicular},
                                                                 {"equal", Kind::Equal},
                                                                 {"symmetric", Kind::Symmetric},
                                                                 {"length", Kind::Length},
                                                                 {"distance", Kind::Distance},
                                                                 {"distance_x", Kind::DistanceX},
                                                                 {"distance_y", Kind::DistanceY},
                                                                 {"radius", Kind::Radius},
                                                                 {"diameter", Kind::Diameter},
                                                                 {"angle", Kind::Angle}};
    return types;
}

const std::string& nameOf(Kind kind) {
    return std::ranges::find(constraintTypes(), kind, [](const auto& entry) { return entry.second; })->first;
}

bool fits(const Sketch& sketch, const Sketch::Constraint& constraint) {
    const auto exists = [&](const std::string& point) { return sketch.points.contains(point); };
    std::string shape;
    for (const std::string& point : constraint.points)
        shape += exists(point) ? 'p' : '?';
    for (const std::string& edge : constraint.edges)
        shape += !std::ranges::all_of(pointsOf(sketch, edge), exists) ? '?'
                 : lineOf(sketch, edge) != nullptr                    ? 'l'
                 : roundOf(sketch, edge)                              ? 'r'
                                                                      : '?';
    std::ranges::sort(shape);
    const auto repeats = [](const Ids& ids) { return ids.size() == 2 && ids[0] == ids[1]; };
    return std::ranges::count(ruleOf(constraint.kind).shapes, shape) > 0 && !repeats(constraint.points) &&
           !repeats(constraint.edges);
}

bool areParallel(const Sketch& sketch, const std::vector<std::string>& edges) {
    if (!fits(sketch, {Kind::Parallel, {}, edges}))
        return false;
    const auto [first, second] = cornerOf(sketch, {Kind::Angle, {}, edges}).arms;
    return std::abs(cross(first, second)) < 1e-4;
}

Sketch::Constraint asStored(const Sketch& sketch, Sketch::Constraint constraint) {
    if (constraint.kind == Kind::Distance && constraint.points.empty() && areParallel(sketch, constraint.edges)) {
        constraint.points = {lineOf(sketch, constraint.edges[1])->from};
        constraint.edges.pop_back();
    }
    return constraint;
}

Text subjectsOf(Kind kind) {
    return ruleOf(kind).words;
}

std::array<Point, 2> spanOf(const Sketch& sketch, const Sketch::Constraint& dimension) {
    if (dimension.points.empty())
        return endsAt(sketch, dimension.edges[0]);
    const Point first = sketch.points.at(dimension.points[0]);
    if (dimension.edges.empty())
        return {first, sketch.points.at(dimension.points[1])};
    const auto [from, to] = endsAt(sketch, dimension.edges[0]);
    return {from + unit(to - from) * dot(first - from, unit(to - from)), first};
}

Corner cornerOf(const Sketch& sketch, const Sketch::Constraint& angle) {
    const std::array lines{endsAt(sketch, angle.edges[0]), endsAt(sketch, angle.edges[1])};
    Corner corner{lines[0][0], {unit(lines[0][1] - lines[0][0]), unit(lines[1][1] - lines[1][0])}};
    if (const double sine = cross(corner.arms[0], corner.arms[1]); std::abs(sine) > 1e-9)
        corner.apex += corner.arms[0] * (cross(lines[1][0] - lines[0][0], corner.arms[1]) / sine);
    for (const int i : {0, 1})
        if (norm(lines[i][0] - corner.apex) > norm(lines[i][1] - corner.apex))
            corner.arms[i] = corner.arms[i] * -1;
    return corner;
}

double measure(const Sketch& sketch, const Sketch::Constraint& dimension) {
    if (dimension.kind == Kind::Radius || dimension.kind == Kind::Diameter)
        return roundOf(sketch, dimension.edges[0])->radius * (dimension.kind == Kind::Radius ? 1 : 2);
    if (dimension.kind == Kind::Angle) {
        const auto [a, b] = cornerOf(sketch, dimension).arms;
        return std::atan2(std::abs(cross(a, b)), dot(a, b)) / radiansPerDegree;
    }
    const auto [from, to] = spanOf(sketch, dimension);
    return dimension.kind == Kind::DistanceX   ? std::abs(to.x - from.x)
           : dimension.kind == Kind::DistanceY ? std::abs(to.y - from.y)
                                               : norm(to - from);
}

} // namespace platecrack
