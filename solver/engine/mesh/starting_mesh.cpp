#include "solver/engine/mesh/starting_mesh.h"

#include "solver/engine/mesh/gmsh_mesher.h"
#include "solver/support/errors.h"
#include "solver/support/phase_timer.h"

#include <unordered_map>

namespace platecrack {
namespace {

/// Sorts the triangles along a Z-order curve, so that neighbours lie near each other in memory.
void sortByPlace(Triangulation& mesh, const Box& box) {
    constexpr unsigned bits = 15;
    std::vector<std::pair<unsigned, Triangle>> keyed;
    for (int t = 0; t < mesh.triangleCount(); ++t) {
        const Point cell = (mesh.centre(t) - box.low) * ((1U << bits) / box.diagonal());
        const auto x = static_cast<unsigned>(std::max(cell.x, 0.0));
        const auto y = static_cast<unsigned>(std::max(cell.y, 0.0));
        unsigned key = 0;
        for (unsigned bit = 0; bit < bits; ++bit)
            key |= (x & 1U << bit) << bit | (y & 1U << bit) << (bit + 1);
        if (mesh.twiceArea(t) < 0)
            std::swap(mesh.triangles[t][0], mesh.triangles[t][1]);
        keyed.emplace_back(key, mesh.triangles[t]);
    }
    std::ranges::sort(keyed);
    std::ranges::transform(keyed, mesh.triangles.begin(), [](const auto& entry) { return entry.second; });
}

std::vector<std::array<int, 3>> neighboursOf(const RawMesh& mesh) {
    std::vector<std::array<int, 3>> neighbours(mesh.triangles.size());
    std::unordered_map<std::int64_t, int> unmatched;
    for (int corner = 0; corner < 3 * mesh.triangleCount(); ++corner) {
        const Triangle& triangle = mesh.triangles[corner / 3];
        const std::pair<int, int> side = std::minmax(triangle[(corner + 1) % 3], triangle[(corner + 2) % 3]);
        if (const auto curve = mesh.sideCurves.find(side); curve != mesh.sideCurves.end()) {
            neighbours[corner / 3][corner % 3] = Topology::boundarySide(curve->second);
        } else if (const auto [other, isNew] =
                       unmatched.try_emplace(std::int64_t{side.first} * mesh.nodeCount() + side.second, corner);
                   !isNew) {
            neighbours[corner / 3][corner % 3] = other->second / 3;
            neighbours[other->second / 3][other->second % 3] = corner / 3;
            unmatched.erase(other);
        }
    }
    if (!unmatched.empty())
        throw InputError("sketch", Text::tr("The mesh has a gap near %1. Look for edges that almost touch there.")
                                       .with(describe(mesh.centre(unmatched.begin()->second / 3))));
    return neighbours;
}

/// Makes one node of each fan of connected triangles round a point. This drops unused points and opens the slits.
Topology connect(const RawMesh& raw) {
    Topology mesh;
    mesh.neighbours = neighboursOf(raw);
    mesh.triangles.assign(raw.triangles.size(), {-1, -1, -1});
    std::vector<int> fan;
    for (int corner = 0; corner < 3 * raw.triangleCount(); ++corner) {
        if (mesh.triangles[corner / 3][corner % 3] >= 0)
            continue;
        const int point = raw.triangles[corner / 3][corner % 3];
        for (fan = {corner / 3}; !fan.empty();) {
            const int t = fan.back();
            fan.pop_back();
            const auto k = std::ranges::find(raw.triangles[t], point) - raw.triangles[t].begin();
            if (mesh.triangles[t][k] >= 0)
                continue;
            mesh.triangles[t][k] = mesh.nodeCount();
            for (const int next : {mesh.neighbours[t][(k + 1) % 3], mesh.neighbours[t][(k + 2) % 3]})
                if (next >= 0)
                    fan.push_back(next);
        }
        mesh.nodes.push_back(raw.nodes[point]);
    }
    mesh.nodeParents.assign(mesh.nodes.size(), {-1, -1});
    mesh.triangleParents.assign(mesh.triangles.size(), -1);
    return mesh;
}

void refuseLooseParts(const Topology& mesh) {
    std::vector<bool> reached(mesh.triangles.size());
    for (std::vector<int> open{0}; !open.empty();) {
        const int t = open.back();
        open.pop_back();
        if (t >= 0 && !reached[t]) {
            reached[t] = true;
            open.insert(open.end(), mesh.neighbours[t].begin(), mesh.neighbours[t].end());
        }
    }
    for (int t = 0; t < mesh.triangleCount(); ++t) {
        if (!reached[t])
            throw InputError(
                "sketch.slits",
                Text::tr("The slits cut off the part at %1. Shorten one of them.").with(describe(mesh.centre(t))));
        if (!(mesh.twiceArea(t) > 0))
            throw InputError(
                "sketch",
                Text::tr("The mesh has a flat triangle at %1. Widen the sliver there.").with(describe(mesh.centre(t))));
    }
}

} // namespace

MeshPointer startingMesh(const Case& plate, const Outline& outline, const std::stop_token& stop) {
    const PhaseTimer timer("meshing");
    RawMesh raw = triangulate(outline, SizeField(plate, outline), stop);
    sortByPlace(raw, outline.box);
    throwIfStopped(stop);
    Topology topology = connect(raw);
    refuseLooseParts(topology);
    return std::make_shared<const Mesh>(std::move(topology));
}

} // namespace platecrack
