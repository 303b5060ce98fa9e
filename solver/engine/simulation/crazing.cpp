#include "solver/engine/simulation/crazing.h"

#include "solver/engine/physics/layers.h"
#include "solver/engine/simulation/plate_rim.h"
#include "solver/support/parallel.h"
#include "solver/support/phase_timer.h"

#include <utility>

namespace platecrack {
namespace {

template <class Visit>
void forNeighbours(const Mesh& mesh, int node, const Visit& visit) {
    for (const int corner : mesh.corners(node))
        for (const int other : mesh.triangles[corner / 3])
            visit(other);
}

/// The damaged nodes that belong to no crack. A crack owns its band, and the zone that fades out ahead of its tip.
std::vector<char> strayNodes(const State& state, const std::vector<Crack>& cracks, const CrackRule& rule) {
    const Mesh& mesh = *state.mesh;
    std::vector<char> stray(mesh.nodes.size());
    std::vector<int> owned = parallelSelect(mesh.nodeCount(), [&](int node) {
        if (state.damage[node] <= rule.crazedDamage || state.isAmongChips(node))
            return false;
        const auto holds = [&](const Crack& crack) {
            return crack.distanceTo(mesh.nodes[node]) < 2 * rule.lengthScale;
        };
        stray[node] = std::ranges::none_of(cracks, holds) ? 1 : 0;
        return stray[node] == 0;
    });
    while (!owned.empty()) {
        const int node = owned.back();
        owned.pop_back();
        forNeighbours(mesh, node, [&](int other) {
            if (stray[other] != 0 && state.damage[other] < state.damage[node]) {
                stray[other] = 0;
                owned.push_back(other);
            }
        });
    }
    return stray;
}

/// A patch is a rim if it covers more of the edge than one band that runs into it would, and more than it is deep.
Crazing crazingOf(const std::vector<int>& patch, const State& state, const PlateRim& rim, const CrackRule& rule) {
    const Mesh& mesh = *state.mesh;
    const int worst = std::ranges::max(patch, {}, [&](int node) { return state.damage[node]; });
    double alongEdge = 0;
    for (const PlateRim::Side& edge : rim.sides())
        if (std::ranges::binary_search(patch, edge.from) && std::ranges::binary_search(patch, edge.to))
            alongEdge += norm(mesh.nodes[edge.to] - mesh.nodes[edge.from]);
    Box box;
    for (const int node : patch)
        box.include(mesh.nodes[node]);
    if (box.diagonal() > std::max(rule.shortest, 4 * rule.lengthScale)) {
        double depth = 0;
        for (const int node : patch)
            if (state.damage[node] > state.damage[worst] / 2)
                depth = std::max(depth, rim.nearest(mesh.nodes[node]).distance);
        if (alongEdge > std::max({rule.shortest, 4 * rule.lengthScale, 2 * depth}))
            return {mesh.nodes[worst], alongEdge, depth, true};
        if (depth <= rule.rimDepth && box.diagonal() > 4 * depth)
            return {mesh.nodes[worst], box.diagonal(), depth, true};
    }
    return {mesh.nodes[worst], std::max(box.diagonal(), std::sqrt(mesh.nodeArea(worst)))};
}

} // namespace

std::vector<Crazing> findCrazing(const State& state, const std::vector<Crack>& cracks, const CrackRule& rule) {
    const PhaseTimer timer("crack extraction");
    const Mesh& mesh = *state.mesh;
    const PlateRim rim(state, rule.mirrorCurves);
    std::vector<char> stray = strayNodes(state, cracks, rule);
    std::vector<Crazing> found;
    for (int start = 0; start < mesh.nodeCount(); ++start) {
        if (std::exchange(stray[start], 0) == 0)
            continue;
        std::vector<int> patch{start};
        for (std::size_t next = 0; next < patch.size(); ++next)
            forNeighbours(mesh, patch[next], [&](int other) {
                if (std::exchange(stray[other], 0) != 0)
                    patch.push_back(other);
            });
        std::ranges::sort(patch);
        // Beside cracks, the odd faint node is not worth a word.
        if (cracks.empty() || std::ranges::any_of(patch, [&](int node) { return state.damage[node] > 0.1; }))
            found.push_back(crazingOf(patch, state, rim, rule));
    }
    constexpr std::size_t mostPatches = 100;
    std::ranges::stable_sort(found, std::greater(), &Crazing::length);
    found.resize(std::min(found.size(), mostPatches));
    return found;
}

CrazedFace findCrazedFace(const State& state, const Case& plate, const Outline& outline) {
    if (state.levelCount() == 0)
        return {};
    const Layers layers(plate);
    const auto areaAndVolume = [&](int t) {
        const double depth = layers.crazedDepth(state, t);
        return depth > 0 ? Point{1, depth} * state.mesh->shape(t).area : Point();
    };
    const auto [area, volume] = parallelReduce(state.mesh->triangleCount(), Point(), areaAndVolume, std::plus());
    return {area * (1 << std::min<std::size_t>(mirrorLines(plate, outline).size(), 2)), area > 0 ? volume / area : 0};
}

} // namespace platecrack
