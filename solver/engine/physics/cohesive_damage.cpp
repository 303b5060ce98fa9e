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
    const double force = slope * load - area * (1 - d) - square(length_) * outflow;
    if (force <= 0 && d == state.damageBefore[node])
        return false;
    const double step = 1e-4 * (1 - d);
    const double bending = square(slope) * unloading - load * (law_.complianceSlope(d + step) - slope) / step;
    const double curvature = square(length_) * diagonal + std::max(bending, 0.0);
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
            density += state.damage[node] * (2 - state.damage[node]) / 3;
        return density * state.points[t].toughness * state.points[t].thickness * mesh.shape(t).area /
               (std::numbers::pi * length_);
    });
}

} // namespace platecrack
