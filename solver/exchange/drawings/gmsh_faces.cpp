#include "solver/exchange/drawings/gmsh_faces.h"

#include "solver/exchange/drawings/box_tree.h"
#include "solver/exchange/drawings/crack_faces.h"
#include "solver/exchange/drawings/plane_curves.h"
#include "solver/exchange/drawings/silhouette.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

#include <gmsh.h>
#include <optional>

namespace platecrack {
namespace {

/// Faces that share a plane.
struct FlatSide {
    SpatialPlane plane;
    double area = 0;
    GmshTags faces{};
};

std::optional<FlatSide> largestSideAmong(const GmshTags& faces, bool hasAreas) {
    std::vector<FlatSide> sides;
    for (const int face : faces) {
        std::vector<Vector3> points;
        for (const int tag : boundaryOf(2, face)) {
            const CurveFunction curve = gmshCurve(tag);
            points.insert(points.end(), {curve(0), curve(0.3), curve(0.7), curve(1)});
        }
        const SpatialPlane plane(points);
        if (!plane.holds(points))
            continue;
        auto side = std::ranges::find_if(sides, [&](const FlatSide& each) { return each.plane.holds(points); });
        if (side == sides.end())
            side = sides.insert(side, {plane});
        double area = square(plane.size);
        if (hasAreas)
            gmsh::model::occ::getMass(2, face, area);
        side->area += std::abs(area);
        side->faces.push_back(face);
    }
    return sides.empty() ? std::nullopt : std::optional(*std::ranges::max_element(sides, {}, &FlatSide::area));
}

void addShapes(std::vector<Shape>& shapes, const GmshTags& curves, const std::string& region = {}) {
    limitDrawing(shapes.size() + curves.size(), 0, {});
    for (const int tag : curves)
        shapes.emplace_back(shapeOfGmshCurve(tag)).region = region;
}

std::vector<Shape> shapesRound(const GmshTags& faces) {
    std::vector<Shape> shapes;
    addShapes(shapes, rimOf(faces));
    for (const auto& [name, own] : regionsAmong(faces))
        addShapes(shapes, rimOf(own), name);
    return shapes;
}

/// IGES, and some STEP files, give a solid as loose faces.
void sewLooseFaces() {
    const GmshTags faces = allEntities(2);
    const std::optional<FlatSide> side = allEntities(3).empty() ? largestSideAmong(faces, true) : std::nullopt;
    if (!side || side->faces.size() == faces.size())
        return;
    gmsh::vectorpair sewn;
    gmsh::model::occ::healShapes(sewn, {}, 1e-6 * side->plane.size, false, false, false, true, true);
    gmsh::model::occ::synchronize();
}

/// Returns the box of the body where it then lies.
Box placeBeside(std::vector<Shape>& body, Box& taken) {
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
    box = {box.low + shift, box.high + shift};
    taken = united(taken, box);
    return box;
}

} // namespace

Drawing outlinesOfModel(bool isOpenCascade) {
    Drawing drawing;
    Box taken;
    const auto add = [&](std::vector<Shape> shapes, std::optional<SolidBody> body = {}) {
        if (shapes.empty() || !layFlat(shapes))
            return;
        const Box box = placeBeside(shapes, taken);
        if (body)
            drawing.bodies.emplace_back(*body).box = box;
        drawing.shapes.insert(drawing.shapes.end(), shapes.begin(), shapes.end());
        limitDrawing(drawing.shapes.size(), 0, {});
    };
    if (isOpenCascade)
        sewLooseFaces();
    const GmshTags solids = allEntities(3);
    const GmshTags faces = allEntities(2);
    bool isOneSide = false;
    for (std::size_t i = 0; i < std::max<std::size_t>(solids.size(), 1); ++i) {
        const GmshTags own = solids.empty() ? faces : boundaryOf(3, solids[i]);
        const std::optional<FlatSide> side = largestSideAmong(own, isOpenCascade);
        if (side && isOpenCascade && !solids.empty()) {
            const Silhouette silhouette = silhouetteOf(solids[i], side->faces, side->plane);
            add(shapesRound(silhouette.faces), silhouette.body);
        } else if (side) {
            add(shapesRound(side->faces));
            isOneSide = isOneSide || side->faces.size() < own.size();
        }
    }
    drawing.shapes = withSlits(drawing.shapes);
    if (std::vector<Shape> curves; faces.empty()) {
        addShapes(curves, allEntities(1));
        add(curves);
    }
    if (drawing.shapes.empty())
        throw InputError({}, Text::tr("The model has no flat face. Export the plate as a solid, or its face as DXF."));
    if (isOneSide)
        drawing.notes.push_back(Text::tr("The outline is that of the largest flat face. A boss or a recess on it "
                                         "comes in as a hole, so check the holes."));
    return drawing;
}

} // namespace platecrack
