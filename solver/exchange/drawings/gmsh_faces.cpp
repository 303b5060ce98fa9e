#include "solver/exchange/drawings/gmsh_faces.h"

#include "solver/exchange/drawings/box_tree.h"
#include "solver/exchange/drawings/crack_faces.h"
#include "solver/exchange/drawings/loose_faces.h"
#include "solver/exchange/drawings/plane_curves.h"
#include "solver/exchange/drawings/silhouette.h"
#include "solver/exchange/drawings/solid_heights.h"
#include "solver/support/errors.h"

#include <gmsh.h>
#include <optional>

namespace platecrack {
namespace {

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
        double area = plane.spannedArea;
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

/// The edges of faces that were sewn may lie a little off their plane.
std::vector<Shape> pressedOnto(const SpatialPlane& plane, std::vector<Shape> shapes) {
    for (Shape& shape : shapes)
        for (Vector3& point : shape.points)
            point = point - plane.normal * plane.heightOf(point);
    return shapes;
}

/// A solid, or faces that belong together.
struct ModelPiece {
    FaceShell shell;
    FlatSide side;
    std::optional<int> solid{};
};

std::vector<ModelPiece> piecesOfModel(bool isOpenCascade) {
    std::vector<ModelPiece> pieces;
    const auto add = [&](const FaceShell& shell, std::optional<int> solid) {
        if (const std::optional<FlatSide> own = largestSideAmong(shell.faces, isOpenCascade))
            pieces.push_back({shell, *own, solid});
    };
    GmshTags loose = allEntities(2);
    for (const int solid : allEntities(3)) {
        const GmshTags own = boundaryOf(3, solid);
        std::erase_if(loose, [&](int face) { return std::ranges::count(own, face) > 0; });
        add({own}, solid);
    }
    FaceShell rest{loose, false};
    const std::optional<FlatSide> side = largestSideAmong(loose, isOpenCascade);
    if (isOpenCascade && side && side->faces.size() < loose.size()) {
        rest.faces.clear();
        for (const FaceShell& shell : shellsAmong(loose)) {
            if (shell.isClosed)
                add(shell, std::nullopt);
            else
                rest.faces.insert(rest.faces.end(), shell.faces.begin(), shell.faces.end());
        }
    }
    add(rest, std::nullopt);
    // Designers leave small faces lying about beside the bodies.
    double largest = 0;
    for (const ModelPiece& piece : pieces)
        largest = std::max(largest, piece.shell.isClosed ? piece.side.area : 0);
    std::erase_if(pieces,
                  [&](const ModelPiece& piece) { return !piece.shell.isClosed && piece.side.area < largest / 2; });
    return pieces;
}

/// Of copies, so that the faces themselves stay as they are.
std::optional<int> sewnSolid(const ModelPiece& piece) {
    gmsh::vectorpair faces;
    for (const int face : piece.shell.faces)
        faces.emplace_back(2, face);
    gmsh::vectorpair copies;
    gmsh::vectorpair sewn;
    gmsh::model::occ::copy(faces, copies);
    gmsh::model::occ::healShapes(sewn, copies, 2 * piece.shell.gap + 1e-6 * piece.side.plane.size, false, false, false,
                                 true, true);
    gmsh::model::occ::synchronize();
    std::erase_if(sewn, [](const auto& entity) { return entity.first != 3; });
    return sewn.size() == 1 ? std::optional(sewn.front().second) : std::nullopt;
}

Silhouette silhouetteOfPiece(const ModelPiece& piece, bool isOpenCascade) {
    const FlatSide& side = piece.side;
    if (isOpenCascade && piece.shell.isClosed)
        if (const std::optional<int> solid = piece.solid ? piece.solid : sewnSolid(piece))
            if (const std::optional<Silhouette> cast = silhouetteOf(*solid, side, piece.shell.gap))
                return *cast;
    const std::vector<double> levels = levelsOf(piece.shell.faces, side.plane, 0);
    const double height = levels.back() - levels.front();
    const bool isPlain = isExtruded(piece.shell.faces, side.plane);
    return {side.faces, {.thickness = isPlain ? height : 0, .volume = side.area * height, .isSideOnly = !isPlain}};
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

Drawing outlinesOfModel() {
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
    const GmshTags faces = allEntities(2);
    gmsh::vectorpair known;
    gmsh::model::occ::getEntities(known, 2);
    const bool isOpenCascade = known.size() == faces.size();
    for (const ModelPiece& piece : piecesOfModel(isOpenCascade)) {
        if (piece.side.faces.size() == piece.shell.faces.size()) {
            add(pressedOnto(piece.side.plane, shapesRound(piece.side.faces)));
        } else {
            const Silhouette silhouette = silhouetteOfPiece(piece, isOpenCascade);
            std::vector<Shape> shapes = shapesRound(silhouette.faces);
            for (const BackStep& step : silhouette.steps)
                addShapes(shapes, rimOf(step.faces), step.name);
            add(pressedOnto(piece.side.plane, shapes), silhouette.body);
        }
    }
    drawing.shapes = withSlits(drawing.shapes);
    if (std::vector<Shape> curves; faces.empty()) {
        addShapes(curves, allEntities(1));
        add(curves);
    }
    if (drawing.shapes.empty())
        throw InputError({}, Text::tr("The model has no flat face. Export the plate as a solid, or its face as DXF."));
    return drawing;
}

} // namespace platecrack
