#include "solver/engine/physics/cohesive_damage.h"

#include "solver/support/errors.h"
#include "solver/support/parallel.h"

#include <utility>

namespace platecrack {
namespace {

constexpr double mostDamage = 1 - 1e-5;
constexpr double longestMove = 0.1;
/// What is left undone shows as a change in the next staggered iteration.
constexpr int mostSweeps = 2000;

} // namespace

CohesiveDamage::CohesiveDamage(const FractureSettings& settings, double tolerance, std::stop_token stop)
    : law_(settings.softening), length_(settings.lengthScale), tolerance_(tolerance), stop_(std::move(stop)) {}

// One broken node parts all its triangles, so the last of a crack is cheaper on a mesh than in the continuum, in
// proportion to h/ℓ. The density 2d − d² gets that back as this factor × d⁶, which spares the early softening.
double CohesiveDamage::beadFactor(const Mesh& mesh, int node) const {
    return 1.3 * std::sqrt(mesh.nodeArea(node)) / length_;
}

bool CohesiveDamage::relax(State& state, const std::vector<Load>& loads, int node) {
    const Mesh& mesh = *state.mesh;
    const double d = state.damage[node];
    double outflow = 0;
    double diagonal = 0;
    double load = 0;      // The patch's ∫ (σ1 / ft)², lumped.
    double unloading = 0; // How it falls with this node's q.
    for (const int corner : mesh.corners(node)) {
        const int t = corner / 3;
        const Mesh::Shape& shape = mesh.shape(t);
        const Point gradient = shape.gradients[corner % 3];
        outflow += dot(gradient, mesh.gradient(state.damage, t)) * shape.area;
        diagonal += dot(gradient, gradient) * shape.area;
        const double intact = 1 / (1 + loads[t].ductility * mesh.mean(compliances_, t));
        const double share = shape.area / 3 * loads[t].drive * square(intact);
        load += share;
        unloading += share * intact * loads[t].ductility * (2.0 / 3);
    }
    const double area = mesh.nodeArea(node);
    const double slope = law_.complianceSlope(d);
    const double beads = 3 * area * beadFactor(mesh, node) * square(square(d));
    const double force = slope * load - area * (1 - d) - beads * d - square(length_) * outflow;
    if (force <= 0 && d == state.damageBefore[node])
        return false;
    const double step = 1e-4 * (1 - d);
    const double bending = square(slope) * unloading - load * (law_.complianceSlope(d + step) - slope) / step;
    const double curvature = square(length_) * diagonal + 5 * beads + std::max(bending, 0.0);
    const double move =
        std::clamp(force / curvature, -std::min(longestMove, 1 - d), std::min(longestMove, (1 - d) / 2));
    const double next = std::min(std::max(d + move, state.damageBefore[node]), mostDamage);
    state.damage[node] = next;
    compliances_[node] = law_.compliance(next);
    const double moved = std::abs(next - d);
    return moved * curvature > tolerance_ * area && moved > 1e-3 * tolerance_;
}

void CohesiveDamage::solve(State& state, const std::vector<Load>& loads, std::vector<int> awake) {
    const Mesh& mesh = *state.mesh;
    compliances_.resize(mesh.nodes.size());
    parallelFor(mesh.nodeCount(), [&](int node) {
        state.damage[node] = std::min(state.damage[node], mostDamage);
        compliances_[node] = state.damage[node] > 0 ? law_.compliance(state.damage[node]) : 0;
    });
    std::erase_if(awake, [&](int node) {
        return state.damage[node] == 0 && mesh.average(node, [&](int t) { return loads[t].drive; }) <= 1;
    });
    std::vector<char> isQueued(mesh.nodes.size());
    for (const int node : awake)
        isQueued[node] = 1;
    for (int sweep = 0; sweep < mostSweeps && !awake.empty(); ++sweep) {
        throwIfStopped(stop_);
        for (const int node : std::exchange(awake, {})) {
            isQueued[node] = 0;
            if (!relax(state, loads, node))
                continue;
            for (const int corner : mesh.corners(node))
                for (const int other : mesh.triangles[corner / 3])
                    if (std::exchange(isQueued[other], 1) == 0)
                        awake.push_back(other);
        }
    }
}

double CohesiveDamage::energy(const State& state) const {
    const Mesh& mesh = *state.mesh;
    return parallelSum(mesh.triangleCount(), [&](int t) {
        const Point gradient = mesh.gradient(state.damage, t) * length_;
        double density = dot(gradient, gradient);
        for (const int node : mesh.triangles[t])
            if (const double d = state.damage[node]; d > 0)
                density += (d * (2 - d) + beadFactor(mesh, node) * square(d * d * d)) / 3;
        return density * state.points[t].toughness * mesh.shape(t).area / (std::numbers::pi * length_);
    });
}

} // namespace platecrack
