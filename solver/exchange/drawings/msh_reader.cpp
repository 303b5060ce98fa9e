#include "solver/exchange/drawings/msh_reader.h"

#include "solver/exchange/drawings/gmsh_child.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

#include <array>
#include <gmsh.h>
#include <map>
#include <set>
#include <utility>

namespace platecrack {
namespace {

using MeshSide = std::pair<std::size_t, std::size_t>; ///< Nodes, in rising order.

/// The sides of the elements of a curve, or of all surfaces. Nodes between the corners are passed over.
std::vector<MeshSide> elementSides(int dimension, int entity) {
    std::vector<int> types;
    std::vector<std::vector<std::size_t>> elements;
    std::vector<std::vector<std::size_t>> nodes;
    gmsh::model::mesh::getElements(types, elements, nodes, dimension, entity);
    // Format 2.2 repeats an element for each of its physical groups.
    std::vector<std::array<std::size_t, 4>> rings;
    for (std::size_t t = 0; t < types.size(); ++t) {
        std::string name;
        std::vector<double> places;
        int unused = 0;
        int count = 0;
        int corners = 0;
        gmsh::model::mesh::getElementProperties(types[t], name, unused, unused, count, places, corners);
        for (std::size_t first = 0; first < nodes[t].size(); first += count) {
            std::array<std::size_t, 4>& ring = rings.emplace_back();
            for (int k = 0; k < 4; ++k)
                ring[k] = nodes[t][first + std::min(k, corners - 1)];
        }
    }
    std::ranges::sort(rings);
    rings.erase(std::unique(rings.begin(), rings.end()), rings.end());
    std::vector<MeshSide> sides;
    for (const std::array<std::size_t, 4>& ring : rings)
        for (int k = 0; k < 4; ++k)
            if (ring[k] != ring[(k + 1) % 4])
                sides.emplace_back(std::minmax(ring[k], ring[(k + 1) % 4]));
    return sides;
}

/// The sides that belong to one element only, with their groups.
std::map<MeshSide, std::set<std::string>> rimSides() {
    std::vector<MeshSide> sides = elementSides(2, -1);
    std::ranges::sort(sides);
    std::map<MeshSide, std::set<std::string>> rim;
    for (std::size_t i = 0; i < sides.size(); ++i)
        if ((i == 0 || sides[i - 1] != sides[i]) && (i + 1 == sides.size() || sides[i + 1] != sides[i]))
            rim[sides[i]];
    gmsh::vectorpair curves;
    gmsh::model::getEntities(curves, 1);
    for (const auto& curve : curves) {
        const std::vector<std::string> groups = groupsOfGmshCurve(curve.second);
        for (const MeshSide& side : elementSides(1, curve.second))
            if (const auto found = rim.find(side); found != rim.end())
                found->second.insert(groups.begin(), groups.end());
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

std::vector<Shape> rimLines() {
    std::map<MeshSide, std::set<std::string>> rim = rimSides();
    std::map<std::size_t, std::vector<std::size_t>> neighbours;
    for (const auto& entry : rim) {
        neighbours[entry.first.first].push_back(entry.first.second);
        neighbours[entry.first.second].push_back(entry.first.first);
    }
    std::vector<Shape> lines;
    while (!rim.empty()) {
        const auto first = rim.extract(rim.begin());
        const auto farEnd = [&](std::size_t behind, std::size_t end) {
            const Vector3 start = nodePlace(behind);
            while (neighbours[end].size() == 2) {
                const std::size_t next = neighbours[end][0] + neighbours[end][1] - behind;
                const auto side = rim.find(std::minmax(end, next));
                const Vector3 along = nodePlace(end) - start;
                const Vector3 step = nodePlace(next) - nodePlace(end);
                if (side == rim.end() || side->second != first.mapped() ||
                    !(along.cross(step).length() < 1e-5 * along.dot(step)))
                    break;
                rim.erase(side);
                behind = std::exchange(end, next);
            }
            return nodePlace(end);
        };
        const auto [a, b] = first.key();
        lines.push_back({Shape::Kind::Line, {farEnd(b, a), farEnd(a, b)}});
        lines.back().groups.assign(first.mapped().begin(), first.mapped().end());
    }
    return lines;
}

/// The two faces of a crack have nodes of their own at the same places.
std::vector<Shape> withSlits(const std::vector<Shape>& lines) {
    std::map<std::array<double, 4>, std::size_t> indices;
    std::vector<Shape> shapes;
    for (const Shape& line : lines) {
        const Vector3 a = line.points[0];
        const Vector3 b = line.points[1];
        const auto [entry, isNew] = indices.try_emplace(
            std::min(std::array{a.x, a.y, b.x, b.y}, std::array{b.x, b.y, a.x, a.y}), shapes.size());
        if (isNew)
            shapes.push_back(line);
        else
            shapes[entry->second].kind = Shape::Kind::Slit;
    }
    return shapes;
}

std::vector<Shape> meshOutline() {
    std::vector<int> solidTypes;
    gmsh::model::mesh::getElementTypes(solidTypes, 3);
    std::vector<Shape> lines = rimLines();
    if (!solidTypes.empty() || lines.empty() || !layFlat(lines))
        throw InputError({}, Text::tr("This is not a flat mesh of triangles or quadrangles. Save a 2D mesh, with its "
                                      "surface in a physical group."));
    return withSlits(lines);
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
    return {source, {}, shapesFromGmsh({source, ".msh", bytes, std::chrono::seconds(60), meshOutline}, stop)};
}

} // namespace platecrack
