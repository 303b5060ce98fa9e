#include "solver/engine/mesh/soundness.h"

namespace platecrack {
namespace {

bool isBelow(int index, int count) {
    return index >= 0 && index < count;
}

bool hasSide(const Topology& mesh, int triangle, int from, int to, int neighbour) {
    for (int k = 0; k < 3; ++k)
        if (mesh.triangles[triangle][(k + 1) % 3] == from && mesh.triangles[triangle][(k + 2) % 3] == to)
            return mesh.neighbours[triangle][k] == neighbour;
    return false;
}

} // namespace

bool isSound(const Topology& mesh, const Outline& outline) {
    const std::size_t triangles = mesh.triangles.size();
    if (triangles == 0 || triangles > mostTriangles + 2 || mesh.nodes.size() > 3 * triangles ||
        mesh.neighbours.size() != triangles || mesh.triangleParents.size() != triangles ||
        mesh.nodeParents.size() != mesh.nodes.size())
        return false;
    std::vector<bool> used(mesh.nodes.size());
    for (int t = 0; t < mesh.triangleCount(); ++t) {
        for (int k = 0; k < 3; ++k) {
            const int node = mesh.triangles[t][k];
            const int other = mesh.neighbours[t][k];
            if (!isBelow(node, mesh.nodeCount()) ||
                !(norm(mesh.nodes[node] - outline.box.centre()) < outline.box.diagonal()))
                return false;
            used[node] = true;
            if (other < 0 ? Topology::boundarySide(other) >= std::ssize(outline.curves)
                          : other >= mesh.triangleCount() || !hasSide(mesh, other, mesh.triangles[t][(k + 2) % 3],
                                                                      mesh.triangles[t][(k + 1) % 3], t))
                return false;
        }
        if (!(mesh.twiceArea(t) > 0))
            return false;
    }
    return std::ranges::count(used, false) == 0;
}

bool descendsFrom(const Topology& finer, const Topology& coarser) {
    if (finer.nodeCount() < coarser.nodeCount() || finer.triangleCount() < coarser.triangleCount())
        return false;
    for (int node = coarser.nodeCount(); node < finer.nodeCount(); ++node)
        if (!isBelow(finer.nodeParents[node][0], node) || !isBelow(finer.nodeParents[node][1], node))
            return false;
    for (int t = coarser.triangleCount(); t < finer.triangleCount(); ++t)
        if (!isBelow(finer.triangleParents[t], t))
            return false;
    return true;
}

} // namespace platecrack
