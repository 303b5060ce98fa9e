#include "solver/engine/physics/band_relaxation.h"

#include "solver/engine/physics/not_converged.h"

#include <utility>

namespace platecrack {
namespace {

constexpr double leastRelaxedDamage = 0.2;
constexpr int mostMoves = 1000;
constexpr int mostRetreats = 3;
/// This share of a node's stiffness is added in every direction, so that it does not slide far along a face.
constexpr double drag = 0.02;

} // namespace

bool BandRelaxation::isWorthTrying(int node, Point force) const {
    return state_.damage[node] > leastRelaxedDamage && dot(force, force) > leastWork_ * state_.points[0].young;
}

Point BandRelaxation::newtonMove(int node, Point force) const {
    const NodeStiffness stiffness = forces_.stiffnessAt(node);
    if (const Supports::Hold* hold = supports_.holdAt(node)) {
        const Point way = hold->free(force);
        return way * (dot(way, way) / (stiffness.along(way) + 1e-300));
    }
    const double xx = stiffness.xx + drag * (stiffness.xx + stiffness.yy);
    const double yy = stiffness.yy + drag * (stiffness.xx + stiffness.yy);
    return Point{yy * force.x - stiffness.xy * force.y, xx * force.y - stiffness.xy * force.x} *
           (1 / (xx * yy - square(stiffness.xy)));
}

bool BandRelaxation::relax(int node) {
    const auto force = [&] { return loads_[node] - forces_.at(node); };
    const Point first = force();
    if (!isWorthTrying(node, first))
        return false;
    const Point way = newtonMove(node, first);
    const double work = dot(way, first);
    if (!(work > leastWork_))
        return false;
    double length = 0;
    const auto moveTo = [&](double next) {
        state_.displacement[node] += way * (next - std::exchange(length, next));
        growth_ += forces_.afterMovingNode(state_, weights_, node);
        if (!std::isfinite(growth_))
            throw NotConverged(NotConverged::Equation::Flow, state_.mesh->nodes[node]);
        return dot(force(), way);
    };
    double slope = moveTo(1);
    for (int retreat = 0; retreat < mostRetreats && slope < -0.7 * work; ++retreat)
        slope = moveTo(std::max(length + slope / forces_.stiffnessAt(node).along(way), 0.0));
    return true;
}

std::optional<double> BandRelaxation::run(const std::vector<Point>& residual, const Springs& springs) {
    const Mesh& mesh = *state_.mesh;
    Flags isBarred(mesh.nodes.size()); // On a spring, or waiting already.
    for (const Spring& spring : springs.all())
        for (const auto& [node, weight] : spring.weights)
            isBarred[node] = 1;
    std::vector<int> queue = parallelSelect(
        mesh.nodeCount(), [&](int node) { return isWorthTrying(node, residual[node]) && isBarred[node] == 0; });
    for (const int node : queue)
        isBarred[node] = 1;
    int moves = 0;
    for (std::size_t next = 0; next < queue.size() && moves < mostMoves; ++next) {
        const int node = queue[next];
        isBarred[node] = 0;
        if (!relax(node))
            continue;
        ++moves;
        for (const int corner : mesh.corners(node))
            for (const int other : mesh.triangles[corner / 3])
                if (std::exchange(isBarred[other], 1) == 0)
                    queue.push_back(other);
    }
    return moves > 0 ? std::optional(growth_) : std::nullopt;
}

} // namespace platecrack
