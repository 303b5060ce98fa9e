#include "solver/engine/physics/equilibrium.h"

#include "solver/engine/physics/not_converged.h"
#include "solver/support/errors.h"
#include "solver/support/parallel.h"
#include "solver/support/phase_timer.h"

#include <Eigen/Dense>
#include <utility>

namespace platecrack {
namespace {

constexpr int mostIterations = 100;
/// Flow that is not found in so many may have had a poor start.
constexpr int promptIterations = 10;
/// After so many, the regimes of the springs may be going round in a cycle.
constexpr int boldIterations = 40;
/// Relative changes of a triangle's stiffness since it was factorised.
constexpr double modulusJump = 0.25;
constexpr double modulusDrift = 0.05;
constexpr double tangentDrift = 0.2;

Eigen::Matrix3d matrixOf(const Stiffness& s) {
    Eigen::Matrix3d matrix;
    matrix << s.xx, s.xxYy, s.xxShear, s.xxYy, s.yy, s.yyShear, s.xxShear, s.yyShear, s.shear;
    return matrix;
}

/// Whether the stiffness differs in any direction by more than the drift, soft directions included.
bool hasDrifted(const std::array<double, 9>& compliance, const Stiffness& to) {
    const Eigen::Map<const Eigen::Matrix3d> fromInverse(compliance.data());
    const Eigen::Matrix3d excess = fromInverse * matrixOf(to) - Eigen::Matrix3d::Identity();
    return !(excess.cwiseProduct(excess.transpose()).sum() <= square(tangentDrift));
}

} // namespace

Equilibrium::Equilibrium(const Case& plate, const Outline& outline, const MeshPointer& startingMesh,
                         const CrackModel& cracking, const LinearSolverFactory& solvers, std::stop_token stop)
    : cracking_(cracking), solids_(solidsOf(plate)), supports_(plate, outline, startingMesh), mounting_(plate, outline),
      springs_(1e-12 * outline.box.diagonal()), solver_(solvers.make(2)), stop_(std::move(stop)) {
    for (const Solid& solid : solids_)
        surfaces_.emplace_back(solid.material.yield);
}

void Equilibrium::prepare(State& state) {
    const bool isNewMesh = std::exchange(mesh_, state.mesh) != state.mesh;
    supports_.follow(mesh_);
    supports_.prescribe(state.time, state.displacement);
    if (std::exchange(loadTime_, state.time) != state.time || isNewMesh) {
        supports_.load(state.time, pressures_);
        loads_ = pressures_;
    }
    springs_.reset(mounting_.springs(state, supports_), state.displacement);
    const std::size_t triangles = mesh_->triangles.size();
    cornerForces_.resize(3 * triangles);
    energies_.resize(triangles);
    factorisedModulus_.resize(triangles, -1);
    factorisedCompliance_.resize(triangles);
    ownTangent_.resize(triangles);
    for (Flags* flags : {&factorisedOwn_, &hasOwnTangent_, &drifted_, &jumped_, &stale_})
        flags->resize(triangles);
    residual_.resize(mesh_->nodes.size());
    correction_.resize(mesh_->nodes.size());
    parallelFor(mesh_->triangleCount(), [&](int t) {
        const Weakening weakening = cracking_.weakening(state, t);
        MaterialPoint& point = state.points[t];
        stale_[t] =
            isNewMesh || point.flowing || point.modulus != weakening.modulus || point.band != weakening.band ? 1 : 0;
        point.modulus = weakening.modulus;
        point.band = weakening.band;
    });
}

void Equilibrium::flagChanges(const MaterialPoint& point, int triangle) {
    const double change = std::abs(point.modulus - factorisedModulus_[triangle]);
    bool jumped = change > modulusJump * point.modulus;
    bool drifted = change > modulusDrift * point.modulus;
    if (hasOwnTangent_[triangle] != factorisedOwn_[triangle])
        drifted = true;
    else if (hasOwnTangent_[triangle] != 0)
        drifted = hasDrifted(factorisedCompliance_[triangle], ownTangent_[triangle]);
    drifted_[triangle] = drifted ? 1 : 0;
    jumped_[triangle] = jumped || (drifted && point.band.slack > 0) ? 1 : 0;
}

/// Returns the triangle's elastic energy, or infinity if its flow was not found.
double Equilibrium::evaluateTriangle(State& state, int triangle, const FlowWeights& weights) {
    const Mesh::Shape& shape = mesh_->shape(triangle);
    MaterialPoint& point = state.points[triangle];
    const Elasticity& elasticity = solids_[point.material].elasticity;
    Tensor strain;
    for (int k = 0; k < 3; ++k) {
        const Point u = state.displacement[mesh_->triangles[triangle][k]];
        const Point gradient = shape.gradients[k];
        strain = strain + Tensor{gradient.x * u.x, gradient.y * u.y, (gradient.y * u.x + gradient.x * u.y) / 2, 0};
    }
    strain = elasticity.completed(strain - point.eigenstrain);

    const Tensor whole = strain;
    BandResponse cracks =
        point.band.slack > 0 ? respond(point.band, elasticity, point.modulus, strain) : BandResponse{};
    bool hasOwnTangent = cracks.regime != BandRegime::Shut;
    if (hasOwnTangent) {
        strain = elasticity.completed(strain - cracks.crackStrain);
        ownTangent_[triangle] = cracks.tangent;
    }
    point.crackStrain = cracks.crackStrain;
    if (point.mayFlow && !weights.empty()) {
        PlasticState& plastic = state.plastic[triangle];
        const YieldSurface& surface = surfaces_[point.material];
        const bool yields =
            !surface.contains(StressPoint::of(elasticity.stress(strain, point.modulus).principal()), plastic.pc);
        const std::optional<Flow> flow =
            !yields ? std::nullopt
                    : returnToSurface(
                          surface, elasticity,
                          {whole, point.modulus, plastic.pc, weights[point.material], point.elasticStrain, point.band});
        if (flow && !flow->converged)
            return infinity;
        point.flowing = flow.has_value();
        plastic.increment = flow ? flow->increment : Tensor{};
        if (flow) {
            strain = elasticity.completed(whole - flow->increment - flow->crackStrain);
            point.crackStrain = flow->crackStrain;
            ownTangent_[triangle] = flow->tangent;
            hasOwnTangent = true;
        }
    }
    hasOwnTangent_[triangle] = hasOwnTangent ? 1 : 0;
    flagChanges(point, triangle);
    point.elasticStrain = strain;

    const Tensor stress = elasticity.stress(strain, point.modulus * shape.area);
    for (int k = 0; k < 3; ++k) {
        const Point gradient = shape.gradients[k];
        cornerForces_[3 * triangle + k] = {stress.xx * gradient.x + stress.xy * gradient.y,
                                           stress.xy * gradient.x + stress.yy * gradient.y};
    }
    return contract(stress, strain + point.crackStrain) / 2;
}

Equilibrium::Balance Equilibrium::evaluate(State& state, const FlowWeights& weights, Changed changed) {
    throwIfStopped(stop_);
    const auto energyOf = [&](int t) {
        if (changed == Changed::Anything || stale_[t] != 0)
            energies_[t] = evaluateTriangle(state, t, weights);
        return energies_[t];
    };
    const double energy = parallelSum(mesh_->triangleCount(), energyOf);
    if (!std::isfinite(energy)) {
        const Peak worst =
            parallelPeak(mesh_->triangleCount(), [&](int t) { return std::isfinite(energies_[t]) ? 0. : 1; });
        throw NotConverged(!weights.empty() ? NotConverged::Equation::Flow : NotConverged::Equation::Equilibrium,
                           mesh_->centre(worst.index));
    }
    if (!springs_.all().empty()) {
        loads_ = pressures_;
        springs_.addForces(state.displacement, loads_);
    }
    const auto squareAndWork = [&](int node) {
        Point force = loads_[node] - mesh_->gather(cornerForces_, node);
        if (const Supports::Hold* hold = supports_.holdAt(node))
            force = hold->free(force);
        residual_[node] = force;
        return Point{dot(force, force), dot(force, correction_[node])};
    };
    const Point sums = parallelReduce(mesh_->nodeCount(), Point{}, squareAndWork, std::plus());
    return {energy, std::sqrt(sums.x), sums.y};
}

double Equilibrium::findCorrection(const State& state, Flags& changed) {
    springs_.updateMatrix(*mesh_, supports_, changed);
    if (!solver_->factorise(mesh_, changed, [&](int t, double* matrix) { elementMatrix(state, t, matrix); }))
        fail();
    parallelFor(mesh_->nodeCount(), [&](int node) { correction_[node] = residual_[node]; });
    solver_->solve({&correction_[0].x, 2 * correction_.size()});
    springs_.correct(supports_, *solver_, correction_);
    return parallelSum(mesh_->nodeCount(), [&](int node) { return dot(residual_[node], correction_[node]); });
}

void Equilibrium::move(State& state, double length) const {
    parallelFor(mesh_->nodeCount(), [&](int node) { state.displacement[node] += correction_[node] * length; });
}

double Equilibrium::solve(State& state, const FlowWeights& weights, double tolerance, double spentEnergy,
                          Changed changed) {
    const PhaseTimer timer("stress");
    spentEnergy_ = spentEnergy;
    const auto hasBand = [](const MaterialPoint& point) { return point.band.slack > 0; };
    if (!weights.empty() && std::ranges::none_of(state.points, hasBand)) {
        if (const std::optional<double> energy = iterate(state, weights, tolerance, promptIterations, changed))
            return *energy;
        // A crack that a switch closes regains its stiffness while its faces overlap. Flow leaves such triangles almost
        // no tangent, so Newton's method crawls, whereas an elastic solution removes the overlap at once.
        for (MaterialPoint& point : state.points)
            point.flowing = false;
        iterate(state, {}, tolerance, promptIterations);
        changed = Changed::Anything;
    }
    if (const std::optional<double> energy = iterate(state, weights, tolerance, mostIterations, changed))
        return *energy;
    fail();
}

std::optional<double> Equilibrium::iterate(State& state, const FlowWeights& weights, double tolerance, int iterations,
                                           Changed changed) {
    prepare(state);
    // Rounding leaves this much energy in a plate that expands freely.
    const double noise = 1e-24 * state.points[0].young * mesh_->shape(0).area * mesh_->triangleCount();
    Balance balance = evaluate(state, weights, changed);
    for (int iteration = 0; iteration < iterations; ++iteration) {
        if (balance.residual == 0)
            return balance.energy;
        const double work = findCorrection(state, iteration == 0 ? jumped_ : drifted_);
        const double residualBefore = balance.residual;
        move(state, 1);
        balance = evaluate(state, weights);
        // The problem is convex, so a slope that has turned well past zero shows a step that was too long.
        for (double length = 1; balance.slope < -0.5 * work && work > noise && length > 1e-3;) {
            const double shorter = length * std::clamp(work / (work - balance.slope), 0.2, 0.8);
            move(state, shorter - std::exchange(length, shorter));
            balance = evaluate(state, weights);
        }
        // What remains of the error is estimated from the fall of the residual.
        const double remaining = work * square(std::min(balance.residual / residualBefore, 1.0));
        if (springs_.changeRegimes(state.displacement, iteration > boldIterations)) {
            balance = evaluate(state, weights);
        } else if (remaining <= 2 * square(tolerance) * (balance.energy + spentEnergy_) + noise) {
            mounting_.checkHeld(state, springs_);
            return balance.energy;
        }
    }
    return std::nullopt;
}

double Equilibrium::energyChange(const State& state) const {
    const PhaseTimer timer("stress");
    return parallelSum(mesh_->triangleCount(), [&](int t) {
        const MaterialPoint& point = state.points[t];
        const Elasticity& elasticity = solids_[point.material].elasticity;
        const Weakening now = cracking_.weakening(state, t);
        const double area = mesh_->shape(t).area;
        double change =
            contract(elasticity.stress(point.elasticStrain, (now.modulus - point.modulus) * area), point.elasticStrain);
        if (now.band != point.band) {
            const Tensor whole = elasticity.completed(point.elasticStrain + point.crackStrain);
            const Tensor opened = respond(now.band, elasticity, now.modulus, whole).crackStrain - point.crackStrain;
            change -= contract(elasticity.stress(whole, now.modulus * area), opened);
        }
        return change / 2;
    });
}

void Equilibrium::fail() const {
    const Peak worst = parallelPeak(mesh_->nodeCount(), [&](int node) { return norm(residual_[node]); });
    throw NotConverged(NotConverged::Equation::Equilibrium, mesh_->nodes[worst.index]);
}

// A held direction is projected out of the strains and given a spring of its own, which keeps the matrix definite.
void Equilibrium::elementMatrix(const State& state, int triangle, double* matrix) {
    const MaterialPoint& point = state.points[triangle];
    const Mesh::Shape& shape = mesh_->shape(triangle);
    factorisedModulus_[triangle] = point.modulus;
    factorisedOwn_[triangle] = hasOwnTangent_[triangle];
    if (hasOwnTangent_[triangle] != 0)
        Eigen::Map<Eigen::Matrix3d>(factorisedCompliance_[triangle].data()) = matrixOf(ownTangent_[triangle]).inverse();
    const Stiffness tangent = hasOwnTangent_[triangle] != 0
                                  ? ownTangent_[triangle]
                                  : solids_[point.material].elasticity.stiffness(point.modulus);

    Eigen::Matrix<double, 6, 3> strains;
    Eigen::Map<Eigen::Matrix<double, 6, 6>> result(matrix);
    result.setZero();
    for (Eigen::Index k = 0; k < 3; ++k) {
        const Point gradient = shape.gradients[k];
        auto rows = strains.middleRows<2>(2 * k);
        rows << gradient.x, 0, gradient.y, 0, gradient.y, gradient.x;
        if (const Supports::Hold* hold = supports_.holdAt(mesh_->triangles[triangle][k])) {
            const Point x = hold->free({1, 0});
            const Point y = hold->free({0, 1});
            const Eigen::Matrix2d free{{x.x, y.x}, {x.y, y.y}};
            rows = free * rows;
            result.block<2, 2>(2 * k, 2 * k) = point.modulus * (Eigen::Matrix2d::Identity() - free);
        }
    }
    result.noalias() += (strains * (shape.area * matrixOf(tangent))).eval() * strains.transpose();
    springs_.addToMatrix(triangle, matrix);
}

MountingForces Equilibrium::settle(State& state) const {
    MountingForces forces = mounting_.settle(state, springs_);
    const std::vector<Point> held =
        supports_.reactions([&](int node) { return mesh_->gather(cornerForces_, node) - loads_[node]; });
    for (std::size_t i = 0; i < held.size(); ++i)
        forces.reactions[supports_.names()[i]] = held[i];
    return forces;
}

} // namespace platecrack
