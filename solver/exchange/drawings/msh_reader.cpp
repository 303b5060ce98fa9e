#include "solver/exchange/drawings/msh_reader.h"

#include "solver/exchange/drawings/crack_faces.h"
#include "solver/exchange/drawings/gmsh_child.h"
#include "solver/exchange/drawings/gmsh_entities.h"
#include "solver/support/errors.h"

#include <array>
#include <gmsh.h>
#include <map>
#include <optional>
#include <set>
#include <utility>

namespace platecrack {
namespace {

using MeshSide = std::pair<std::size_t, std::size_t>; ///< Nodes, in rising order.

/// A side, and a node between its ends if the element is of a higher order. Gmsh counts its nodes from 1.
using BentSide = std::pair<MeshSide, std::size_t>;

/// The sides of the elements of a curve or a surface.
std::vector<BentSide> elementSides(int dimension, int entity) {
    std::vector<int> types;
    std::vector<std::vector<std::size_t>> elements;
    std::vector<std::vector<std::size_t>> nodes;
    gmsh::model::mesh::getElements(types, elements, nodes, dimension, entity);
    // The corners, and then a node of each side. Format 2.2 repeats an element for each of its physical groups.
    std::vector<std::array<std::size_t, 8>> rings;
    for (std::size_t t = 0; t < types.size(); ++t) {
        std::string name;
        std::vector<double> places;
        int unused = 0;
        int order = 1;
        int count = 0;
        int corners = 0;
        gmsh::model::mesh::getElementProperties(types[t], name, unused, order, count, places, corners);
        for (std::size_t first = 0; first < nodes[t].size(); first += count) {
            std::array<std::size_t, 8>& ring = rings.emplace_back();
            for (int k = 0; k < 4; ++k) {
                const int corner = std::min(k, corners - 1);
                ring[k] = nodes[t][first + corner];
                if (order > 1 && dimension == 2)
                    ring[4 + k] = nodes[t][first + corners + corner * (order - 1)];
            }
        }
    }
    std::ranges::sort(rings);
    rings.erase(std::unique(rings.begin(), rings.end()), rings.end());
    std::vector<BentSide> sides;
    for (const std::array<std::size_t, 8>& ring : rings)
        for (int k = 0; k < 4; ++k)
            if (ring[k] != ring[(k + 1) % 4])
                sides.emplace_back(std::minmax(ring[k], ring[(k + 1) % 4]), ring[4 + k]);
    return sides;
}

struct RimSide {
    std::size_t middle = 0;
    std::set<std::string> groups{};
};

/// The sides that belong to only one element of these surfaces.
std::map<MeshSide, RimSide> rimSides(const GmshTags& surfaces) {
    std::vector<BentSide> sides;
    for (const int surface : surfaces)
        std::ranges::copy(elementSides(2, surface), std::back_inserter(sides));
    std::ranges::sort(sides);
    std::map<MeshSide, RimSide> rim;
    for (std::size_t i = 0; i < sides.size(); ++i)
        if (const MeshSide& side = sides[i].first;
            (i == 0 || sides[i - 1].first != side) && (i + 1 == sides.size() || sides[i + 1].first != side))
            rim[side] = {sides[i].second};
    for (const int curve : allEntities(1)) {
        const std::vector<std::string> groups = groupsOfGmshCurve(curve);
        for (const BentSide& side : elementSides(1, curve))
            if (const auto found = rim.find(side.first); found != rim.end())
                found->second.groups.insert(groups.begin(), groups.end());
    }
    return rim;
}

Vector3 nodePlace(std::size_t node) {
    std::vector<double> place;
    std::vector<double> parameters;
#if GMSH_API_VERSION_MAJOR == 4 && GMSH_API_VERSION_MINOR < 9
    gmsh::model::mesh::getNode(node, place, parameters);
#else
    int unused = 0;
    gmsh::model::mesh::getNode(node, place, parameters, unused, unused);
#endif
    return {place.at(0), place.at(1), place.at(2)};
}

/// The circle through the three nodes of a side.
struct SideArc {
    Vector3 centre;
    Vector3 axis; ///< The side turns counter-clockwise round it, from its first node to its second.
    double sweep = 0;
};

/// Nothing for a straight side.
std::optional<SideArc> arcOfSide(std::size_t from, std::size_t middle, std::size_t to) {
    if (middle == 0)
        return std::nullopt;
    const Vector3 a = nodePlace(from) - nodePlace(middle);
    const Vector3 b = nodePlace(to) - nodePlace(middle);
    const Vector3 normal = a.cross(b);
    if (!(normal.length() > 1e-5 * a.length() * b.length()))
        return std::nullopt;
    return SideArc{nodePlace(middle) + (b * a.dot(a) - a * b.dot(b)).cross(normal) * (0.5 / normal.dot(normal)),
                   normal.direction() * -1, 2 * std::atan2(normal.length(), -a.dot(b))};
}

/// Takes the first side from the rim, with those in a row beside it that have its groups and its line or circle.
Shape takeStretch(std::map<MeshSide, RimSide>& rim, const std::map<std::size_t, std::vector<std::size_t>>& neighbours) {
    const auto first = rim.extract(rim.begin());
    const MeshSide ends = first.key();
    std::optional<SideArc> arc = arcOfSide(ends.first, first.mapped().middle, ends.second);
    const auto farEnd = [&](std::size_t behind, std::size_t end) {
        const Vector3 start = nodePlace(behind);
        while (neighbours.at(end).size() == 2) {
            const std::size_t next = neighbours.at(end)[0] + neighbours.at(end)[1] - behind;
            const auto side = rim.find(std::minmax(end, next));
            if (side == rim.end() || side->second.groups != first.mapped().groups)
                break;
            const std::optional<SideArc> bent = arcOfSide(end, side->second.middle, next);
            const Vector3 along = nodePlace(end) - start;
            const Vector3 step = nodePlace(next) - nodePlace(end);
            if (arc && bent && (bent->centre - arc->centre).length() < 1e-5 * (start - arc->centre).length())
                arc->sweep += bent->sweep;
            else if (arc || bent || !(along.cross(step).length() < 1e-5 * along.dot(step)))
                break;
            rim.erase(side);
            behind = std::exchange(end, next);
        }
        return nodePlace(end);
    };
    Shape shape{Shape::Kind::Line, {farEnd(ends.second, ends.first), farEnd(ends.first, ends.second)}};
    if (arc)
        shape = {Shape::Kind::Conic,
                 {arc->centre, shape.points[0], arc->centre + arc->axis.cross(shape.points[0] - arc->centre)},
                 0,
                 std::min(arc->sweep, wholeTurn)};
    shape.groups.assign(first.mapped().groups.begin(), first.mapped().groups.end());
    return shape;
}

void addRim(std::vector<Shape>& shapes, const GmshTags& surfaces, const std::string& region = {}) {
    std::map<MeshSide, RimSide> rim = rimSides(surfaces);
    std::map<std::size_t, std::vector<std::size_t>> neighbours;
    for (const auto& entry : rim) {
        neighbours[entry.first.first].push_back(entry.first.second);
        neighbours[entry.first.second].push_back(entry.first.first);
    }
    while (!rim.empty())
        shapes.emplace_back(takeStretch(rim, neighbours)).region = region;
}

Drawing meshOutline() {
    std::vector<int> solidTypes;
    gmsh::model::mesh::getElementTypes(solidTypes, 3);
    GmshTags surfaces = allEntities(2);
    std::erase_if(surfaces, [](int surface) {
        std::vector<int> types;
        gmsh::model::mesh::getElementTypes(types, 2, surface);
        return types.empty();
    });
    std::vector<Shape> shapes;
    addRim(shapes, surfaces);
    for (const auto& [name, own] : regionsAmong(surfaces))
        addRim(shapes, own, name);
    if (!solidTypes.empty() || shapes.empty() || !layFlat(shapes))
        throw InputError({}, Text::tr("This is not a flat mesh of triangles or quadrangles. Save a 2D mesh, with its "
                                      "surface in a physical group."));
    return {{}, {}, withSlits(shapes)};
}

} // namespace

Drawing readMsh(std::string_view bytes, const std::string& source, const std::stop_token& stop) {
    // Gmsh runs a file that it does not recognise as a script, whatever its name.
    const std::size_t start = bytes.starts_with("$Comments") ? bytes.find("$MeshFormat") : 0;
    bytes.remove_prefix(std::min(start, bytes.size()));
    if (!bytes.starts_with("$MeshFormat") || bytes.find("$EndElements") == std::string::npos)
        throw InputError({},
                         Text::tr("The file is truncated, or is not a Gmsh mesh. Save it from Gmsh in version 2.2 "
                                  "or 4.1."),
                         source);
    return drawingFromGmsh({source, ".msh", bytes, std::chrono::seconds(60), meshOutline}, stop);
}

} // namespace platecrack
