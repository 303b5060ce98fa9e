#include "solver/exchange/drawings/gmsh_faces.h"

#include "solver/exchange/drawings/box_tree.h"
#include "solver/exchange/drawings/gmsh_child.h"
#include "solver/exchange/drawings/plane_curves.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

#include <gmsh.h>
#include <map>

namespace platecrack {
namespace {

using CurveFunction = std::function<Vector3(double)>;

/// The arc centre + u cos a + v sin a, if the curve over 0 to 1 is one whose angle grows evenly.
std::optional<Shape> evenConic(const CurveFunction& curve) {
    // Four points at steps h of the angle have p₃ − p₀ = (1 + 2 cos h) (p₂ − p₁).
    const Vector3 inner = curve(0.625) - curve(0.375);
    const double step = std::acos(((curve(0.875) - curve(0.125)).dot(inner) / inner.dot(inner) - 1) / 2);
    const Vector3 middle = curve(0.5);
    const Vector3 u = (middle - (curve(0.25) + curve(0.75)) * 0.5) * (1 / (1 - std::cos(step)));
    const Vector3 v = (curve(0.75) - curve(0.25)) * (0.5 / std::sin(step));
    const Vector3 centre = middle - u;
    for (int i = 0; i <= 13; ++i) {
        const double angle = 4 * step * (i / 13.0 - 0.5);
        if (!((centre + u * std::cos(angle) + v * std::sin(angle) - curve(i / 13.0)).length() < 1e-6 * inner.length()))
            return std::nullopt;
    }
    return Shape{Shape::Kind::Conic, {centre, centre + u, centre + v}, -2 * step, std::min(4 * step, wholeTurn)};
}

CurveFunction gmshCurve(int tag) {
    std::vector<double> low;
    std::vector<double> high;
    gmsh::model::getParametrizationBounds(1, tag, low, high);
    return [tag, from = low.at(0), to = high.at(0)](double fraction) {
        std::vector<double> place;
        gmsh::model::getValue(1, tag, {std::lerp(from, to, fraction)}, place);
        return Vector3{place.at(0), place.at(1), place.at(2)};
    };
}

Shape shapeOfGmshCurve(int tag) {
    std::string type;
    gmsh::model::getType(1, tag, type);
    const CurveFunction curve = gmshCurve(tag);
    const Vector3 chord = curve(1) - curve(0);
    // A "Line" of a script may pass through several points.
    const auto isOnChord = [&](double t) {
        return (curve(t) - curve(0)).cross(chord).length() < 1e-9 * chord.dot(chord);
    };
    std::optional<Shape> shape = Shape{Shape::Kind::Line, {curve(0), curve(1)}};
    if (type != "Line" || !std::ranges::all_of(std::array{0.1, 0.3, 0.5, 0.7, 0.9}, isOnChord))
        shape = evenConic(curve);
    if (!shape) {
        std::vector<double> breaks(65);
        for (std::size_t i = 0; i < breaks.size(); ++i)
            breaks[i] = static_cast<double>(i) / 64;
        shape = sampledSpline(curve, breaks);
    }
    shape->groups = groupsOfGmshCurve(tag);
    return *shape;
}

std::vector<int> entityTags(const gmsh::vectorpair& entities) {
    std::vector<int> tags;
    for (const auto& entity : entities)
        tags.push_back(std::abs(entity.second));
    return tags;
}

std::vector<int> allEntities(int dimension) {
    gmsh::vectorpair entities;
    gmsh::model::getEntities(entities, dimension);
    return entityTags(entities);
}

std::vector<int> boundaryOf(int dimension, int tag) {
    gmsh::vectorpair entities;
    gmsh::model::getBoundary({{dimension, tag}}, entities, false, false);
    return entityTags(entities);
}

/// Faces that share a plane.
struct FlatRegion {
    SpatialPlane plane;
    double area = 0;
    std::map<int, int> uses{}; ///< By how many of the faces each curve is used.
};

/// The curves round the largest flat region of these faces.
std::vector<int> largestRegion(const std::vector<int>& faces, bool hasAreas) {
    std::vector<FlatRegion> regions;
    for (const int face : faces) {
        const std::vector<int> curves = boundaryOf(2, face);
        std::vector<Vector3> points;
        for (const int tag : curves) {
            const CurveFunction curve = gmshCurve(tag);
            points.insert(points.end(), {curve(0), curve(0.3), curve(0.7), curve(1)});
        }
        const SpatialPlane plane(points);
        if (!plane.holds(points))
            continue;
        auto region = std::ranges::find_if(regions, [&](const FlatRegion& r) { return r.plane.holds(points); });
        if (region == regions.end())
            region = regions.insert(region, {plane});
        double area = square(plane.size);
        if (hasAreas)
            gmsh::model::occ::getMass(2, face, area);
        region->area += std::abs(area);
        for (const int tag : curves)
            ++region->uses[tag];
    }
    std::vector<int> rim;
    if (!regions.empty())
        for (const auto& [tag, uses] : std::ranges::max_element(regions, {}, &FlatRegion::area)->uses)
            if (uses % 2 == 1)
                rim.push_back(tag);
    return rim;
}

void placeBeside(std::vector<Shape>& body, Box& taken) {
    Box box;
    for (const Shape& shape : body) {
        const Point first = shape.points[0].flat();
        for (const Vector3 point : shape.points)
            if (shape.kind != Shape::Kind::Conic)
                box.include(point.flat());
        if (shape.kind == Shape::Kind::Conic)
            box = united(box, boxOf(conicCurve(first, shape.points[1].flat() - first, shape.points[2].flat() - first,
                                               shape.start, shape.sweep)));
    }
    const double margin = box.diagonal() / 20;
    const Point shift{!taken.isEmpty() && box.comesWithin(margin, taken) ? taken.high.x + margin - box.low.x : 0, 0};
    for (Shape& shape : body)
        for (Vector3& point : shape.points)
            point.x += shift.x;
    taken = united(taken, {box.low + shift, box.high + shift});
}

} // namespace

std::vector<Shape> largeFaceShapes(bool hasAreas) {
    std::vector<std::vector<int>> rims;
    for (const int solid : allEntities(3))
        rims.push_back(largestRegion(boundaryOf(3, solid), hasAreas));
    if (const std::vector<int> faces = allEntities(2); rims.empty())
        rims.push_back(faces.empty() ? allEntities(1) : largestRegion(faces, hasAreas));
    std::vector<Shape> shapes;
    Box taken;
    for (const std::vector<int>& rim : rims) {
        limitDrawing(shapes.size() + rim.size(), 0, {});
        std::vector<Shape> body(rim.size());
        std::ranges::transform(rim, body.begin(), shapeOfGmshCurve);
        if (body.empty() || !layFlat(body))
            continue;
        placeBeside(body, taken);
        shapes.insert(shapes.end(), body.begin(), body.end());
    }
    if (shapes.empty())
        throw InputError({}, Text::tr("The model has no flat face. Export the plate as a solid, or its face as DXF."));
    return shapes;
}

} // namespace platecrack
