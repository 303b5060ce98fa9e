#include "solver/physics/damage.h"

#include "solver/material/driving_force.h"
#include "solver/physics/not_converged.h"
#include "solver/support/phase_timer.h"

namespace platecrack {
namespace {

/// A correction is off by at most this share of itself; the next staggered iteration removes that.
constexpr double matrixTolerance = 0.03;
constexpr int mostActiveSetPasses = 100;

} // namespace

Damage::Damage(const Case& plate, const LinearSolverFactory& solvers)
    : settings_(plate.fracture), solids_(solidsOf(plate)), system_(solvers, matrixTolerance) {}

void Damage::drive(State& state, bool monotone) const {
    const PhaseTimer timer("damage");
    parallelFor(state.mesh->triangleCount(), [&](int t) {
        MaterialPoint& point = state.points[t];
        const Elasticity& elasticity = solids_[point.material].elasticity;
        const Principal strain = point.elasticStrain.principal();
        // Both switches turn one way only within a step. Deciding them anew each time never converges.
        point.squeezed = settings_.crackClosure && isSqueezed(strain, elasticity);
        point.closed = point.closed && point.squeezed;
        point.idle = point.idle && point.squeezed;
        const double present =
            point.idle ? 0 : drivingForce(settings_, elasticity, strain, point.young, point.toughness);
        point.drive = std::max(monotone ? point.drive : point.driveBefore, present);
    });
}

/// Returns the number of sound nodes that the bound d ≥ 0 of AT1 no longer holds.
int Damage::evaluate(const State& state) {
    const Mesh& mesh = *state.mesh;
    const double length = settings_.lengthScale;
    const bool at1 = settings_.model == DamageModel::At1;
    const double diffusivity = at1 ? 0.75 * length : length;
    const double resistance = at1 ? 0 : 1 / length;
    const double threshold = at1 ? 0.375 / length : 0;
    diffusivity_.resize(mesh.triangles.size(), diffusivity);
    cornerTerms_.resize(3 * mesh.triangles.size());
    reaction_.resize(mesh.nodes.size());
    residual_.resize(mesh.nodes.size());
    parallelFor(mesh.triangleCount(), [&](int t) {
        const Mesh::Shape& shape = mesh.shape(t);
        const Point flux = mesh.gradient(state.damage, t) * (diffusivity * shape.area);
        for (int k = 0; k < 3; ++k)
            cornerTerms_[3 * t + k] = {dot(shape.gradients[k], flux), state.points[t].drive * shape.area * (2.0 / 3)};
    });
    const auto isReleased = [&](int node) {
        const auto [outflow, drive] = mesh.gather(cornerTerms_, node);
        const double area = mesh.nodeArea(node);
        const double d = state.damage[node];
        residual_[node] = drive * (1 - d) - area * (resistance * d + threshold) - outflow;
        const bool atBound = at1 && d == 0;
        const bool released = atBound && residual_[node] > 1e-9 * area * threshold;
        reaction_[node] = atBound && !released ? infinity : drive / area + resistance;
        return released ? 1 : 0;
    };
    return parallelReduce(mesh.nodeCount(), 0, isReleased, std::plus());
}

Peak Damage::solve(State& state) {
    const PhaseTimer timer("damage");
    const int nodes = state.mesh->nodeCount();
    before_ = state.damage;
    evaluate(state);
    for (int pass = 0; pass < mostActiveSetPasses; ++pass) {
        if (!system_.solve(state.mesh, diffusivity_, reaction_, residual_))
            throw NotConverged(NotConverged::Equation::Damage,
                               state.mesh->nodes[parallelPeak(nodes, [&](int i) { return before_[i]; }).index]);
        // Obtuse triangles can carry d a little past its bounds.
        parallelFor(nodes, [&](int i) { state.damage[i] = std::clamp(state.damage[i] + residual_[i], 0.0, 1.0); });
        if (settings_.model == DamageModel::At2 || evaluate(state) == 0)
            break;
    }
    ++state.iterations;
    return parallelPeak(nodes, [&](int node) {
        const double d = state.damage[node];
        if (d <= brokenDamage)
            state.breaking[node] = {};
        else if (state.breaking[node].time == infinity)
            state.breaking[node] = {state.time, state.iterations - d};
        return std::abs(d - before_[node]);
    });
}

CrackEnergy Damage::energy(const State& state) const {
    const PhaseTimer timer("damage");
    const Mesh& mesh = *state.mesh;
    const double length = settings_.lengthScale;
    const auto bothEnergies = [&](int t) {
        const auto [a, b, c] = mesh.triangles[t];
        const double squared = (square(state.damage[a]) + square(state.damage[b]) + square(state.damage[c])) / 3;
        const Point gradient = mesh.gradient(state.damage, t) * length;
        const double steepness = dot(gradient, gradient);
        const double own = settings_.model == DamageModel::At2 ? (squared + steepness) / 2
                                                               : (mesh.mean(state.damage, t) + steepness) * 0.375;
        return Point{own, squared / 4 + steepness} * (state.points[t].toughness * mesh.shape(t).area / length);
    };
    const Point sums = parallelReduce(mesh.triangleCount(), Point{}, bothEnergies, std::plus());
    return {sums.x, sums.y};
}

} // namespace platecrack
