#include "solver/engine/mesh/gmsh_mesher.h"

#include "solver/case/model/borders.h"
#include "solver/platform/gmsh_scope.h"
#include "solver/support/errors.h"

#include <gmsh.h>
#include <numbers>

namespace platecrack {
namespace {

constexpr int gmshLine = 1;
constexpr int gmshTriangle = 2;

/// Draws the outline in Gmsh, and returns Gmsh's curves for each of ours.
std::vector<std::vector<int>> draw(const Outline& outline) {
    namespace geo = gmsh::model::geo;
    std::map<std::pair<double, double>, int> pointTags;
    const auto tagOf = [&](Point point) {
        const auto [entry, isNew] = pointTags.try_emplace({point.x, point.y});
        if (isNew)
            entry->second = geo::addPoint(point.x, point.y, 0);
        return entry->second;
    };
    const auto addPiece = [&](const Curve& curve, int from, int to) {
        if (curve.isStraight())
            return geo::addLine(from, to);
        const double excess = norm(curve.firstAxis) / norm(curve.secondAxis) - 1;
        if (std::abs(excess) < 1e-9)
            return geo::addCircleArc(from, tagOf(curve.centre), to);
        const Point major = excess > 0 ? curve.firstAxis : curve.secondAxis;
        return geo::addEllipseArc(from, tagOf(curve.centre), tagOf(curve.centre + major), to);
    };
    const auto addCurves = [&](const std::vector<Curve>& curves) {
        std::vector<int> tags;
        for (const Curve& curve : curves) {
            // Gmsh takes arcs of less than half a turn.
            const double count = std::max(1.0, std::ceil(std::abs(curve.sweep) / (std::numbers::pi / 2) - 1e-6));
            for (int i = 0; i < count; ++i) {
                const int from = tagOf(curve.at(i / count));
                tags.push_back(addPiece(curve, from, tagOf(curve.at((i + 1) / count))));
            }
        }
        return tags;
    };
    const CutOutline cut = cutByRegions(outline);
    std::vector<std::vector<int>> pieces;
    pieces.reserve(cut.pieces.size());
    for (const std::vector<Curve>& curves : cut.pieces)
        pieces.push_back(addCurves(curves));
    const std::vector<int> borders = addCurves(cut.borders);
    std::vector<int> loopTags;
    for (const std::vector<int>& loop : outline.loops) {
        std::vector<int> tags;
        for (const int c : loop)
            tags.insert(tags.end(), pieces[c].begin(), pieces[c].end());
        loopTags.push_back(geo::addCurveLoop(tags));
    }
    const int surface = geo::addPlaneSurface(loopTags);
    geo::synchronize();
    for (const int slit : outline.slits)
        gmsh::model::mesh::embed(1, pieces[slit], 2, surface);
    if (!borders.empty())
        gmsh::model::mesh::embed(1, borders, 2, surface);
    return pieces;
}

std::vector<std::size_t> elementNodes(int type, int entity) {
    std::vector<std::size_t> elements;
    std::vector<std::size_t> nodes;
    gmsh::model::mesh::getElementsByType(type, elements, nodes, entity);
    return nodes;
}

RawMesh collect(const std::vector<std::vector<int>>& pieces) {
    std::vector<std::size_t> tags;
    std::vector<double> coordinates;
    std::vector<double> parametric;
    gmsh::model::mesh::getNodes(tags, coordinates, parametric, -1, -1, false, false);
    RawMesh mesh;
    std::vector<int> indices(tags.empty() ? 0 : std::ranges::max(tags) + 1);
    for (int i = 0; i < std::ssize(tags); ++i) {
        indices[tags[i]] = i;
        mesh.nodes.push_back({coordinates[3L * i], coordinates[3L * i + 1]});
    }
    const std::vector<std::size_t> corners = elementNodes(gmshTriangle, -1);
    for (std::size_t i = 0; i < corners.size(); i += 3)
        mesh.triangles.push_back({indices[corners[i]], indices[corners[i + 1]], indices[corners[i + 2]]});
    for (int c = 0; c < std::ssize(pieces); ++c) {
        for (const int piece : pieces[c]) {
            const std::vector<std::size_t> ends = elementNodes(gmshLine, piece);
            for (std::size_t i = 0; i < ends.size(); i += 2)
                mesh.sideCurves[std::minmax(indices[ends[i]], indices[ends[i + 1]])] = c;
        }
    }
    return mesh;
}

[[noreturn]] void refuse(const Text& reason) {
    throw InputError("sketch", Text::tr("The outline could not be meshed (%1). Look for edges that almost touch, or "
                                        "lower %2.")
                                   .with(reason, Text::key("mesh.max_size_mm")));
}

} // namespace

RawMesh triangulate(const Outline& outline, const SizeField& sizes, const std::stop_token& stop) {
    const GmshScope scope;
    try {
        const std::vector<std::vector<int>> pieces = draw(outline);
        // Gmsh cannot be interrupted, but it finishes at once when every triangle is small enough.
        // Newer versions also hand over the size that they would use, and leave it to us to take the smaller.
        gmsh::model::mesh::setSizeCallback(
            [&](int /*dimension*/, int /*tag*/, double x, double y, double /*z*/, auto... sizeSoFar) {
                return stop.stop_requested() ? outline.box.diagonal() : std::min({sizes.at({x, y}), sizeSoFar...});
            });
        gmsh::model::mesh::generate(2);
        gmsh::model::mesh::removeSizeCallback();
        throwIfStopped(stop);
        std::vector<std::string> log;
        gmsh::logger::get(log);
        for (const std::string& line : log)
            if (line.starts_with("Error"))
                refuse(line);
        RawMesh mesh = collect(pieces);
        if (mesh.triangles.empty())
            refuse(Text::tr("no triangles"));
        return mesh;
    } catch (...) {
        refuse(gmshError());
    }
}

} // namespace platecrack
