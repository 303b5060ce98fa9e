#include "solver/exchange/drawings/dxf_shapes.h"

#include "solver/exchange/drawings/plane_curves.h"
#include "solver/exchange/drawings/splines.h"
#include "solver/support/text.h"

namespace platecrack {
namespace {

using Shapes = std::vector<Shape>;

constexpr int closedFlag = 1;

struct BulgedVertex {
    Vector3 point;
    double bulge = 0; ///< tan(sweep / 4) of the edge that starts here.
};

Shape conicShape(Vector3 centre, Vector3 u, Vector3 v, double start, double sweep) {
    return {Shape::Kind::Conic, {centre, centre + u, centre + v}, start, sweep};
}

/// Counter-clockwise. Angles that differ by a whole turn give the whole turn, even when written to few digits.
double sweepBetween(double start, double end) {
    const double sweep = end - start - wholeTurn * std::floor((end - start) / wholeTurn);
    const bool isWhole = sweep < 1e-4 && std::abs(end - start) > std::numbers::pi;
    return isWhole || !(sweep >= 0 && sweep <= wholeTurn) ? wholeTurn : sweep;
}

Shapes placed(Shapes shapes, const SpatialMap& axes) {
    for (Shape& shape : shapes)
        for (Vector3& point : shape.points)
            point = axes.place(point);
    return shapes;
}

Shapes chainOf(std::vector<BulgedVertex> vertices, bool isClosed) {
    if (isClosed && !vertices.empty())
        vertices.push_back(vertices.front());
    Shapes shapes;
    for (std::size_t i = 1; i < vertices.size(); ++i) {
        const Vector3 from = vertices[i - 1].point;
        const Vector3 to = vertices[i].point;
        if ((to - from).length() == 0)
            continue;
        const Curve arc = sweptCurve(from.flat(), to.flat(), 4 * std::atan(vertices[i - 1].bulge));
        const auto lifted = [](Point point, double z) { return Vector3{point.x, point.y, z}; };
        shapes.push_back(arc.isStraight() ? Shape{Shape::Kind::Line, {from, to}}
                                          : conicShape(lifted(arc.centre, from.z), lifted(arc.firstAxis, 0),
                                                       lifted(arc.secondAxis, 0), 0, arc.sweep));
    }
    return shapes;
}

Shapes arcShapes(const DxfRecord& record) {
    const double radius = record.number(40);
    if (radius < 0)
        record.refuse(Text::tr("The radius is negative."));
    const auto angle = [&](int code) { return record.number(code) * radiansPerDegree; };
    const bool isArc = record.type == "ARC";
    return placed(
        {conicShape(record.point(10), {radius, 0, 0}, {0, radius, 0}, isArc ? std::fmod(angle(50), wholeTurn) : 0,
                    isArc ? sweepBetween(angle(50), angle(51)) : wholeTurn)},
        objectAxesOf(record));
}

Shapes ellipseShapes(const DxfRecord& record) {
    const Vector3 major = record.point(11);
    const double start = record.number(41, 0);
    const double sweep = sweepBetween(start, record.number(42, wholeTurn));
    return {conicShape(record.point(10), major, objectAxesOf(record).z.cross(major) * record.number(40),
                       std::fmod(start, wholeTurn), sweep == 0 ? wholeTurn : sweep)};
}

Shapes lightPolylineShapes(const DxfRecord& record) {
    const std::vector<Vector3> points = record.points(10);
    const double elevation = record.number(38, 0);
    std::vector<BulgedVertex> vertices;
    for (const DxfTag& tag : record.tags) {
        if (tag.code == 10)
            vertices.push_back({{points[vertices.size()].x, points[vertices.size()].y, elevation}});
        else if (tag.code == 42 && !vertices.empty())
            vertices.back().bulge = record.value(tag);
    }
    if (record.integer(90) > std::ssize(vertices))
        record.refuse(Text::tr("The polyline has fewer points than it declares."));
    return placed(chainOf(std::move(vertices), (record.integer(70) & closedFlag) != 0), objectAxesOf(record));
}

std::optional<Shapes> polylineShapes(const DxfEntity& entity) {
    constexpr int spatialFlag = 8;
    constexpr int meshFlags = 16 | 64;
    constexpr int controlPointFlag = 16;
    const int flags = entity.record.integer(70);
    if ((flags & meshFlags) != 0)
        return std::nullopt;
    const bool isSpatial = (flags & spatialFlag) != 0;
    const double elevation = entity.record.number(30, 0);
    std::vector<BulgedVertex> vertices;
    for (const DxfRecord& vertex : entity.vertices) {
        const Vector3 point = vertex.point(10);
        if ((vertex.integer(70) & controlPointFlag) == 0)
            vertices.push_back({{point.x, point.y, isSpatial ? point.z : elevation}, vertex.number(42, 0)});
    }
    return placed(chainOf(std::move(vertices), (flags & closedFlag) != 0),
                  isSpatial ? SpatialMap() : objectAxesOf(entity.record));
}

Shapes fittedSplineShapes(const DxfRecord& record) {
    std::vector<Vector3> points = record.points(11);
    const bool isClosed = (record.integer(70) & closedFlag) != 0;
    if (isClosed && !points.empty())
        points.push_back(points.front());
    const auto isSame = [](Vector3 a, Vector3 b) { return (a - b).length() <= 1e-12 * a.length(); };
    points.erase(std::unique(points.begin(), points.end(), isSame), points.end());
    if (points.size() < 2)
        return {};
    const Vector3 firstTangent = record.point(12, Vector3());
    return {splineThrough(points, firstTangent, record.point(13, Vector3()), isClosed && firstTangent.length() == 0)};
}

Shapes splineShapes(const DxfRecord& record) {
    const Nurbs spline{record.integer(71, 3), record.points(10), record.numbers(40), record.numbers(41)};
    if (spline.controls.empty())
        return fittedSplineShapes(record);
    if (!spline.isValid())
        record.refuse(Text::tr("The degree, knots, weights and control points of the spline do not fit together."));
    if (spline.degree > 1)
        return {spline.sampled()};
    std::vector<BulgedVertex> vertices;
    for (const Vector3 point : spline.controls)
        vertices.push_back({point});
    return chainOf(std::move(vertices), false);
}

} // namespace

/// The "arbitrary axis algorithm" of the DXF reference.
SpatialMap objectAxesOf(const DxfRecord& record) {
    const SpatialMap world;
    const Vector3 extrusion = record.point(210, world.z);
    if (extrusion.length() == 0)
        return world;
    const Vector3 z = extrusion.direction();
    const bool isNearZ = std::abs(z.x) < 1.0 / 64 && std::abs(z.y) < 1.0 / 64;
    const Vector3 x = (isNearZ ? world.y : world.z).cross(z).direction();
    return {{}, x, z.cross(x), z};
}

std::optional<Shapes> shapesOf(const DxfEntity& entity) {
    const DxfRecord& record = entity.record;
    if (record.type == "LINE")
        return Shapes{{Shape::Kind::Line, {record.point(10), record.point(11)}}};
    if (record.type == "ARC" || record.type == "CIRCLE")
        return arcShapes(record);
    if (record.type == "ELLIPSE")
        return ellipseShapes(record);
    if (record.type == "LWPOLYLINE")
        return lightPolylineShapes(record);
    if (record.type == "POLYLINE")
        return polylineShapes(entity);
    if (record.type == "SPLINE")
        return splineShapes(record);
    return std::nullopt;
}

} // namespace platecrack
