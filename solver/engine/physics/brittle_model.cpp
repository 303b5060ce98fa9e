#include "solver/engine/physics/brittle_model.h"

#include "solver/engine/material/driving_force.h"
#include "solver/engine/physics/not_converged.h"
#include "solver/support/phase_timer.h"

namespace platecrack {
namespace {

/// A correction is off by at most this share of itself; the next staggered iteration removes that.
constexpr double matrixTolerance = 0.03;
constexpr int mostActiveSetPasses = 100;
/// With more, a crack that creeps up to its onset comes late.
constexpr double strainLeeway = 0.3;
/// Below this share of the breaking strain, the tangent's single precision would show in the stress.
constexpr double slackShare = 1e-3;

} // namespace

BrittleModel::BrittleModel(const Case& plate, const LinearSolverFactory& solvers)
    : settings_(plate.fracture), crackSize_(plate.mesh.crackSize),
      tolerance_(plate.cracks() ? plate.solver.damageTolerance : 0),
      density_(settings_.model == DamageModel::At1 ? Density{0.375, 1, 0} : Density{0.5, 0, 1}),
      solids_(solidsOf(plate)), system_(solvers, matrixTolerance) {}

void BrittleModel::beginStep(State& state) {
    parallelFor(state.mesh->triangleCount(), [&](int t) {
        MaterialPoint& point = state.points[t];
        point.closed = point.squeezed;
        point.idle = true;
        point.driveBefore = point.drive;
    });
}

Weakening BrittleModel::weakening(const State& state, int triangle) const {
    const MaterialPoint& point = state.points[triangle];
    return {point.young * (point.closed ? 1 : degradation(state.mesh->mean(state.damage, triangle)))};
}

// Damage goes with the strain over √(Gc / ℓE), and hardly changes once the strain is past that. A plate that cannot
// crack has no reach, because no later iteration would make up for it.
double BrittleModel::reach(const MaterialPoint& point) const {
    if (tolerance_ == 0)
        return 0;
    const double breaking = std::min(std::sqrt(point.toughness / (settings_.lengthScale * point.young)),
                                     settings_.criticalStress.value_or(infinity) / point.young);
    const double strain = std::sqrt(contract(point.elasticStrain, point.elasticStrain));
    return strain < slackShare * breaking ? 0 : strainLeeway * tolerance_ * std::max(breaking, strain);
}

void BrittleModel::drive(State& state, std::vector<int> changed, bool hasCycled) {
    const PhaseTimer timer("damage");
    forEachPoint(state, changed, [&](int t) {
        MaterialPoint& point = state.points[t];
        const Elasticity& elasticity = solids_[point.material].elasticity;
        const Principal strain = point.elasticStrain.principal();
        // Both switches turn one way only within a step. Deciding them anew each time never converges.
        point.squeezed = settings_.crackClosure && isSqueezed(strain, elasticity);
        point.closed = point.closed && point.squeezed;
        point.idle = point.idle && point.squeezed;
        const double present =
            point.idle ? 0 : drivingForce(settings_, elasticity, strain, point.young, point.toughness);
        point.drive = std::max(hasCycled ? point.drive : point.driveBefore, present);
    });
}

std::vector<RefinementRequest> BrittleModel::refinements(const State& state) const {
    const Mesh& mesh = *state.mesh;
    const double length = settings_.lengthScale;
    const double finest = 1.2 * crackSize_ * length;
    // AT2 is at its peak stress at 0.25. A larger triangle there averages the peak away, and the crack comes late.
    const auto allowedSize = [&](int t) {
        const auto [a, b, c] = mesh.triangles[t];
        const double drive = 2 * length * state.points[t].drive;
        const double level = std::max({state.damage[a], state.damage[b], state.damage[c], drive / (1 + drive)});
        return level > 0.4 ? finest : level > 0.3 ? 2 * finest : level > 0.2 ? 4 * finest : infinity;
    };
    const auto isTooLarge = [&](int t) {
        const double twiceArea = 2 * mesh.shape(t).area;
        return twiceArea > square(finest) && std::sqrt(twiceArea) > allowedSize(t);
    };
    std::vector<RefinementRequest> requests;
    for (const int t : parallelSelect(mesh.triangleCount(), isTooLarge)) {
        if (allowedSize(t) == finest)
            requests.push_back({t, finest, 1.5 * length});
        requests.push_back({t, std::max(2 * finest, allowedSize(t)), 3 * length});
    }
    return requests;
}

/// Returns the number of sound nodes that the bound d ≥ 0 of AT1 no longer holds.
int BrittleModel::evaluate(const State& state) {
    const Mesh& mesh = *state.mesh;
    const double length = settings_.lengthScale;
    const double diffusivity = 2 * density_.scale * length;
    const double resistance = 2 * density_.scale * density_.quadratic / length;
    const double threshold = density_.scale * density_.linear / length;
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
        const bool atBound = threshold > 0 && d == 0;
        const bool released = atBound && residual_[node] > 1e-9 * area * threshold;
        reaction_[node] = atBound && !released ? infinity : drive / area + resistance;
        return released ? 1 : 0;
    };
    return parallelReduce(mesh.nodeCount(), 0, isReleased, std::plus());
}

Peak BrittleModel::solve(State& state) {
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
        if (density_.linear == 0 || evaluate(state) == 0)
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

CrackEnergy BrittleModel::energy(const State& state) const {
    const PhaseTimer timer("damage");
    const Mesh& mesh = *state.mesh;
    const double length = settings_.lengthScale;
    const auto bothEnergies = [&](int t) {
        const auto [a, b, c] = mesh.triangles[t];
        const double squared = (square(state.damage[a]) + square(state.damage[b]) + square(state.damage[c])) / 3;
        const Point gradient = mesh.gradient(state.damage, t) * length;
        const double steepness = dot(gradient, gradient);
        const double own =
            density_.scale * (density_.linear * mesh.mean(state.damage, t) + density_.quadratic * squared + steepness);
        return Point{own, squared / 4 + steepness} *
               (state.points[t].toughness * state.points[t].thickness * mesh.shape(t).area / length);
    };
    const Point sums = parallelReduce(mesh.triangleCount(), Point{}, bothEnergies, std::plus());
    return {sums.x, sums.y};
}

std::vector<double> BrittleModel::loads(const State& state) const {
    std::vector<double> loads(state.points.size());
    parallelFor(state.mesh->triangleCount(), [&](int t) {
        if (const MaterialPoint& point = state.points[t]; point.toughness > 0 && !point.idle)
            loads[t] = crackLoad(settings_, solids_[point.material].elasticity, point.elasticStrain.principal(),
                                 point.young, point.toughness);
    });
    return loads;
}

} // namespace platecrack
