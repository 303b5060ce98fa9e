#include "solver/exchange/drawings/loose_edges.h"

#include "solver/exchange/drawings/arc_fitting.h"
#include "solver/exchange/drawings/box_tree.h"
#include "solver/exchange/drawings/plane_curves.h"

namespace platecrack {
namespace {

/// Of the drawing's size. It leaves room within 1e-4 for the welding of ends.
constexpr double fittingError = 4e-5;

struct FlatShape {
    const Shape* shape;
    std::vector<Point> points{};
    Curve curve{}; ///< Unless it is a spline.
    Box box{};
    double length = 0;
};

FlatShape flattened(const Shape& shape, double millimetres) {
    FlatShape flat{&shape};
    std::vector<Point>& points = flat.points;
    for (const Vector3 point : shape.points) {
        const Point place = point.flat() * millimetres;
        flat.length += points.empty() ? 0 : norm(place - points.back());
        flat.box.include(points.emplace_back(place));
    }
    flat.curve = straightCurve(points.front(), points.back());
    if (shape.kind == Shape::Kind::Conic) {
        flat.curve = conicCurve(points[0], points[1] - points[0], points[2] - points[0], shape.start, shape.sweep);
        flat.box = boxOf(flat.curve);
        flat.length = flat.curve.length();
    }
    return flat;
}

/// A sketch's tolerance grows with the spread of its points, so a centre far away would blur the plate.
int chordsFor(const Curve& curve, double size) {
    constexpr double farthestCentre = 25;
    const double radius = norm(curve.firstAxis);
    if (curve.isStraight() || radius <= farthestCentre * size)
        return 0;
    // A chord over the angle a lies r a² / 8 from its arc.
    const double chords = std::ceil(std::abs(curve.sweep) / std::sqrt(4 * fittingError * size / radius));
    return chords < 1000 ? std::max(1, static_cast<int>(chords)) : 1000;
}

void addEdge(LooseEdges& loose, const Curve& curve, const Shape& shape) {
    std::vector<NetworkEdge>& edges = shape.region.empty() ? loose.edges : loose.regions[shape.region];
    const std::vector<std::string> groups = shape.region.empty() ? shape.groups : std::vector<std::string>();
    const int chords = chordsFor(curve, loose.size);
    for (int i = 0; i < chords; ++i)
        edges.push_back({straightCurve(curve.at(1.0 * i / chords), curve.at((i + 1.0) / chords)), groups});
    if (chords > 0)
        return;
    // Ends that are close together would magnify a small move of one of them. A sketch has no whole ellipse either.
    const double chord = norm(curve.to - curve.from);
    const bool isCircle = curve.isCircular() && chord <= fittingError * loose.size;
    if (std::abs(curve.sweep) > std::numbers::pi && chord < 0.05 * norm(curve.firstAxis) && !isCircle)
        edges.insert(edges.end(), {{portionOf(curve, 0, 0.5), groups}, {portionOf(curve, 0.5, 1), groups}});
    else
        edges.push_back({curve, groups});
}

} // namespace

LooseEdges looseEdgesOf(const Drawing& drawing, const std::vector<bool>& layers, double millimetres) {
    std::vector<FlatShape> shapes;
    Box box;
    double length = 0;
    for (const Shape& shape : drawing.shapes) {
        if (!layers.empty() && !layers[shape.layer])
            continue;
        box = united(box, shapes.emplace_back(flattened(shape, millimetres)).box);
        length += shapes.back().length;
    }
    // The length bounds the size where a speck lies far from the plate.
    LooseEdges loose{{}, {}, {}, shapes.empty() ? 0 : std::min(box.diagonal(), length / 2)};
    for (const FlatShape& flat : shapes) {
        if (flat.shape->kind == Shape::Kind::Slit) {
            loose.slits.push_back({flat.curve, flat.shape->groups});
        } else if (flat.shape->kind == Shape::Kind::Spline) {
            // A small hole keeps its form and its area too.
            const double tolerance = std::min(fittingError * loose.size, 5e-4 * flat.box.diagonal());
            for (const Curve& curve : fitArcs(flat.points, tolerance))
                addEdge(loose, curve, *flat.shape);
        } else {
            addEdge(loose, flat.curve, *flat.shape);
        }
        limitDrawing(flat.shape->region.empty() ? loose.edges.size() : loose.regions[flat.shape->region].size(), 0,
                     drawing.source);
    }
    const double growth = millimetres / drawing.unit.millimetres;
    for (const SolidBody& body : drawing.bodies) {
        loose.bodies.emplace_back(body).box = {body.box.low * growth, body.box.high * growth};
        loose.bodies.back().gap *= growth;
    }
    return loose;
}

} // namespace platecrack
